package dev.assay.models.screening;

import static dev.assay.catalogue.ModellingMetrics.INPUT_ACCURACY_RATIO;
import static dev.assay.catalogue.ModellingMetrics.INPUT_DIRECTION;
import static dev.assay.catalogue.ModellingMetrics.INPUT_INFORMATION_VALUE;
import static dev.assay.catalogue.ModellingMetrics.INPUT_MISSING_SHARE;
import static dev.assay.catalogue.ModellingMetrics.INPUT_T;
import static dev.assay.catalogue.ModellingMetrics.INPUT_T_P;

import dev.assay.datasets.Column;
import dev.assay.datasets.NumberColumn;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.TextColumn;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.diagnostics.Diagnostics;
import dev.assay.models.grouping.OrderedGroups;
import dev.assay.models.grouping.OrderedGroups.Group;
import dev.assay.models.inputs.DesignMatrix;
import dev.assay.models.inputs.LevelCounts;
import dev.assay.models.inputs.NumberInput;
import dev.assay.models.inputs.WeightOfEvidence;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one input says of default by itself.
 *
 * @param accuracyRatio negative if higher values are safer; for text, that of its levels' rates
 * @param welch null for text
 * @param deciles the default rates of its deciles, fewer where ties merge them; none for text
 */
record UnivariateAnalysis(
    double missingShare,
    double accuracyRatio,
    double informationValue,
    @Nullable Welch welch,
    List<Double> deciles,
    DeferredDiagnostics remarks) {

  /** The t-test sees the values winsorised; the other figures see them raw. */
  static UnivariateAnalysis of(DesignMatrix.InputTerms part, Outcomes outcomes) {
    Column column = part.values();
    double all = 0;
    double missing = 0;
    for (int row = 0; row < column.size(); row++) {
      all += outcomes.count(row);
      missing += column.isMissing(row) ? outcomes.count(row) : 0;
    }
    if (column instanceof TextColumn text) {
      List<Group> levels = List.copyOf(LevelCounts.of(text, outcomes, row -> true).values());
      OrderedGroups byRate =
          OrderedGroups.distinct(
              levels.stream().mapToDouble(Group::rate).toArray(),
              Outcomes.ofCounts(
                  levels.stream().mapToDouble(Group::observations).toArray(),
                  levels.stream().mapToDouble(Group::defaults).toArray()));
      double value = new WeightOfEvidence(levels, outcomes, text::isMissing).informationValue();
      return new UnivariateAnalysis(
          missing / all, byRate.accuracyRatio(), value, null, List.of(), DeferredDiagnostics.NONE);
    }
    double[] raw = ((NumberColumn) column).values();
    double[] clipped = ((NumberInput) part.input()).prepared(column);
    OrderedGroups groups = OrderedGroups.quantiles(raw, outcomes, 10);
    List<Group> deciles = groups.list();
    return new UnivariateAnalysis(
        missing / all,
        OrderedGroups.distinct(raw, outcomes).accuracyRatio(),
        new WeightOfEvidence(deciles, outcomes, column::isMissing).informationValue(),
        Welch.of(
            Welch.SampleMoments.of(clipped, outcomes::defaults),
            Welch.SampleMoments.of(clipped, row -> outcomes.count(row) - outcomes.defaults(row))),
        deciles.stream().map(Group::rate).toList(),
        groups.noteOfSharedValue(part.name() + " into deciles"));
  }

  void report(Diagnostics out) {
    remarks.report(out);
    out.measure(INPUT_MISSING_SHARE, missingShare);
    out.measure(INPUT_ACCURACY_RATIO, Math.abs(accuracyRatio));
    out.measure(INPUT_INFORMATION_VALUE, informationValue);
    if (welch == null) {
      return;
    }
    out.measure(INPUT_DIRECTION, Math.signum(accuracyRatio));
    if (Double.isNaN(welch.t())) {
      out.undefined(
          INPUT_T_P, "there are under two defaults or survivors, or the values do not vary");
    } else {
      out.measure(INPUT_T, welch.t());
      out.measure(INPUT_T_P, welch.p());
    }
    out.curve(
        "deciles",
        IntStream.rangeClosed(1, deciles.size()).asDoubleStream().toArray(),
        deciles.stream().mapToDouble(rate -> rate).toArray());
  }
}
