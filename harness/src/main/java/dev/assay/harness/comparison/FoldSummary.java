package dev.assay.harness.comparison;

import static dev.assay.catalogue.ComparisonMetrics.AUC_DIFFERENCE_MEAN;
import static dev.assay.catalogue.ComparisonMetrics.AUC_MEAN;
import static dev.assay.catalogue.ComparisonMetrics.AUC_SD;
import static dev.assay.catalogue.ComparisonMetrics.COEFFICIENT_KEPT_SHARE;
import static dev.assay.catalogue.ComparisonMetrics.COEFFICIENT_MAX;
import static dev.assay.catalogue.ComparisonMetrics.COEFFICIENT_MEAN;
import static dev.assay.catalogue.ComparisonMetrics.COEFFICIENT_MIN;
import static dev.assay.catalogue.ComparisonMetrics.COEFFICIENT_SD;
import static dev.assay.catalogue.ComparisonMetrics.FOLDS;
import static dev.assay.catalogue.ComparisonMetrics.FOLDS_WON;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One model over all folds. If any fit failed it has no mean, because the mean of the folds that
 * went well would flatter it.
 */
final class FoldSummary {
  private final List<Double> aucs = new ArrayList<>();
  private final List<Double> differences = new ArrayList<>();
  private final Map<String, List<Double>> coefficients = new LinkedHashMap<>();
  private int fits;
  private @Nullable String failure;

  void fitted(Map<String, Double> estimates) {
    fits++;
    estimates.forEach(
        (name, value) -> coefficients.computeIfAbsent(name, key -> new ArrayList<>()).add(value));
  }

  void failed(String reason) {
    failure = failure == null ? reason : failure;
  }

  void tested(Value auc) {
    if (auc.isDefined()) {
      aucs.add(auc.number());
    }
  }

  void compared(Value difference) {
    if (difference.isDefined()) {
      differences.add(difference.number());
    }
  }

  void record(Address at, Recorder out) {
    out.put(FOLDS, at, aucs.size());
    if (failure != null) {
      out.undefined(List.of(AUC_MEAN, AUC_SD), at, failure);
      out.warning(
          "fold-not-fitted",
          at,
          at.get(Coordinate.MODEL)
              + " has no "
              + at.get(Coordinate.SAMPLE)
              + " result: "
              + failure);
    } else {
      out.put(AUC_MEAN, at, mean(aucs));
      out.put(AUC_SD, at, deviation(aucs));
    }
    coefficients.forEach(
        (name, values) -> {
          Address of = at.variable(name);
          out.put(COEFFICIENT_KEPT_SHARE, of, (double) values.size() / fits);
          out.put(COEFFICIENT_MEAN, of, mean(values));
          out.put(COEFFICIENT_SD, of, deviation(values));
          out.put(COEFFICIENT_MIN, of, Collections.min(values));
          out.put(COEFFICIENT_MAX, of, Collections.max(values));
        });
  }

  void recordAgainst(FoldSummary champion, Address at, Recorder out) {
    if (failure != null || champion.failure != null) {
      out.undefined(
          List.of(AUC_DIFFERENCE_MEAN, FOLDS_WON), at, "a model could not be fitted in every fold");
    } else {
      out.put(AUC_DIFFERENCE_MEAN, at, mean(differences));
      out.put(FOLDS_WON, at, (double) differences.stream().filter(gap -> gap > 0).count());
    }
  }

  private static Value mean(List<Double> values) {
    return values.isEmpty()
        ? Value.undefined("no fold has both a default and a survivor")
        : Value.of(values.stream().mapToDouble(x -> x).sum() / values.size());
  }

  /** The n-1 standard deviation. */
  static Value deviation(List<Double> values) {
    if (values.size() < 2) {
      return Value.undefined("fewer than two folds give a value");
    }
    double mean = mean(values).number();
    return Value.of(
        Math.sqrt(
            values.stream().mapToDouble(x -> (x - mean) * (x - mean)).sum() / (values.size() - 1)));
  }
}
