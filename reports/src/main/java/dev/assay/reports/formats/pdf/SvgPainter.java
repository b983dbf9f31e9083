package dev.assay.reports.formats.pdf;

import com.openhtmltopdf.pdfboxout.PagePosition;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDPageContentStream.AppendMode;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.util.Matrix;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Paints Assay's own charts, which hold only paths and text. A general SVG library would need the
 * system's fonts, which CI containers often lack.
 */
final class SvgPainter {
  private static final Pattern TOKEN = Pattern.compile("[A-Za-z]|-?[\\d.]+");
  private static final Pattern NUMBER = Pattern.compile("-?[\\d.]+");

  /** At this size DejaVu Sans Condensed is no wider than the Helvetica that charts allow for. */
  private static final float SIZE = 11.8f;

  private final PDDocument pdf;
  private final PDFont font;

  SvgPainter(PDDocument pdf, PDFont font) {
    this.pdf = pdf;
    this.font = font;
  }

  void paint(Element svg, PagePosition<?> place) throws IOException {
    PDPage page = pdf.getPage(place.getPageNo());
    try (PDPageContentStream out =
        new PDPageContentStream(pdf, page, AppendMode.APPEND, true, true)) {
      float scale = place.getWidth() / Float.parseFloat(svg.getAttribute("width"));
      out.saveGraphicsState();
      out.transform(
          new Matrix(scale, 0, 0, -scale, place.getX(), place.getY() + place.getHeight()));
      out.setLineJoinStyle(1);
      for (Node node = svg.getFirstChild(); node != null; node = node.getNextSibling()) {
        if (node instanceof Element shape && !shape.getTagName().equals("title")) {
          String fill = (shape.hasAttribute("fill") ? shape : svg).getAttribute("fill");
          if (!fill.equals("none")) {
            out.setNonStrokingColor(colour(fill));
          }
          if (shape.getTagName().equals("text")) {
            text(shape, out);
          } else {
            path(shape, !fill.equals("none"), out);
          }
        }
      }
      out.restoreGraphicsState();
    }
  }

  private void text(Element text, PDPageContentStream out) throws IOException {
    String words = text.getTextContent();
    float width = font.getStringWidth(words) * SIZE / 1000;
    float shift =
        switch (text.getAttribute("text-anchor")) {
          case "middle" -> width / 2;
          case "end" -> width;
          default -> 0;
        };
    float[] turn = numbers(text.getAttribute("transform"));
    Matrix place =
        turn.length == 0
            ? new Matrix()
            : Matrix.getRotateInstance(Math.toRadians(turn[2]), turn[0], turn[1]);
    place.translate(number(text, "x", 0) - shift, number(text, "y", 0));
    place.scale(1, -1);
    out.beginText();
    out.setFont(font, SIZE);
    out.setTextMatrix(place);
    out.showText(words);
    out.endText();
  }

  private static void path(Element path, boolean filled, PDPageContentStream out)
      throws IOException {
    if (!path.hasAttribute("d")) {
      return;
    }
    boolean stroked = path.hasAttribute("stroke");
    if (stroked) {
      out.setStrokingColor(colour(path.getAttribute("stroke")));
      out.setLineWidth(number(path, "stroke-width", 1));
      out.setLineDashPattern(numbers(path.getAttribute("stroke-dasharray")), 0);
    }
    trace(path.getAttribute("d"), out);
    if (filled && stroked) {
      out.fillAndStroke();
    } else if (filled) {
      out.fill();
    } else {
      out.stroke();
    }
  }

  /** Charts name every command, and start each sub-path with an absolute move. */
  private static void trace(String path, PDPageContentStream out) throws IOException {
    Deque<String> tokens =
        new ArrayDeque<>(TOKEN.matcher(path).results().map(MatchResult::group).toList());
    float x = 0;
    float y = 0;
    while (!tokens.isEmpty()) {
      char command = tokens.remove().charAt(0);
      float left = Character.isLowerCase(command) ? x : 0;
      float top = Character.isLowerCase(command) ? y : 0;
      char kind = Character.toUpperCase(command);
      float[] controls = new float[kind == 'C' ? 4 : 0];
      for (int at = 0; at < controls.length; at++) {
        controls[at] = (at % 2 == 0 ? left : top) + next(tokens);
      }
      x = kind == 'V' || kind == 'Z' ? x : left + next(tokens);
      y = kind == 'H' || kind == 'Z' ? y : top + next(tokens);
      switch (kind) {
        case 'M' -> out.moveTo(x, y);
        case 'L', 'H', 'V' -> out.lineTo(x, y);
        case 'C' -> out.curveTo(controls[0], controls[1], controls[2], controls[3], x, y);
        case 'Z' -> out.closePath();
        default -> throw new IllegalStateException("A chart uses the path command " + command);
      }
    }
  }

  private static float next(Deque<String> tokens) {
    return Float.parseFloat(tokens.remove());
  }

  private static float number(Element element, String name, float otherwise) {
    return element.hasAttribute(name) ? Float.parseFloat(element.getAttribute(name)) : otherwise;
  }

  private static float[] numbers(String text) {
    List<String> found = NUMBER.matcher(text).results().map(MatchResult::group).toList();
    float[] numbers = new float[found.size()];
    for (int at = 0; at < numbers.length; at++) {
      numbers[at] = Float.parseFloat(found.get(at));
    }
    return numbers;
  }

  private static PDColor colour(String hex) {
    int rgb = Integer.parseInt(hex.substring(1), 16);
    float[] parts = {(rgb >> 16) / 255f, ((rgb >> 8) & 255) / 255f, (rgb & 255) / 255f};
    return new PDColor(parts, PDDeviceRGB.INSTANCE);
  }
}
