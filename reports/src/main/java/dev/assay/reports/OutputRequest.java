package dev.assay.reports;

import dev.assay.datasets.population.InputFile;
import dev.assay.foundation.BackgroundTask;
import dev.assay.foundation.Internal;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Attachment;
import dev.assay.harness.results.Provenance;
import dev.assay.harness.results.Results;
import dev.assay.reports.chapters.EarlierRun;
import dev.assay.reports.chapters.Report;
import dev.assay.reports.formats.ci.AllureResults;
import dev.assay.reports.formats.ci.JunitXml;
import dev.assay.reports.formats.ci.TestCase;
import dev.assay.reports.formats.html.HtmlReport;
import dev.assay.reports.formats.json.JsonOut;
import dev.assay.reports.formats.json.ResultsWriter;
import dev.assay.reports.formats.pdf.PdfReport;
import dev.assay.reports.formats.text.ConsoleSummary;
import dev.assay.reports.formats.text.MarkdownSummary;
import dev.assay.reports.formats.xlsx.XlsxReport;
import dev.assay.reports.output.FileContent;
import dev.assay.reports.output.FileSet;
import dev.assay.reports.output.OutputFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What to write for one run, with the options that the command needs. */
@Internal
public final class OutputRequest {
  private final Results results;
  private final Set<Format> formats = EnumSet.noneOf(Format.class);
  private final List<Attachment> attachments;
  private final List<JsonOut.Each<JsonOut>> facts = new ArrayList<>();
  private final List<EarlierRun> history = new ArrayList<>();

  private boolean failOnAmber;

  private OutputRequest(Results results) {
    this.results = results;
    attachments = new ArrayList<>(results.evidence().attachments());
  }

  public static OutputRequest of(Results results) {
    return new OutputRequest(results);
  }

  public OutputRequest formats(Collection<Format> more) {
    more.forEach(format -> format.requireLibraries(Format.class.getClassLoader()));
    formats.addAll(more);
    return this;
  }

  /** Whether the formats for CI count an amber check as a failure. */
  public OutputRequest failOnAmber(boolean strict) {
    failOnAmber = strict;
    return this;
  }

  /** A field of run.json, such as the time or the host. */
  public OutputRequest fact(String key, String value) {
    facts.add(json -> json.text(key, value));
    return this;
  }

  public OutputRequest fact(String key, double value) {
    facts.add(json -> json.number(key, value));
    return this;
  }

  /** A further text file, such as the suite that was used. */
  public OutputRequest file(String name, String text) {
    attachments.add(new Attachment("", name, out -> out.write(text)));
    return this;
  }

  /** An earlier run for the report's history. Give the oldest first. */
  public OutputRequest earlier(String label, Results earlier) {
    history.add(new EarlierRun(label, earlier));
    return this;
  }

  /** Writes everything, whole or not at all, and returns the summary for the console. */
  public String writeTo(Path folder) {
    // The page is made on another thread while results.json and measures.csv are written.
    BackgroundTask<Report> report = BackgroundTask.start(() -> Report.of(results, history));
    BackgroundTask<String> page = report.then(HtmlReport::of);
    FileSet files = new FileSet();
    files.add("results.json", out -> ResultsWriter.write(results, out));
    files.add("measures.csv", FileContent.ofText(out -> MeasuresCsv.write(results, out)));
    files.add("report.html", out -> FileContent.of(page.get()).writeTo(out));
    formats.forEach(format -> add(format, report.get(), files));
    for (Attachment attachment : attachments) {
      files.add(attachment.folder(), attachment.name(), FileContent.ofText(attachment.content()));
    }
    List<String> renamed = OutputFolder.write(folder, files, this::writeFacts, inputs());
    List<String> closing = new ArrayList<>();
    if (!renamed.isEmpty()) {
      closing.add("What was in the way is kept as " + Plurals.list(renamed, 4) + ".");
    }
    List<String> others = formats.stream().map(Format::file).toList();
    closing.add(
        "Report: "
            + folder.resolve("report.html")
            + (others.isEmpty() ? "" : " (also " + String.join(", ", others) + ")"));
    return ConsoleSummary.of(results, closing);
  }

  private void add(Format format, Report report, FileSet files) {
    switch (format) {
      case JUNIT -> files.add(format.file(), FileContent.of(JunitXml.of(results, tests())));
      case MARKDOWN ->
          files.add(format.file(), FileContent.of(MarkdownSummary.of(results, failOnAmber)));
      case XLSX -> files.add(format.file(), out -> XlsxReport.write(report, out));
      case PDF -> files.add(format.file(), out -> PdfReport.write(report, out));
      case ALLURE -> AllureResults.add(report, tests(), files);
    }
  }

  private List<TestCase> tests() {
    return TestCase.of(results, failOnAmber);
  }

  private void writeFacts(JsonOut json) throws IOException {
    for (JsonOut.Each<JsonOut> fact : facts) {
      fact.write(json);
    }
  }

  private Set<String> inputs() {
    Provenance provenance = results.provenance();
    return Stream.of(List.of(provenance.suite()), provenance.data(), provenance.models())
        .flatMap(List::stream)
        .map(InputFile::sha256)
        .collect(Collectors.toSet());
  }
}
