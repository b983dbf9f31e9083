package dev.assay.harness.screening;

import dev.assay.harness.calibration.CohortGroup;
import dev.assay.harness.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.stability.Divergence;
import dev.assay.harness.tally.GradeTable;
import dev.assay.harness.tally.Slice;
import dev.assay.harness.tally.Tally;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.apache.commons.statistics.distribution.BetaDistribution;

/** Looks for a mix of grades that has moved, and for parts of the sample that are not scored. */
record PopulationScreen(Recorder out) {
  /** The chance that any bound of one metric is wrong. */
  private static final double RISK = 0.01;

  /**
   * With more cohorts than this, each is too small to show much, and whole horizons are compared.
   */
  private static final int MOST_COHORTS = 60;

  /** Two tables to compare, and how they stand in a sentence. */
  private record Pair(GradeTable before, GradeTable after, String words) {}

  /**
   * The largest shift of the sample, and of each of its segments.
   *
   * @param development the in-sample slices if the sample is held out, and otherwise none
   */
  void drift(List<Slice> slices, List<CohortGroup> groups, List<Slice> development) {
    LookMeasures shifts = LookMeasures.badIfHigh("screen.psi.excess");
    for (Slice slice : slices) {
      List<Pair> pairs = pairs(slice, groups, development);
      double risk = RISK / (slices.size() * Math.max(1, pairs.size()));
      pairs.stream()
          .max(Comparator.comparingDouble(pair -> excess(pair, risk)))
          .ifPresent(
              pair ->
                  shifts.add(
                      slice.address(),
                      excess(pair, risk),
                      "The PSI "
                          + pair.words
                          + " is "
                          + Unit.INDEX.format(psi(pair).index().number())
                          + "."));
    }
    shifts.record(slices.get(0).address(), out);
  }

  /** Each period with the next, the first with the latest, and in-sample with the latest. */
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
    BiConsumer<Integer, Integer> between =
        (from, to) ->
            pairs.add(
                new Pair(
                    periods.get(from),
                    periods.get(to),
                    "between " + labels.get(from) + " and " + labels.get(to)));
    for (int to = 1; to <= last; to++) {
      between.accept(to - 1, to);
    }
    if (last > 1) {
      between.accept(0, last);
    }
    for (Slice reference : development) {
      if (Objects.equals(
          reference.address().get(Coordinate.SEGMENT), slice.address().get(Coordinate.SEGMENT))) {
        if (slice.isSegment()) {
          pairs.add(new Pair(reference.grades(), slice.grades(), "against in-sample"));
        }
        if (last > 0) {
          pairs.add(
              new Pair(
                  reference.grades(),
                  periods.get(last),
                  "between in-sample and " + labels.get(last)));
        }
      }
    }
    pairs.removeIf(pair -> !psi(pair).index().isDefined());
    return pairs;
  }

  private static Divergence psi(Pair pair) {
    return new Divergence(observations(pair.before), observations(pair.after));
  }

  private static double[] observations(GradeTable table) {
    return table.grades().stream().mapToDouble(Tally::observations).toArray();
  }

  private static double excess(Pair pair, double risk) {
    Divergence psi = psi(pair);
    return Math.max(0, psi.index().number() - psi.limit(risk).number());
  }

  /** Clopper and Pearson's lower bound of the share of each look that the model cannot score. */
  void unscored(Address sample, List<Look> all) {
    List<Look> looks =
        all.stream().filter(look -> look.grade() < 0 && !look.table().isEmpty()).toList();
    LookMeasures shares = LookMeasures.badIfHigh("screen.unscored-share.lower");
    for (Look look : looks) {
      double unscored = look.table().unscored().observations();
      double scored = look.scored().observations();
      shares.add(
          look.address(),
          unscored == 0
              ? 0
              : BetaDistribution.of(unscored, scored + 1)
                  .inverseCumulativeProbability(RISK / look.multiplicity(looks)),
          "Unscored: "
              + Unit.COUNT.format(unscored)
              + " of "
              + Unit.COUNT.format(unscored + scored)
              + " observations.");
    }
    shares.record(sample, out);
  }
}
