package dev.assay.reports.formats.pdf;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PagePosition;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.util.XRLog;
import dev.assay.reports.chapters.Report;
import dev.assay.reports.formats.html.HtmlReport;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * Lays the report out on A4, in embedded fonts that have Greek, Cyrillic and mathematical signs.
 */
public final class PdfReport {
  private static final String FONTS = "/net/sf/jasperreports/fonts/dejavu/";
  private static final String SANS = "DejaVuSansCondensed";

  /** The width of the text in paper.css, in points, over that of a wide chart in pixels. */
  private static final double POINTS_PER_PIXEL = 492.0 / 904;

  /** A chart taller than this many points is scaled down to fit a page. */
  private static final double TALLEST = 640;

  private PdfReport() {}

  public static void write(Report report, OutputStream out) throws IOException {
    XRLog.setLoggingEnabled(false);
    try (TrueTypeFont sans = sans();
        PDDocument pdf = new PDDocument()) {
      String xhtml = HtmlReport.forPaper(report);
      Document page = parse(printable(xhtml, sans.getUnicodeCmapLookup()));
      Map<String, Element> charts = reserveCharts(page);
      try (PdfBoxRenderer renderer =
          NoSystemFonts.during(sans, builder(page, pdf)::buildPdfRenderer)) {
        renderer.layout();
        renderer.createPDFWithoutClosing();
        SvgPainter painter = new SvgPainter(pdf, PDType0Font.load(pdf, sans, true));
        for (PagePosition<Box> place :
            renderer.findPagePositionsByID(Pattern.compile("chart:.*"))) {
          painter.paint(Objects.requireNonNull(charts.get(place.getId())), place);
        }
        // The clock would otherwise enter here, and two runs of one suite would differ.
        pdf.getDocumentInformation().getCOSObject().removeItem(COSName.CREATION_DATE);
        pdf.setDocumentId((long) xhtml.hashCode());
        pdf.save(out);
      }
    }
  }

  private static PdfRendererBuilder builder(Document page, PDDocument pdf) {
    return new PdfRendererBuilder()
        .withW3cDocument(page, "")
        .usePDDocument(pdf)
        .withProducer("Assay")
        .useUnicodeLineBreaker(new LineBreaks())
        .useExternalResourceAccessControl(
            (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
        .useFont(() -> font(SANS), "Sans", 400, FontStyle.NORMAL, true)
        .useFont(() -> font(SANS + "-Bold"), "Sans", 700, FontStyle.NORMAL, true)
        .useFont(() -> font("DejaVuSerifCondensed"), "Book", 400, FontStyle.NORMAL, true)
        .useFont(() -> font("DejaVuSerifCondensed-Bold"), "Book", 700, FontStyle.NORMAL, true);
  }

  private static InputStream font(String name) {
    return Objects.requireNonNull(PdfReport.class.getResourceAsStream(FONTS + name + ".ttf"), name);
  }

  private static TrueTypeFont sans() throws IOException {
    try (InputStream in = font(SANS)) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
      font.setEnableGsub(false);
      return font;
    }
  }

  /**
   * A letter that the font lacks is spelt by its number, so that names in Chinese stay distinct.
   */
  private static String printable(String text, CmapLookup font) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            letter -> {
              if (letter < 0x7F || font.getGlyphId(letter) != 0) {
                out.appendCodePoint(letter);
              } else {
                out.append(String.format(Locale.ROOT, "[U+%04X]", letter));
              }
            });
    return out.toString();
  }

  private static Document parse(String xhtml) throws IOException {
    try {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .parse(new InputSource(new StringReader(xhtml)));
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("The report is not well-formed", e);
    }
  }

  /**
   * Puts an empty box of the right size in each chart's place, and returns the charts by its id.
   */
  private static Map<String, Element> reserveCharts(Document page) {
    NodeList found = page.getElementsByTagName("svg");
    Map<String, Element> charts = new LinkedHashMap<>();
    for (int at = 0, count = found.getLength(); at < count; at++) {
      charts.put("chart:" + at, (Element) found.item(at));
    }
    charts.forEach(
        (id, svg) -> {
          double height = Double.parseDouble(svg.getAttribute("height"));
          double scale = Math.min(POINTS_PER_PIXEL, TALLEST / height);
          long width = Math.round(scale * Double.parseDouble(svg.getAttribute("width")));
          Element box = page.createElement("div");
          box.setAttribute("id", id);
          box.setAttribute(
              "style", "width:" + width + "pt;height:" + Math.round(scale * height) + "pt");
          svg.getParentNode().replaceChild(box, svg);
        });
    return charts;
  }
}
