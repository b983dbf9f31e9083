package dev.assay.harness.capital.impact;

import static dev.assay.catalogue.CapitalMetrics.CAPITAL;
import static dev.assay.catalogue.CapitalMetrics.EAD;
import static dev.assay.catalogue.CapitalMetrics.EAD_SHARE;
import static dev.assay.catalogue.CapitalMetrics.EAD_WEIGHTED_PD;
import static dev.assay.catalogue.CapitalMetrics.EQUIVALENT_PD;
import static dev.assay.catalogue.CapitalMetrics.EXPECTED_LOSS;
import static dev.assay.catalogue.CapitalMetrics.EXPOSURES;
import static dev.assay.catalogue.CapitalMetrics.RISK_WEIGHT;
import static dev.assay.catalogue.CapitalMetrics.RWA;

import dev.assay.harness.capital.book.CapitalTotalsByGroup;
import dev.assay.harness.capital.rules.CapitalTotals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Curve;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import java.util.ArrayList;
import java.util.List;

/** A valuation's measures for the whole book, each grade and each segment. */
public final class CapitalBreakdown {
  private static final int CURVE_POINTS = 40;
  private static final double CURVE_START = 1.01e-4;

  private CapitalBreakdown() {}

  public static void record(BookValuation valuation, Recorder out) {
    CapitalTotalsByGroup ledger = valuation.ledger();
    Address at = valuation.address();
    cell(valuation, valuation.whole(), at, true, out);
    List<String> grades = ledger.grades();
    for (int grade = 0; grade < grades.size(); grade++) {
      cell(valuation, ledger.grade(grade), at.grade(grades.get(grade)), false, out);
    }
    cell(valuation, ledger.unscored(), at.grade(unused("unscored", grades)), false, out);
    cell(valuation, ledger.inDefault(), at.grade(unused("in-default", grades)), false, out);
    for (int segment = 0; segment < ledger.segments().size(); segment++) {
      cell(
          valuation,
          ledger.segment(segment),
          at.segment(ledger.segments().get(segment)),
          true,
          out);
    }
    if (valuation.whole().curveEad() > 0) {
      out.curve("risk-weight", at, curve(valuation));
    }
  }

  /** A name for a cell that none of the user's grades has. */
  private static String unused(String name, List<String> grades) {
    return grades.contains(name) ? unused("(" + name + ")", grades) : name;
  }

  private static void cell(
      BookValuation valuation, CapitalTotals totals, Address at, boolean mixed, Recorder out) {
    if (totals.exposures() == 0) {
      return;
    }
    out.put(EXPOSURES, at, totals.exposures());
    out.put(EAD, at, totals.ead());
    double whole = valuation.whole().ead();
    if (whole > 0 && at.has(Coordinate.GRADE)) {
      out.put(EAD_SHARE, at, totals.ead() / whole);
    }
    out.put(RWA, at, totals.rwa());
    out.put(CAPITAL, at, valuation.capital(totals.rwa()));
    out.put(
        RISK_WEIGHT,
        at,
        totals.ead() > 0 ? Value.of(totals.rwa() / totals.ead()) : Value.undefined("the EAD is 0"));
    if (valuation.isIrb()) {
      out.put(EXPECTED_LOSS, at, totals.expectedLoss());
      if (totals.curveEad() > 0) {
        out.put(EAD_WEIGHTED_PD, at, totals.weightedPd());
      }
      if (mixed) {
        out.put(EQUIVALENT_PD, at, EquivalentPd.of(valuation.regime(), totals));
      }
    }
  }

  /** The mean weight of the scored, performing exposures if all had each PD in turn. */
  private static List<Curve.Point> curve(BookValuation valuation) {
    CapitalTotals whole = valuation.whole();
    List<Curve.Point> points = new ArrayList<>();
    for (int step = 0; step <= CURVE_POINTS; step++) {
      // Even in log odds, so that both the safe end and the fall towards 100% are traced.
      double pd = 1 / (1 + StrictMath.pow(CURVE_START, 1.25 * step / CURVE_POINTS - 1));
      points.add(
          new Curve.Point(pd, whole.profile().rwa(valuation.regime(), pd) / whole.curveEad()));
    }
    return points;
  }
}
