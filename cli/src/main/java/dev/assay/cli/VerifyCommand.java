package dev.assay.cli;

import dev.assay.datasets.InputException;
import dev.assay.foundation.Sha256;
import dev.assay.harness.Release;
import dev.assay.harness.corrections.Corrections;
import dev.assay.harness.corrections.Repeat;
import dev.assay.harness.results.Results;
import dev.assay.reports.Reports;
import dev.assay.reports.diff.Verification;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description =
        "Run a suite again, and exit 1 unless it confirms the stored results. For results of an earlier release, say what has been corrected since.")
final class VerifyCommand implements Callable<Integer> {
  @Parameters(paramLabel = "RESULTS", description = "A results.json, or its folder.")
  Path results;

  @Option(
      names = "--suite",
      required = true,
      paramLabel = "SUITE",
      description = "The suite that made them.")
  Path file;

  @Option(
      names = "--tolerance",
      paramLabel = "SHARE",
      description =
          "The relative difference to let through, such as 1e-9 for another kind of processor. Default: 0.")
  double tolerance;

  @Option(names = "--all", description = "List every measure that differs.")
  boolean all;

  @Mixin SuiteOptions suite;
  @Mixin Console console;

  @Override
  public Integer call() {
    if (!(tolerance >= 0 && tolerance <= 1e-3)) {
      throw new InputException("--tolerance is out of range. Give a number from 0 to 0.001.");
    }
    Results stored = Reports.read(results);
    Verification verification = new Verification(stored, repeat(stored), tolerance);
    console.say(verification.text(all));
    return verification.isVerified() ? Exit.OK : Exit.FAILED;
  }

  private Repeat repeat(Results stored) {
    try {
      return console.watching(progress -> suite.load(file).repeat(stored, progress));
    } catch (InputException refusal) {
      if (!Corrections.isEarlier(stored) || !isSuiteOf(stored)) {
        throw refusal;
      }
      String release = stored.provenance().version();
      throw new InputException(
          ("Assay " + release + " ran this suite, but Assay " + Release.version() + " refuses it,")
              + " so it cannot confirm the results. If the files are as they were, the refusal is"
              + (" new and CHANGELOG.md lists it; verify with " + release + ". The refusal: ")
              + refusal.getMessage(),
          refusal);
    }
  }

  private boolean isSuiteOf(Results stored) {
    try {
      return Sha256.of(file).equals(stored.provenance().suite().sha256());
    } catch (IOException unreadable) {
      return false;
    }
  }
}
