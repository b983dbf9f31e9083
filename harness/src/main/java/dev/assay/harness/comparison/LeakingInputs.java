package dev.assay.harness.comparison;

import dev.assay.catalogue.Unit;
import dev.assay.datasets.Column;
import dev.assay.datasets.Need;
import dev.assay.datasets.NumberColumn;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.table.RowSelection;
import dev.assay.datasets.target.Portfolio;
import dev.assay.harness.pd.discrimination.OutcomeCounts;
import dev.assay.harness.pd.discrimination.RankSums;
import dev.assay.harness.pd.discrimination.Ranking;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import dev.assay.models.fitted.RatingSystem;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds an input whose value, or whose being missing, nearly gives away the outcome. */
final class LeakingInputs {
  /** With fewer defaults than this, chance alone can look like a leak. */
  private static final int LEAST_DEFAULTS = 10;

  private static final double TELLING_AUC = 0.98;

  /** Only an input that ranks a spread of this many rows of each outcome well is sorted in full. */
  private static final int SCREEN_ROWS = 2000;

  private static final double SCREEN_AUC = 0.9;

  private final Table table;
  private final Outcomes outcomes;
  private final int[] rows;
  private final int[] screen;
  private final OutcomeCounts total;

  LeakingInputs(Portfolio portfolio, int[] rows) {
    table = portfolio.table();
    outcomes = portfolio.outcomes();
    this.rows = rows;
    total = counts(rows);
    screen = outcomes.counted() ? rows : spread();
  }

  /** Some defaulters and some survivors, at even steps through each. */
  private int[] spread() {
    long[] sizes = {(long) total.survivors(), (long) total.defaults()};
    long[] seen = new long[2];
    long[] taken = new long[2];
    long[] next = new long[2];
    IntStream.Builder chosen = IntStream.builder();
    for (int row : rows) {
      int group = outcomes.defaults(row) > 0 ? 1 : 0;
      if (seen[group]++ == next[group]) {
        chosen.add(row);
        next[group] = ++taken[group] * sizes[group] / Math.min(SCREEN_ROWS, sizes[group]);
      }
    }
    return chosen.build().toArray();
  }

  private OutcomeCounts counts(int[] some) {
    double defaults = 0;
    double all = 0;
    for (int row : some) {
      defaults += outcomes.defaults(row);
      all += outcomes.count(row);
    }
    return new OutcomeCounts(defaults, all - defaults);
  }

  void examine(RatingSystem.Input input, Recorder out) {
    if (total.defaults() < LEAST_DEFAULTS || total.survivors() < LEAST_DEFAULTS) {
      return;
    }
    Need need = input.need();
    Column column =
        need.use() == Need.Use.LABELS
            ? table.labels(need.expression())
            : table.column(need.expression());
    Address at = Address.NONE.variable(input.name());
    double[] risks =
        column instanceof TextColumn text ? levelRates(text) : ((NumberColumn) column).values();
    double auc = power(screen, risks) < SCREEN_AUC ? 0 : power(rows, risks);
    if (auc >= TELLING_AUC) {
      out.warning(
          "leak-input",
          at,
          "The input "
              + input.name()
              + " alone has an AUC of "
              + Unit.INDEX.format(auc)
              + ", which nearly gives"
              + " away the outcome. Check that it was known before the default.");
    }
    OutcomeCounts missing = counts(RowSelection.missing(column, rows));
    OutcomeCounts present =
        new OutcomeCounts(
            total.defaults() - missing.defaults(), total.survivors() - missing.survivors());
    if (tells(missing, present) || tells(present, missing)) {
      out.warning(
          "leak-missing",
          at,
          "Whether "
              + input.name()
              + " is missing nearly gives away the outcome: the default rate is "
              + Unit.RATE.format(rate(missing))
              + " where it is missing and "
              + Unit.RATE.format(rate(present))
              + " elsewhere. Check that the gaps were there before the default.");
    }
  }

  /** The AUC in whichever direction is the stronger, or 0 if too few defaulters have a value. */
  private double power(int[] some, double[] risks) {
    RankSums sums = RankSums.of(Ranking.of(some, risks, outcomes).steps());
    Value auc = sums.auc();
    return auc.isDefined() && sums.total().defaults() >= LEAST_DEFAULTS
        ? Math.max(auc.number(), 1 - auc.number())
        : 0;
  }

  /** Each row's level's default rate. */
  private double[] levelRates(TextColumn text) {
    double[] defaults = new double[text.levels().size()];
    double[] all = new double[defaults.length];
    for (int row : rows) {
      if (!text.isMissing(row)) {
        defaults[text.code(row)] += outcomes.defaults(row);
        all[text.code(row)] += outcomes.count(row);
      }
    }
    double[] rates = new double[text.size()];
    Arrays.setAll(
        rates,
        row -> text.isMissing(row) ? Double.NaN : defaults[text.code(row)] / all[text.code(row)]);
    return rates;
  }

  /**
   * A group tells if most of it defaults at five times the rest's rate, or it is small and holds
   * most defaults.
   */
  private boolean tells(OutcomeCounts group, OutcomeCounts rest) {
    if (group.defaults() < LEAST_DEFAULTS || rest.observations() == 0) {
      return false;
    }
    boolean mostDefault = rate(group) >= 0.5 && rate(group) >= 5 * rate(rest);
    return mostDefault
        || (group.defaults() >= 0.8 * total.defaults()
            && group.survivors() <= 0.2 * total.survivors());
  }

  private static double rate(OutcomeCounts counts) {
    return counts.defaults() / counts.observations();
  }
}
