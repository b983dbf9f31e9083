package dev.assay.harness.corrections;

import dev.assay.harness.pd.discrimination.AucDrop;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Value;
import java.util.ArrayList;
import java.util.List;

/** The figures of release 0.1.0 that follow from today's measures. */
final class FormerMeasures {
  /** The solver of 0.1.0 stopped at a step of 1e-10, which leaves an error well under this. */
  private static final double ROUNDING = 1e-8;

  /** An intercept under this is given as 0. */
  private static final double NIL = 1e-11;

  private FormerMeasures() {}

  /** The line was fitted to the grades' mean PDs. */
  static List<Measure> calibrationLines(Results today) {
    List<Measure> lines = new ArrayList<>();
    for (String metric : List.of("calibration-slope", "calibration-intercept")) {
      for (String suffix : List.of("", ".se")) {
        today
            .measures(metric + ".grades" + suffix)
            .forEach(m -> lines.add(new Measure(metric + suffix, m.address(), m.value())));
      }
    }
    return lines;
  }

  /** The periods were pooled into one table, and not aggregated. */
  static List<Measure> aucDrops(Results today) {
    List<Measure> drops = new ArrayList<>();
    for (Measure given : today.measures("auc.grades.initial")) {
      Address at = given.address();
      Address development =
          at.with(Coordinate.PERIOD, null).sample(today.outline().samples().get(0));
      // The development sample is tested only against a value that the suite states.
      boolean stated = today.measure(given.metric(), development).isPresent();
      Value initial = stated ? given.value() : value(today, "auc.grades", development);
      Value drop = AucDrop.drop(initial, value(today, "auc.grades", at));
      drops.add(new Measure(given.metric(), at, initial));
      drops.add(new Measure("auc.grades.drop", at, drop));
      drops.add(
          new Measure(
              "auc.grades.drop.p", at, AucDrop.pValue(drop, value(today, "auc.grades.se", at))));
    }
    return drops;
  }

  /** Whether the results have this measure, with the same value but for rounding. */
  static boolean agrees(Measure measure, Results results) {
    Value own = measure.value();
    return results
        .measure(measure.metric(), measure.address())
        .map(Measure::value)
        .filter(
            other ->
                (own.isDefined() && other.isDefined())
                    ? Math.abs(own.number() - other.number())
                        <= ROUNDING * Math.abs(own.number()) + NIL
                    : own.isDefined() == other.isDefined())
        .isPresent();
  }

  private static Value value(Results results, String metric, Address address) {
    return results
        .measure(metric, address)
        .map(Measure::value)
        .orElse(Value.undefined("it was not measured"));
  }
}
