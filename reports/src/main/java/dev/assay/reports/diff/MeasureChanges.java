package dev.assay.reports.diff;

import static dev.assay.catalogue.CalibrationMetrics.BINOMIAL_P;
import static dev.assay.catalogue.CalibrationMetrics.CORRELATED_BINOMIAL_P;
import static dev.assay.catalogue.CalibrationMetrics.DEFAULT_RATE;
import static dev.assay.catalogue.CalibrationMetrics.MEAN_PD;
import static dev.assay.catalogue.CapitalMetrics.RWA;
import static dev.assay.catalogue.DiscriminationMetrics.AUC;
import static dev.assay.catalogue.ModellingMetrics.COEFFICIENT;
import static dev.assay.catalogue.StabilityMetrics.PSI;

import dev.assay.catalogue.Metric;
import dev.assay.foundation.Decimals;
import dev.assay.harness.corrections.Scope;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Value;
import dev.assay.reports.document.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The measures that differ between two results, the most telling first. */
final class MeasureChanges {
  private static final List<Metric> HEADLINES =
      List.of(AUC, MEAN_PD, DEFAULT_RATE, BINOMIAL_P, CORRELATED_BINOMIAL_P, PSI, RWA);

  private record Change(String metric, Address address, String text, boolean moved) {
    /**
     * Moves before arrivals and departures, headlines first, and the portfolio before its parts.
     */
    int rank() {
      boolean part =
          address.has(Coordinate.GRADE)
              || address.has(Coordinate.PERIOD)
              || address.has(Coordinate.SEGMENT);
      return (part ? 4 : 0) + (HEADLINES.contains(Words.metric(metric)) ? 0 : 2) + (moved ? 0 : 1);
    }

    String line() {
      return metric + (address.equals(Address.NONE) ? "" : " (" + address + ")") + ": " + text;
    }
  }

  private final List<Change> changes = new ArrayList<>();

  MeasureChanges(Results older, Results newer, double tolerance, Scope scope) {
    for (Measure now : newer.measures()) {
      Value before = older.measure(now.metric(), now.address()).map(Measure::value).orElse(null);
      if (before == null) {
        add(now, "new, " + shown(now.metric(), now.value(), 0), false);
      } else if (differ(before, now.value(), tolerance)) {
        add(now, move(now.metric(), before, now.value()), true);
      }
    }
    for (Measure before : older.measures()) {
      if (newer.measure(before.metric(), before.address()).isEmpty()) {
        add(before, "gone, was " + shown(before.metric(), before.value(), 0), false);
      }
    }
    changes.removeIf(change -> !scope.has(change.metric(), change.address()));
    changes.sort(Comparator.comparingInt(Change::rank));
  }

  int size() {
    return changes.size();
  }

  /** The metrics that moved, the most telling first. */
  List<String> metrics() {
    return changes.stream().map(Change::metric).distinct().toList();
  }

  /** The coefficients, which are the models themselves. */
  List<String> ofModels() {
    return changes.stream()
        .filter(c -> c.metric().equals(COEFFICIENT.name()))
        .map(Change::line)
        .toList();
  }

  List<String> others() {
    return changes.stream()
        .filter(c -> !c.metric().equals(COEFFICIENT.name()))
        .map(Change::line)
        .toList();
  }

  private void add(Measure measure, String text, boolean moved) {
    changes.add(new Change(measure.metric(), measure.address(), text, moved));
  }

  static boolean differ(Value before, Value now, double tolerance) {
    if (!before.isDefined() || !now.isDefined()) {
      return before.isDefined() != now.isDefined();
    }
    double size = Math.max(Math.abs(before.number()), Math.abs(now.number()));
    return Math.abs(now.number() - before.number()) > tolerance * size;
  }

  /** Both values, with enough digits to tell them apart. */
  private static String move(String metric, Value before, Value now) {
    for (int more = 0; more <= 6; more++) {
      if (!shown(metric, before, more).equals(shown(metric, now, more))) {
        return shown(metric, before, more) + " -> " + shown(metric, now, more);
      }
    }
    return Decimals.exact(before.number()) + " -> " + Decimals.exact(now.number());
  }

  private static String shown(String metric, Value value, int more) {
    return value instanceof Value.Undefined undefined
        ? "undefined (" + undefined.reason() + ")"
        : Words.metric(metric).unit().format(value.number(), more);
  }
}
