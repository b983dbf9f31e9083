package dev.assay.reports;

import dev.assay.datasets.Table;
import dev.assay.foundation.SplitMix;
import dev.assay.harness.Suite;
import dev.assay.harness.results.Results;
import java.nio.file.Path;

/** Real runs on a small synthetic panel. */
public final class Runs {
  public static final String MARKUP = "</title><script>alert(1)</script><img src=x> & \"Φρ\"";
  public static final String FORMULA = "=1+2";

  public static final String SUITE =
      """
      format: 1
      name: Synthetic panel
      description: The data is synthetic.
      data: {file: panel.csv, id: firm, period: year, default: default, segments: [sector]}
      samples:
        out-of-time: year >= 2023
      models:
        - {name: logit, type: logit, inputs: [x, y, sector]}
        - {name: probit, type: probit, inputs: [y]}
      scale: {method: equal-count, grades: 5}
      capital: {regimes: [basel3], ead: ead}
      report:
        scope: The corporate book, with ρ = 0.12.
        commentary: |
          Two points stand out.

          - The ranking holds.
          - The level does not.
        opinion: Recalibrate before use.
      """;

  private static Results full;
  private static Results awkward;

  private Runs() {}

  /** Two models whose PDs are too low for the last two of six years. */
  public static synchronized Results full() {
    if (full == null) {
      full = run(SUITE, 600);
    }
    return full;
  }

  /** The same, with markup, a formula, a path and a very long word for names. */
  public static synchronized Results awkward() {
    if (awkward == null) {
      String suite =
          SUITE
              .replace("Synthetic panel", "'" + MARKUP + "'")
              .replace("The data is synthetic.", "'" + MARKUP + "'")
              .replace("name: logit", "name: '" + FORMULA + "'")
              .replace("name: probit", "name: '../" + MARKUP + "W".repeat(60) + "模型'");
      awkward = Suite.parse(suite, Path.of("")).withData(panel(400, MARKUP)).run();
    }
    return awkward;
  }

  public static Results run(String suite, int firms) {
    return Suite.parse(suite, Path.of("")).withData(panel(firms, "Retail")).run();
  }

  private static Table panel(int firms, String sector) {
    SplitMix random = new SplitMix(7);
    int rows = firms * 6;
    double[][] columns = new double[7][rows];
    String[] sectors = new String[rows];
    for (int row = 0; row < rows; row++) {
      int firm = row / 6;
      int year = 2019 + row % 6;
      double x = random.normal();
      double y = random.normal();
      double pd = 1 / (1 + StrictMath.exp(3.4 - 1.3 * x - 0.7 * y - (year >= 2023 ? 0.9 : 0)));
      double[] values = {firm, year, x, y, pd, 1000 + 37 * firm, random.uniform() < pd ? 1 : 0};
      for (int column = 0; column < values.length; column++) {
        columns[column][row] = values[column];
      }
      sectors[row] = firm % 2 == 0 ? "Mining" : sector;
    }
    var table = Table.builder().text("sector", sectors);
    String[] names = {"firm", "year", "x", "y", "pd", "ead", "default"};
    for (int column = 0; column < names.length; column++) {
      table.numbers(names[column], columns[column]);
    }
    return table.build();
  }
}
