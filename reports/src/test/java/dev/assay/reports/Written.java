package dev.assay.reports;

import dev.assay.harness.results.Results;
import dev.assay.reports.formats.json.JsonIn;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** An output folder with every format in it, read back as a user's tools would read it. */
record Written(Path folder) {
  private static final float RIGHT_MARGIN = 550;

  static Written of(Results results, Path folder) {
    Reports.write(results, folder, Format.values());
    return new Written(folder);
  }

  String text(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  JsonIn json(String file) throws IOException {
    try (InputStream in = Files.newInputStream(folder.resolve(file))) {
      return JsonIn.parse(in);
    }
  }

  List<JsonIn> allure() throws IOException {
    List<JsonIn> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder.resolve("allure-results"))) {
      for (Path file : files.filter(each -> each.toString().endsWith("-result.json")).toList()) {
        tests.add(json(folder.relativize(file).toString()));
      }
    }
    return tests;
  }

  Element xml(String file) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(folder.resolve(file).toFile())
        .getDocumentElement();
  }

  static List<Element> all(Element within, String tag) {
    NodeList found = within.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(at -> (Element) found.item(at)).toList();
  }

  Map<String, List<Row>> sheets() throws IOException {
    Map<String, List<Row>> sheets = new LinkedHashMap<>();
    try (InputStream in = Files.newInputStream(folder.resolve("report.xlsx"));
        ReadableWorkbook book = new ReadableWorkbook(in, new ReadingOptions(true, false))) {
      for (Sheet sheet : book.getSheets().toList()) {
        sheets.put(sheet.getName(), sheet.read());
      }
    }
    return sheets;
  }

  /** The text of each page of the PDF, all of which must lie within the margin. */
  List<String> pages() throws IOException {
    List<String> pages = new ArrayList<>();
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("report.pdf").toFile())) {
      PDFTextStripper text =
          new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
              if (letter.getDir() == 0 && letter.getEndX() > RIGHT_MARGIN) {
                throw new AssertionError("Text runs off page " + getCurrentPageNo());
              }
              super.processTextPosition(letter);
            }
          };
      for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
        text.setStartPage(page);
        text.setEndPage(page);
        pages.add(text.getText(pdf).replaceAll("\\s+", " "));
      }
    }
    return pages;
  }
}
