package dev.assay.benchmark;

import dev.assay.harness.Suite;
import dev.assay.harness.results.Results;
import dev.assay.reports.OutputRequest;
import java.nio.file.Path;

/**
 * Runs a suite again and again in one JVM, reports included, and prints the seconds of each run.
 */
public final class Repeats {
  private static final int RUNS = 8;

  private Repeats() {}

  /** Takes the suite, the data and the folder for the results. */
  public static void main(String[] arguments) {
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      Results results = Suite.load(Path.of(arguments[0])).withData(Path.of(arguments[1])).run();
      OutputRequest.of(results).writeTo(Path.of(arguments[2]));
      System.out.println((double) (System.nanoTime() - start) / 1e9);
    }
  }
}
