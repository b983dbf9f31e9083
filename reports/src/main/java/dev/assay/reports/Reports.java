package dev.assay.reports;

import dev.assay.datasets.InputException;
import dev.assay.harness.results.Results;
import dev.assay.reports.formats.json.ResultsReader;
import dev.assay.reports.formats.text.ConsoleSummary;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Writes results, and reads them back. */
public final class Reports {
  private Reports() {}

  /**
   * Writes results.json, measures.csv, report.html, the saved models, run.json and these further
   * formats. They replace an earlier run's files whole or not at all, and no other file is deleted.
   *
   * @throws InputException if the folder cannot be written, or a format's library is missing
   */
  public static void write(Results results, Path folder, Format... formats) {
    OutputRequest.of(results).formats(Arrays.asList(formats)).writeTo(folder);
  }

  /**
   * Reads a results.json, given the file or its folder. Saved models are not part of it.
   *
   * @throws InputException if the file is missing, damaged or of a newer format
   */
  public static Results read(Path path) {
    return ResultsReader.read(path);
  }

  /** The verdict, the models side by side and the failed checks, on one screen. */
  public static String summary(Results results) {
    return ConsoleSummary.of(results, List.of());
  }
}
