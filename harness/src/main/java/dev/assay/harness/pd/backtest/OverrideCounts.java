package dev.assay.harness.pd.backtest;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.parts.Merges;
import dev.assay.harness.pd.discrimination.Ranking;
import dev.assay.harness.tally.CohortPooling;
import dev.assay.models.prediction.Ratings;
import java.io.Serializable;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Obligors by their grades before and after overrides, if they have both. */
final class OverrideCounts implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int grades;

  /** Of the pooled periods, at before × grades + after. */
  private double[] obligors;

  private double[] defaults;

  /** Of each period, at notches + grades - 1. */
  private final double[][] byPeriod;

  OverrideCounts(Ratings ratings, Portfolio portfolio, CohortPooling pooling) {
    grades = ratings.gradeNames().size();
    obligors = new double[grades * grades];
    defaults = new double[grades * grades];
    Periods periods = portfolio.periods().orElse(null);
    byPeriod = new double[periods == null ? 1 : periods.labels().size()][2 * grades];
    int[] before = ratings.base().orElseThrow().grades();
    int[] after = ratings.grades();
    Outcomes outcomes = portfolio.outcomes();
    for (int row : pooling.sample().rows()) {
      if (before[row] != Ratings.UNSCORED && after[row] != Ratings.UNSCORED) {
        int period = periods == null ? 0 : periods.of(row);
        byPeriod[period][after[row] - before[row] + grades - 1] += outcomes.count(row);
        if (pooling.pools(period)) {
          obligors[before[row] * grades + after[row]] += outcomes.count(row);
          defaults[before[row] * grades + after[row]] += outcomes.defaults(row);
        }
      }
    }
  }

  /** Adds another part's to these. */
  OverrideCounts merge(OverrideCounts other) {
    obligors = Merges.add(obligors, other.obligors);
    defaults = Merges.add(defaults, other.defaults);
    Arrays.setAll(byPeriod, period -> Merges.add(byPeriod[period], other.byPeriod[period]));
    return this;
  }

  /** The obligors of these periods by the notches that they moved, a downgrade being positive. */
  NavigableMap<Integer, Double> byNotches(IntPredicate periods) {
    NavigableMap<Integer, Double> moves = new TreeMap<>();
    for (int period = 0; period < byPeriod.length; period++) {
      for (int i = 0; periods.test(period) && i < byPeriod[period].length; i++) {
        if (byPeriod[period][i] > 0) {
          moves.merge(i - grades + 1, byPeriod[period][i], Double::sum);
        }
      }
    }
    return moves;
  }

  /** The pooled obligors ranked by their grades after overrides, or by those before. */
  Ranking ranking(boolean after) {
    double[] risks = new double[obligors.length];
    Arrays.setAll(risks, cell -> (double) (after ? cell % grades : Math.floorDiv(cell, grades)));
    int[] cells = IntStream.range(0, risks.length).filter(cell -> obligors[cell] > 0).toArray();
    return Ranking.of(cells, risks, Outcomes.ofCounts(obligors, defaults));
  }
}
