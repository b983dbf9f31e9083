package dev.assay.harness.pd.screening;

import static dev.assay.catalogue.BacktestMetrics.AUC_GRADES_AGGREGATED;
import static dev.assay.catalogue.BacktestMetrics.AUC_GRADES_AGGREGATED_SE;
import static dev.assay.catalogue.DiscriminationMetrics.AUC;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_SE;
import static dev.assay.catalogue.ScreeningMetrics.SCREEN_AUC_DROP_LOWER;
import static dev.assay.catalogue.ScreeningMetrics.SCREEN_AUC_SUPPORT;
import static dev.assay.catalogue.ScreeningMetrics.SCREEN_AUC_UPPER;
import static dev.assay.catalogue.ScreeningMetrics.SCREEN_INITIAL_AUC_P;

import dev.assay.catalogue.Unit;
import dev.assay.foundation.StandardNormal;
import dev.assay.harness.pd.calibration.CohortGroup;
import dev.assay.harness.pd.discrimination.RankSums;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Looks for a ranking that is weak in a part of the sample, has fallen, or rests on too little. */
record RankingScreen(Recorder out) {
  /** The chance that any bound of one metric is wrong. */
  private static final double RISK = 0.01;

  /**
   * An AUC and a standard error that can be relied on. DeLong's is far too small when a few
   * defaults happen to rank alike, so with few it is at least that of a ranking with no power.
   */
  private record Auc(double value, double error) {
    private static final double FEW = 30;

    static Optional<Auc> of(Value auc, Value error, Tally tally) {
      if (!auc.isDefined() || !error.isDefined()) {
        return Optional.empty();
      }
      double survivors = tally.observations() - tally.defaults();
      double powerless =
          Math.sqrt((tally.observations() + 1) / (12 * tally.defaults() * survivors));
      boolean few = Math.min(tally.defaults(), survivors) < FEW;
      return Optional.of(
          new Auc(auc.number(), few ? Math.max(error.number(), powerless) : error.number()));
    }

    static Optional<Auc> ofGrades(GradeTable table) {
      RankSums sums = RankSums.of(table);
      return of(sums.auc(), sums.standardError(), table.total());
    }

    String text() {
      return Unit.INDEX.format(value);
    }
  }

  void support(Slice whole) {
    Tally total = whole.grades().total();
    out.put(
        SCREEN_AUC_SUPPORT,
        whole.address(),
        Math.min(total.defaults(), total.observations() - total.defaults()));
  }

  /** The upper bound of each look's AUC: by score where that was measured, and else by grade. */
  void weakParts(Address sample, List<Look> all) {
    List<Look> looks = all.stream().filter(look -> look.kind().isWide()).toList();
    ToDoubleFunction<Look> multiplicity = Look.multiplicity(looks);
    LookMeasures bounds = LookMeasures.badIfLow(SCREEN_AUC_UPPER);
    for (Look look : looks) {
      double z = -StandardNormal.quantile(RISK / multiplicity.applyAsDouble(look));
      Address at = look.address();
      out.find(AUC, at)
          .map(auc -> Auc.of(auc, out.find(AUC_SE, at).orElseThrow(), look.scored()))
          .orElseGet(() -> Auc.ofGrades(look.table()))
          .ifPresent(
              auc ->
                  bounds.add(
                      at,
                      Math.min(1, auc.value + z * auc.error),
                      "The AUC there is " + auc.text() + "."));
    }
    bounds.record(sample, out);
  }

  /** The lower bound of the fall of the grades' AUC, from the earlier periods to the latest. */
  void fall(List<Slice> slices, List<CohortGroup> groups) {
    LookMeasures falls = LookMeasures.badIfHigh(SCREEN_AUC_DROP_LOWER);
    for (Slice slice : groups.size() < 2 ? List.<Slice>of() : slices) {
      CohortGroup latest = groups.get(groups.size() - 1);
      CohortGroup earlier =
          CohortGroup.latest(groups.subList(0, groups.size() - 1), groups.size() - 1);
      Auc before = Auc.ofGrades(earlier.within(slice)).orElse(null);
      Auc now = Auc.ofGrades(latest.within(slice)).orElse(null);
      if (before != null && now != null) {
        double z = -StandardNormal.quantile(slice.isSegment() ? RISK / (slices.size() - 1) : RISK);
        double margin = z * Math.sqrt(before.error * before.error + now.error * now.error);
        falls.add(
            slice.address().period(latest.label()),
            Math.max(-1, before.value - now.value - margin),
            "The AUC of the grades is "
                + now.text()
                + ", against "
                + before.text()
                + " in the earlier periods.");
      }
    }
    falls.record(slices.get(0).address(), out);
  }

  /**
   * The ECB's test against the stated initial AUC, on the whole sample and on its latest period.
   */
  void againstInitial(Slice whole, List<Look> all, double initial) {
    Map<Address, GradeTable> tables = new LinkedHashMap<>(Map.of(whole.address(), whole.grades()));
    all.stream()
        .filter(look -> look.kind() == Look.Kind.LATEST)
        .forEach(look -> tables.put(look.address(), look.table()));
    LookMeasures tests = LookMeasures.badIfLow(SCREEN_INITIAL_AUC_P);
    tables.forEach(
        (at, table) ->
            out.find(AUC_GRADES_AGGREGATED, at)
                .map(
                    auc ->
                        Auc.of(
                            auc,
                            out.find(AUC_GRADES_AGGREGATED_SE, at).orElseThrow(),
                            table.total()))
                .orElseGet(() -> Auc.ofGrades(table))
                .ifPresent(
                    auc ->
                        tests.add(
                            at,
                            auc.value >= initial
                                ? 1
                                : Math.min(
                                    1,
                                    tables.size()
                                        * StandardNormal.cdf((auc.value - initial) / auc.error)),
                            "The AUC of the grades is "
                                + auc.text()
                                + ", against the initial "
                                + Unit.INDEX.format(initial)
                                + ".")));
    tests.record(whole.address(), out);
  }
}
