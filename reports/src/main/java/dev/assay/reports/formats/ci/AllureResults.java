package dev.assay.reports.formats.ci;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.catalogue.Metric;
import dev.assay.harness.results.Check;
import dev.assay.reports.chapters.Report;
import dev.assay.reports.document.Figure;
import dev.assay.reports.document.Words;
import dev.assay.reports.document.XmlWriter;
import dev.assay.reports.formats.json.JsonOut;
import dev.assay.reports.output.FileContent;
import dev.assay.reports.output.FileSet;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * allure-results: a result file for each test, and each chart once however many tests show it.
 *
 * <p>allure-java-commons is no faster (4.7 s for a run, either way), and it writes straight into a
 * folder, while these files must be staged and hashed.
 */
public final class AllureResults {
  /** The folder that Allure is pointed at. */
  public static final String FOLDER = "allure-results";

  private final String suite;
  private final FileSet files;
  private final IdentityHashMap<Figure, String> charts = new IdentityHashMap<>();

  private AllureResults(String suite, FileSet files) {
    this.suite = suite;
    this.files = files;
  }

  public static void add(Report report, List<TestCase> tests, FileSet files) {
    AllureResults allure = new AllureResults(report.results().suite(), files);
    CheckCharts charts = new CheckCharts(report);
    for (TestCase test : tests) {
      allure.add(test, Optional.ofNullable(test.check()).flatMap(charts::figure));
    }
  }

  /** The id comes from the names alone, so that Allure follows a check from run to run. */
  private void add(TestCase test, Optional<Figure> figure) {
    String id = UUID.nameUUIDFromBytes((suite + "\n" + test.name()).getBytes(UTF_8)).toString();
    if (figure.isPresent() && charts.putIfAbsent(figure.get(), id + "-attachment.svg") == null) {
      files.add(FOLDER, id + "-attachment.svg", FileContent.of(figure.get().svg()));
    }
    files.add(
        FOLDER,
        id + "-result.json",
        out -> JsonOut.document(out, json -> write(test, id, figure.stream().toList(), json)));
  }

  private void write(TestCase test, String id, List<Figure> figures, JsonOut json)
      throws IOException {
    json.text("uuid", id);
    json.text("historyId", id);
    json.text("name", test.name());
    json.text("fullName", suite + ": " + test.name());
    json.text("stage", "finished");
    json.text(
        "status",
        switch (test.status()) {
          case GREEN, AMBER, RED -> test.fails() ? "failed" : "passed";
          case UNKNOWN -> "broken";
          case WAIVED -> "skipped";
        });
    json.object("statusDetails", () -> json.text("message", test.message()));
    json.text("descriptionHtml", description(test));
    pairs(json, "parameters", test.parameters().entrySet());
    pairs(
        json,
        "labels",
        List.of(
            Map.entry("parentSuite", suite),
            Map.entry("suite", test.group()),
            Map.entry("tag", test.status().key()),
            Map.entry("framework", "assay")));
    json.objects(
        "attachments",
        figures,
        figure -> {
          json.text("name", figure.title());
          json.text("type", "image/svg+xml");
          json.text("source", charts.get(figure));
        });
  }

  private static void pairs(JsonOut json, String key, Iterable<Map.Entry<String, String>> pairs)
      throws IOException {
    json.objects(
        key,
        pairs,
        pair -> {
          json.text("name", pair.getKey());
          json.text("value", pair.getValue());
        });
  }

  private static String description(TestCase test) {
    XmlWriter html = new XmlWriter();
    Check check = test.check();
    if (check != null) {
      Metric metric = Words.metric(check.metric());
      html.element("p", metric.reading()).element("p", "Formula: " + metric.formula());
    }
    return html.toString();
  }
}
