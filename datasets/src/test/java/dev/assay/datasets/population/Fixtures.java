package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.Progress;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.target.Portfolio;
import dev.assay.datasets.target.PortfolioSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Loads small portfolios from text. */
final class Fixtures {
  private Fixtures() {}

  /** The portfolio of a file data.csv, under a suite that names no file. */
  static Portfolio load(Path folder, String csv, String suite, String... needs) {
    write(folder.resolve("data.csv"), csv);
    Setting root = Setting.parse(suite, "suite.yaml", folder);
    return PortfolioSource.read(root.get("data"), root.get("samples"))
        .withFile(folder.resolve("data.csv"))
        .load(Arrays.stream(needs).map(Expression::of).map(Need::column).toList(), Progress.SILENT);
  }

  static void write(Path file, String text) {
    try {
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> steps(Portfolio portfolio) {
    return portfolio.waterfall().steps().stream()
        .map(step -> step.label() + " " + step.rows())
        .toList();
  }

  static double[] defaults(Portfolio portfolio) {
    double[] defaults = new double[portfolio.table().rows()];
    Arrays.setAll(defaults, portfolio.outcomes()::defaults);
    return defaults;
  }
}
