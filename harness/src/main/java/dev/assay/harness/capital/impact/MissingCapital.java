package dev.assay.harness.capital.impact;

import static dev.assay.catalogue.CapitalMetrics.MISSING_CAPITAL;
import static dev.assay.catalogue.CapitalMetrics.MISSING_CAPITAL_LOWER;
import static dev.assay.catalogue.CapitalMetrics.MISSING_CAPITAL_UPPER;
import static dev.assay.catalogue.CapitalMetrics.MISSING_EXPECTED_LOSS;

import dev.assay.catalogue.Metric;
import dev.assay.harness.capital.book.BookSums;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * How much more capital the book would need if each grade's true PD were its default rate in a
 * sample. Each grade's Jeffreys interval is carried through the IRB formula, and the distances to
 * its ends are added in squares, as for independent grades.
 */
public final class MissingCapital {
  public static final List<Metric> METRICS =
      List.of(MISSING_CAPITAL, MISSING_CAPITAL_LOWER, MISSING_CAPITAL_UPPER, MISSING_EXPECTED_LOSS);

  private static final double TAIL = 0.025;

  /** RWA falls again at high PDs, so its extremes over an interval may lie inside it. */
  private static final int STEPS = 8;

  private record Observed(int grade, double rate, double lower, double upper) {}

  private final String sample;
  private final List<Observed> grades = new ArrayList<>();

  /** From a model's outcomes by grade in one sample. */
  public MissingCapital(String sample, GradeTable outcomes) {
    this.sample = sample;
    for (int grade = 0; grade < outcomes.size(); grade++) {
      Tally tally = outcomes.grades().get(grade);
      if (!tally.isEmpty()) {
        double survivors = tally.observations() - tally.defaults();
        BetaDistribution jeffreys = BetaDistribution.of(tally.defaults() + 0.5, survivors + 0.5);
        grades.add(
            new Observed(
                grade,
                tally.defaultRate(),
                tally.defaults() == 0 ? 0 : jeffreys.inverseCumulativeProbability(TAIL),
                survivors == 0 ? 1 : jeffreys.inverseSurvivalProbability(TAIL)));
      }
    }
  }

  /** A grade that the sample has no obligors in keeps its PD. */
  public void record(BookValuation valuation, Recorder out) {
    Address at = valuation.address().sample(sample);
    double rwa = 0;
    double loss = 0;
    double below = 0;
    double above = 0;
    boolean any = false;
    for (Observed observed : grades) {
      if (valuation.ledger().grade(observed.grade).exposures() == 0) {
        continue;
      }
      any = true;
      BookSums.Sum change = valuation.changeAt(observed.grade, observed.rate);
      Address grade = at.grade(valuation.ledger().grades().get(observed.grade));
      out.put(MISSING_CAPITAL, grade, valuation.capital(change.rwa()));
      out.put(MISSING_EXPECTED_LOSS, grade, change.expectedLoss());
      double down = 0;
      double up = 0;
      for (int step = 0; step <= STEPS; step++) {
        double pd = observed.lower + (observed.upper - observed.lower) * step / STEPS;
        double distance = valuation.changeAt(observed.grade, Math.min(1, pd)).rwa() - change.rwa();
        down = Math.min(down, distance);
        up = Math.max(up, distance);
      }
      rwa += change.rwa();
      loss += change.expectedLoss();
      below += down * down;
      above += up * up;
    }
    if (!any) {
      out.undefined(METRICS, at, "the sample has no observation in any of the book's grades");
      return;
    }
    out.put(MISSING_CAPITAL, at, valuation.capital(rwa));
    out.put(MISSING_CAPITAL_LOWER, at, valuation.capital(rwa - Math.sqrt(below)));
    out.put(MISSING_CAPITAL_UPPER, at, valuation.capital(rwa + Math.sqrt(above)));
    out.put(MISSING_EXPECTED_LOSS, at, loss);
  }
}
