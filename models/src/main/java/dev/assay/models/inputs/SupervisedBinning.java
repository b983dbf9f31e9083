package dev.assay.models.inputs;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.settings.Setting;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.diagnostics.DiagnosticWording;
import dev.assay.models.grouping.OrderedGroups;
import dev.assay.models.keys.RegressionKeys;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Supervised binning. It starts from fine classes of equal size and merges neighbours: those that
 * are too small, those against the trend, and then those where the difference in default rates is
 * least significant.
 */
public record SupervisedBinning(int most, double leastShare, boolean monotonic) {
  private static final int FINE_CLASSES = 20;

  static SupervisedBinning read(Setting woe) {

    woe.allow(RegressionKeys.WOE);
    return new SupervisedBinning(
        woe.optional("bins", Setting::integer).orElse(6),
        woe.optional("min-share", Setting::number).orElse(0.05),
        woe.optional("monotonic", Setting::flag).orElse(true));
  }

  WoeBins learn(String name, double[] values, Outcomes outcomes) {
    OrderedGroups groups = OrderedGroups.quantiles(values, outcomes, FINE_CLASSES);
    DeferredDiagnostics shared = groups.noteOfSharedValue(name + " into fine classes");
    boolean varied = groups.size() > 1;
    int trend = groups.accuracyRatio() < 0 ? -1 : 1;
    // Equal classes can fall one observation short of their exact share.
    double least = leastShare * groups.total().observations() - 1;
    for (int pair = pair(groups, trend, least); pair >= 0; pair = pair(groups, trend, least)) {
      groups = groups.merging(pair);
    }
    WeightOfEvidence evidence =
        new WeightOfEvidence(groups.list(), outcomes, row -> Double.isNaN(values[row]));
    double[] bounds = groups.bounds();
    int size = groups.size();
    List<String> labels =
        IntStream.range(0, size)
            .mapToObj(i -> Bands.label(bounds, i, DiagnosticWording::number))
            .toList();
    DeferredDiagnostics flat =
        out ->
            out.warning(
                "input-flattened",
                "All values of "
                    + name
                    + " fall in one bin, so the model cannot tell them apart. If it is a rare flag, list it under categorical.");
    DeferredDiagnostics diagnostics =
        evidence
            .diagnostics(name, labels)
            .then(shared)
            .then(varied && size == 1 ? flat : DeferredDiagnostics.NONE);
    return new WoeBins(bounds, evidence.weights(size), evidence.weight(size), diagnostics);
  }

  /** The next pair to merge, or -1. */
  private int pair(OrderedGroups groups, int trend, double least) {
    if (groups.size() < 2) {
      return -1;
    }
    IntPredicate small =
        i -> Math.min(groups.get(i).observations(), groups.get(i + 1).observations()) < least;
    int pair =
        groups.cheapestPair(
            i -> small.test(i) ? Math.abs(groups.zStatistic(i)) : Double.POSITIVE_INFINITY);
    if (small.test(pair)) {
      return pair;
    }
    pair =
        groups.cheapestPair(
            i -> monotonic ? trend * groups.zStatistic(i) : Math.abs(groups.zStatistic(i)));
    return groups.size() > most || (monotonic && trend * groups.zStatistic(pair) <= 0) ? pair : -1;
  }
}
