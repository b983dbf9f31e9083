package dev.assay.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "backtest",
    description = "Backtest PDs and grades from one file, with no suite. The suite used is saved.",
    sortOptions = false,
    footer = {
      "",
      "Wherever a column is expected, an expression will do, such as 'status == \"D\"'.",
      "Example: assay backtest grades.csv --pd pd --grade rating --count obligors --default defaults"
    })
final class BacktestCommand implements Callable<Integer> {
  private static final String MODEL = "rating";

  @Parameters(paramLabel = "FILE", description = "A row for each obligor, or a table of counts.")
  Path file;

  @Option(
      names = "--pd",
      required = true,
      paramLabel = "COLUMN",
      description = "The PD, as a fraction.")
  String pd;

  @Option(
      names = "--default",
      required = true,
      paramLabel = "COLUMN",
      description = "Whether the obligor defaulted within the horizon; with --count, how many did.")
  String outcome;

  @Option(
      names = "--in-default",
      paramLabel = "COLUMN",
      description = "Whether the obligor was in default already. Without it, a PD of 1 says so.")
  @Nullable String inDefault;

  @Option(
      names = "--grade",
      paramLabel = "COLUMN",
      description = "The grade. Without it, the PDs are cut into nine grades of equal size.")
  @Nullable String grade;

  @Option(
      names = "--scale",
      paramLabel = "GRADE",
      split = ",",
      description = "The grades of --grade, safest first. Without it, they are ordered by mean PD.")
  List<String> scale = new ArrayList<>();

  @Option(
      names = "--period",
      paramLabel = "COLUMN",
      description = "The year, quarter, month or date at which the PD was given.")
  @Nullable String period;

  @Option(
      names = "--id",
      paramLabel = "COLUMN",
      description = "The obligor. With --period, gives migrations.")
  @Nullable String id;

  @Option(
      names = "--count",
      paramLabel = "COLUMN",
      description = "How many obligors the row stands for.")
  @Nullable String count;

  @Option(
      names = "--segment",
      paramLabel = "COLUMN",
      description = "Repeats the tests for each value. May be repeated.")
  List<String> segments = new ArrayList<>();

  @Option(
      names = "--exposure",
      paramLabel = "COLUMN",
      description = "An obligor's exposure, for concentration.")
  @Nullable String exposure;

  @Option(
      names = "--horizon",
      paramLabel = "MONTHS",
      description = "The horizon of the PD. Default: 12.")
  @Nullable String horizon;

  @Option(
      names = "--correlation",
      paramLabel = "RHO|basel|estimate",
      description = "The asset correlation, so that a recession alone does not fail the PDs.")
  @Nullable String correlation;

  @Option(
      names = "--initial-auc",
      paramLabel = "AUC",
      description = "The grades' AUC at the first validation.")
  @Nullable String initialAuc;

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      description = "The rules: default, ecb or low-default.")
  String policy = "default";

  @Mixin RunOptions run;

  @Override
  public Integer call() {
    FlagSuite suite = new FlagSuite("backtest", "Backtest of " + file.getFileName(), file, run.out);
    suite.put("--id", "data.id", id);
    suite.put("--period", "data.period", period);
    suite.put("--horizon", "data.horizon", horizon);
    suite.put("--count", "data.count", count);
    suite.put("--default", "data.default", outcome);
    suite.put("--in-default", "data.in-default", inDefault);
    suite.putAll("--segment", "data.segments", segments);
    if (grade == null) {
      suite.model("--pd", MODEL, Map.of("pd", pd));
    } else {
      suite.model("--pd or --grade", MODEL, Map.of("pd", pd, "grade", grade));
    }
    if (!scale.isEmpty()) {
      suite.put("--scale", "scale.method", "master");
      suite.putAll("--scale", "scale.grades", scale);
    }
    suite.put("--correlation", "tests.correlation", correlation);
    suite.put("--exposure", "tests.exposure", exposure);
    suite.put("--initial-auc", "tests.initial.auc", initialAuc);
    suite.put("--policy", "gate", policy);
    return suite.execute(run);
  }
}
