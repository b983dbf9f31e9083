package dev.assay.harness.pd.screening;

import static dev.assay.catalogue.ScreeningMetrics.SCREEN_PSI_EXCESS;
import static dev.assay.catalogue.ScreeningMetrics.SCREEN_UNSCORED_SHARE_LOWER;

import dev.assay.catalogue.Unit;
import dev.assay.harness.pd.calibration.CohortGroup;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.stability.PopulationStabilityIndex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.BetaDistribution;

/** Looks for a mix of grades that has moved, and for parts of the sample that are not scored. */
record PopulationScreen(Recorder out) {
  /** The chance that any bound of one metric is wrong. */
  private static final double RISK = 0.01;

  /**
   * With more cohorts than this, each is too small to show much, and whole horizons are compared.
   */
  private static final int MOST_COHORTS = 60;

  /** The PSI of two tables, the look that it belongs to, and how they stand in a sentence. */
  private record Pair(PopulationStabilityIndex psi, Address address, String words) {
    Pair(GradeTable before, GradeTable after, Address address, String words) {
      this(new PopulationStabilityIndex(observations(before), observations(after)), address, words);
    }

    double index() {
      return psi.index().number();
    }
  }

  /**
   * The largest shift of the sample, and of each of its segments.
   *
   * @param development the in-sample slices if the sample is held out, and otherwise none
   */
  void drift(List<Slice> slices, List<CohortGroup> groups, List<Slice> development) {
    LookMeasures shifts = LookMeasures.badIfHigh(SCREEN_PSI_EXCESS);
    for (Slice slice : slices) {
      List<Pair> pairs = pairs(slice, groups, development);
      double risk = RISK / (slices.size() * Math.max(1, pairs.size()));
      Pair worst = null;
      double most = 0;
      // No pair's excess is above its PSI, so the search can stop early.
      pairs.sort(Comparator.comparingDouble(pair -> -pair.index()));
      for (int i = 0; i < pairs.size() && (worst == null || pairs.get(i).index() > most); i++) {
        double excess = Math.max(0, pairs.get(i).index() - pairs.get(i).psi.limit(risk).number());
        if (worst == null || excess > most) {
          worst = pairs.get(i);
          most = excess;
        }
      }
      if (worst != null) {
        shifts.add(
            worst.address,
            most,
            "The PSI " + worst.words + " is " + Unit.INDEX.format(worst.index()) + ".");
      }
    }
    shifts.record(slices.get(0).address(), out);
  }

  /** Every two periods, and in-sample with the latest period or with the same segment. */
  private static List<Pair> pairs(Slice slice, List<CohortGroup> groups, List<Slice> development) {
    Map<String, GradeTable> tables = new LinkedHashMap<>();
    if (slice.cohorts().size() <= MOST_COHORTS) {
      slice.cohorts().forEach(cohort -> tables.put(cohort.label(), cohort.grades()));
    } else {
      groups.forEach(group -> tables.put(group.label(), group.within(slice)));
    }
    tables.values().removeIf(table -> table.total().isEmpty());
    List<String> labels = List.copyOf(tables.keySet());
    List<GradeTable> periods = List.copyOf(tables.values());
    int last = periods.size() - 1;
    List<Pair> pairs = new ArrayList<>();
    for (int to = 1; to <= last; to++) {
      for (int from = 0; from < to; from++) {
        String both = labels.get(from) + " and " + labels.get(to);
        pairs.add(
            new Pair(
                periods.get(from),
                periods.get(to),
                slice.address().period(both),
                "between " + both));
      }
    }
    for (Slice reference : development) {
      if (Objects.equals(
          reference.address().get(Coordinate.SEGMENT), slice.address().get(Coordinate.SEGMENT))) {
        if (slice.isSegment()) {
          pairs.add(
              new Pair(reference.grades(), slice.grades(), slice.address(), "against in-sample"));
        }
        if (last > 0) {
          pairs.add(
              new Pair(
                  reference.grades(),
                  periods.get(last),
                  slice.address().period(labels.get(last)),
                  "between in-sample and " + labels.get(last)));
        }
      }
    }
    pairs.removeIf(pair -> !pair.psi.index().isDefined());
    return pairs;
  }

  private static double[] observations(GradeTable table) {
    return table.grades().stream().mapToDouble(Tally::observations).toArray();
  }

  /** Clopper and Pearson's lower bound of the share of each look that the model cannot score. */
  void unscored(Address sample, List<Look> all) {
    List<Look> looks =
        all.stream().filter(look -> look.kind().isWide() && !look.table().isEmpty()).toList();
    ToDoubleFunction<Look> multiplicity = Look.multiplicity(looks);
    LookMeasures shares = LookMeasures.badIfHigh(SCREEN_UNSCORED_SHARE_LOWER);
    for (Look look : looks) {
      double unscored = look.table().unscored().observations();
      double scored = look.scored().observations();
      shares.add(
          look.address(),
          unscored == 0
              ? 0
              : BetaDistribution.of(unscored, scored + 1)
                  .inverseCumulativeProbability(RISK / multiplicity.applyAsDouble(look)),
          "Unscored: "
              + Unit.COUNT.format(unscored)
              + " of "
              + Unit.COUNT.format(unscored + scored)
              + " observations.");
    }
    shares.record(sample, out);
  }
}
