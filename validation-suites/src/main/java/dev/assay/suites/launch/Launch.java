package dev.assay.suites.launch;

import dev.assay.datasets.InputException;
import dev.assay.datasets.Progress;
import dev.assay.harness.Release;
import dev.assay.harness.Suite;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.reports.Format;
import dev.assay.reports.OutputRequest;
import dev.assay.reports.Reports;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that runs a suite, and the run itself. */
public class Launch {
  enum Threshold {
    AMBER,
    RED
  }

  /** What to print, and whether the gate lets the run through. */
  public record Ending(String summary, boolean passed) {}

  @Option(
      names = "--out",
      paramLabel = "DIR",
      defaultValue = "out",
      description = "The folder for the results. Default: ${DEFAULT-VALUE}.")
  public Path out;

  @Option(
      names = "--format",
      paramLabel = "LIST",
      description =
          "Further outputs, with commas between: xlsx, pdf, junit, markdown, allure; or all.")
  @Nullable String formats;

  @Option(
      names = "--baseline",
      paramLabel = "RESULTS",
      description = "Earlier results, for the rules on change.")
  @Nullable Path baseline;

  @Option(
      names = "--accept-other-data",
      description = "Compare with a baseline that was made on other data.")
  boolean otherData;

  @Option(
      names = "--history",
      paramLabel = "RESULTS",
      description = "An earlier year's results, for the report's history. Repeat it, oldest first.")
  List<Path> history = new ArrayList<>();

  @Option(
      names = "--fail-on",
      paramLabel = "amber|red",
      description = "The mildest status that exits 1. Default: red.")
  Threshold failOn = Threshold.RED;

  @Option(
      names = "--today",
      paramLabel = "DATE",
      description =
          "The day on which waivers are judged, such as 2027-06-30. Default: today in UTC.")
  @Nullable LocalDate today;

  /** Runs the suite on the engine, and writes its results and these further files. */
  public Ending launch(
      Suite suite, Function<Suite, Results> engine, Map<String, String> files, Progress progress) {
    Instant started = Instant.now();
    Set<Format> chosen = formats == null ? Set.of() : Format.parse(formats);
    if (Files.exists(out) && !Files.isDirectory(out)) {
      throw new InputException("--out " + out + ": this is a file. Name a folder.");
    }
    Suite ready = prepared(suite);
    List<Results> earlier = history.stream().map(Reports::read).toList();
    Results results = engine.apply(ready);
    OutputRequest output =
        OutputRequest.of(results).formats(chosen).failOnAmber(failOn == Threshold.AMBER);
    files.forEach(output::file);
    for (int i = 0; i < earlier.size(); i++) {
      output.earlier(label(history.get(i)), earlier.get(i));
    }
    output
        .fact("started", started.truncatedTo(ChronoUnit.SECONDS).toString())
        .fact("seconds", Duration.between(started, Instant.now()).toMillis() / 1000.0)
        .fact("host", Host.name())
        .fact("java", Runtime.version().toString())
        .fact("assay", Release.version());
    progress.step("Writing reports");
    String summary = output.writeTo(out);
    boolean amber = results.checks().stream().anyMatch(check -> check.status() == Status.AMBER);
    if (results.verdict().passes() && amber && failOn == Threshold.AMBER) {
      return new Ending(
          summary + "The gate fails all the same, because --fail-on amber is set.\n", false);
    }
    return new Ending(summary, results.verdict().passes());
  }

  private Suite prepared(Suite suite) {
    Suite dated = today == null ? suite : suite.withToday(today);
    if (baseline == null) {
      return dated;
    }
    Results before = Reports.read(baseline);
    return otherData ? dated.withBaselineOfOtherData(before) : dated.withBaseline(before);
  }

  /** "2025" for 2025.json, for 2025/results.json and for the folder 2025. */
  private static String label(Path results) {
    Path path = results.toAbsolutePath().normalize();
    Path parent = path.getParent();
    Path named = path.endsWith("results.json") && parent != null ? parent : path;
    return String.valueOf(named.getFileName()).replaceFirst("\\.json$", "");
  }
}
