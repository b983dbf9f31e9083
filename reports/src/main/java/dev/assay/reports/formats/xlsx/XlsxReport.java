package dev.assay.reports.formats.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Results;
import dev.assay.reports.chapters.Report;
import dev.assay.reports.chapters.summary.CheckText;
import dev.assay.reports.chapters.summary.VerdictSummary;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import dev.assay.reports.document.Words;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A sheet for each chapter of the report, and one with every measure. */
public final class XlsxReport {
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private XlsxReport() {}

  public static void write(Report report, OutputStream out) throws IOException {
    Path draft = Files.createTempFile("assay", ".part");
    try {
      fill(report, draft);
      withoutTimes(draft, out);
    } finally {
      Files.delete(draft);
    }
  }

  private static void fill(Report report, Path file) throws IOException {
    try (OutputStream bytes = new BufferedOutputStream(Files.newOutputStream(file));
        Workbook book = new Workbook(bytes, "Assay", null)) {
      book.setCompressionLevel(1);
      Results results = report.results();
      SheetWriter summary = new SheetWriter(book.newWorksheet("Summary"));
      summary.heading(results.suite(), 16);
      summary.prose(report.description());
      summary.heading(VerdictSummary.heading(results), 13);
      report.conclusion().forEach(statement -> summary.prose(statement.text()));
      summary.prose(CheckText.tally(results) + ".");
      summary.section(report.opening());
      for (Section chapter : report.chapters()) {
        SheetWriter sheet = new SheetWriter(book.newWorksheet(chapter.title().replace("'", "’")));
        sheet.heading(chapter.title(), 16);
        sheet.section(chapter);
      }
      measures(book, results);
    }
  }

  private static void measures(Workbook book, Results results) {
    ResultsLookup look = ResultsLookup.of(results);
    List<String> columns = new ArrayList<>(List.of("metric"));
    Arrays.stream(Coordinate.values()).map(Coordinate::key).forEach(columns::add);
    columns.addAll(List.of("value", "undefined"));
    List<Measure> all = results.measures();
    int perSheet = Worksheet.MAX_ROWS - 1;
    for (int from = 0; from < all.size(); from += perSheet) {
      Worksheet worksheet = book.newWorksheet("Measures");
      SheetWriter sheet = new SheetWriter(worksheet);
      sheet.header(columns, at -> at == columns.size() - 2);
      for (Measure measure : all.subList(from, Math.min(all.size(), from + perSheet))) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.text(measure.metric())));
        for (Coordinate coordinate : Coordinate.values()) {
          String label = measure.address().get(coordinate);
          cells.add(label == null ? Cell.BLANK : Cell.text(label));
        }
        Cell value = look.cell(Words.metric(measure.metric()), measure.address());
        String reason = value.reason();
        cells.addAll(reason == null ? List.of(value) : List.of(Cell.BLANK, Cell.text(reason)));
        sheet.plainRow(cells);
      }
      worksheet.freezePane(1, 1);
      worksheet.setAutoFilter(0, 0, columns.size() - 1);
    }
  }

  /** The library stamps the time in two places, which would make two runs of one suite differ. */
  private static void withoutTimes(Path book, OutputStream out) throws IOException {
    try (ZipFile parts = new ZipFile(book.toFile());
        ZipOutputStream zip = new ZipOutputStream(out)) {
      for (ZipEntry entry : parts.stream().toList()) {
        InputStream in = parts.getInputStream(entry);
        ZipEntry copy = new ZipEntry(entry.getName());
        copy.setTimeLocal(NO_TIME);
        zip.putNextEntry(copy);
        if (entry.getName().equals("docProps/core.xml")) {
          String properties = new String(in.readAllBytes(), UTF_8);
          zip.write(properties.replaceAll("<dcterms:created.*?created>", "").getBytes(UTF_8));
        } else {
          in.transferTo(zip);
        }
      }
    }
  }
}
