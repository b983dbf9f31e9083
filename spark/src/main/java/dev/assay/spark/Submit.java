package dev.assay.spark;

import dev.assay.datasets.InputException;
import dev.assay.datasets.Progress;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Internal;
import dev.assay.harness.Suite;
import dev.assay.harness.results.Results;
import dev.assay.suites.launch.Launch;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The program for spark-submit. Its exit codes are those of {@code assay run}. */
@Internal
@Command(
    name = "spark-submit assay-spark-app.jar",
    description = "Runs a suite on Apache Spark.",
    sortOptions = false)
public final class Submit implements Callable<Integer> {
  @Parameters(paramLabel = "SUITE", description = "A suite file on the driver.")
  Path file;

  @Option(
      names = "--data",
      paramLabel = "PATH",
      description = "Parquet that Spark can reach, in place of data.file.")
  @Nullable String data;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description = "A table in Spark's catalogue, in place of data.file.")
  @Nullable String table;

  @Option(names = "--parts", paramLabel = "N", description = "Default: one for each million rows.")
  @Nullable Integer parts;

  @CommandLine.Mixin Launch launch;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  public static void main(String[] arguments) {
    int exit = run(arguments);
    if (SparkSession.getDefaultSession().isDefined()) {
      SparkSession.getDefaultSession().get().stop();
    }
    // A cluster manager takes any call of exit for a failure.
    if (exit != 0) {
      System.exit(exit);
    }
  }

  static int run(String... arguments) {
    return new CommandLine(new Submit())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler(
            (problem, command, parsed) -> {
              if (problem instanceof InputException || problem instanceof AnalysisException) {
                command.getErr().println("assay: " + problem.getMessage());
                return 2;
              }
              problem.printStackTrace(command.getErr());
              return 3;
            })
        .execute(arguments);
  }

  @Override
  public Integer call() {
    if (data != null && table != null) {
      throw new InputException("--data and --table are both given. Keep one.");
    }
    Launch.Ending ending =
        launch.launch(Suite.load(file), this::onSpark, Map.of(), Progress.SILENT);
    System.out.print(ending.summary());
    return ending.passed() ? 0 : 1;
  }

  private Results onSpark(Suite suite) {
    SparkRun run = parts == null ? SparkRun.of(suite) : SparkRun.of(suite).withParts(parts);
    String source = table != null ? table : data != null ? data : location(run.suite().file());
    SparkSession spark = SparkSession.builder().getOrCreate();
    return table != null
        ? run.on(spark.table(source), source)
        : run.on(spark.read().parquet(source), source.replaceFirst(".*/([^/]+)/*$", "$1"));
  }

  /** A URI as it stands, or a path from the suite's folder. */
  private static String location(Setting file) {
    if (!file.isPresent()) {
      throw file.error(
          "this is missing. Give the path of Parquet data here or with --data, or give --table.");
    }
    return file.text().contains("://") ? file.text() : "file:" + file.path().toAbsolutePath();
  }
}
