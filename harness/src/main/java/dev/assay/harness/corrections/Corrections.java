package dev.assay.harness.corrections;

import dev.assay.harness.corrections.Correction.Cost;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Evidence;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * The table of corrections. A new release adds the one before it to {@link #RELEASES}, with a list
 * of that one's metrics under {@code dev/assay/releases}, and a row for each fault that it mends.
 */
public final class Corrections {
  private static final String V010 = "0.1.0";

  /** The releases before this one, oldest first. */
  private static final List<String> RELEASES = List.of(V010);

  /** They are undone from the top. */
  private static final List<Correction> TABLE =
      List.of(
          measures(V010, "rows read", Signs::none, Undo::rowsRead),
          run(V010, "rows of totals", Signs::totals, Undo::totals),
          run(V010, "obligors already in default", Signs::inDefault, Undo::inDefault),
          run(V010, "technical defaults", Signs::technicalDefaults, Undo::technicalDefaults),
          run(V010, "overlapping observations", Signs::overlaps, Undo::overlaps),
          run(V010, "grade of default", Signs::defaultGrade, Undo::defaultGrade),
          run(V010, "tied grades", Signs::tiedGrades, Undo::tiedGrades),
          measures(V010, "process statistics", Signs::process, Undo::process),
          measures(V010, "CSI of a shared value", Signs::csi, Undo::csi),
          measures(V010, "AUC over several periods", Signs::aucDrop, Undo::aucDrop),
          measures(V010, "calibration slope", Signs::calibrationLine, Undo::calibrationLine),
          measures(V010, "bins of a shared value", Signs::none, Undo::smoothedCurves),
          unconfirmable(V010, "bins of a shared value", Signs::sharedValueBins),
          unconfirmable(V010, "rows of totals", Signs::totals),
          unconfirmable(V010, "tied grades", Signs::overlayOnTiedGrades));

  private Corrections() {}

  private static Correction run(
      String last, String name, BiFunction<Results, Results, Scope> reach, Consumer<Replay> undo) {
    return new Correction(last, name, reach, Cost.RUN, undo);
  }

  private static Correction measures(
      String last, String name, BiFunction<Results, Results, Scope> reach, Consumer<Replay> undo) {
    return new Correction(last, name, reach, Cost.MEASURES, undo);
  }

  private static Correction unconfirmable(
      String last, String name, BiFunction<Results, Results, Scope> reach) {
    return new Correction(last, name, reach, Cost.EARLIER_RELEASE, replay -> {});
  }

  /** Whether an earlier release of Assay made these results. */
  public static boolean isEarlier(Results results) {
    return RELEASES.contains(results.provenance().version());
  }

  /** The corrections that were made after these results. */
  static List<Correction> since(Results results) {
    int release = RELEASES.indexOf(results.provenance().version());
    return TABLE.stream()
        .filter(correction -> release >= 0 && release <= RELEASES.indexOf(correction.last()))
        .toList();
  }

  /**
   * A baseline in which a figure has no value if a correction may have moved today's, because the
   * two are then not alike. One that equals today's has not moved, and stays.
   */
  public static Results comparable(Results baseline, Results today) {
    Map<String, Scope> reached = new LinkedHashMap<>();
    since(baseline)
        .forEach(row -> reached.merge(row.name(), row.reach().apply(baseline, today), Scope::or));
    if (reached.isEmpty()) {
      return baseline;
    }
    List<Measure> measures =
        baseline.measures().stream().map(old -> comparable(old, reached, baseline, today)).toList();
    return new Results(
        baseline.outline(),
        baseline.provenance(),
        new Evidence(measures, List.of(), List.of(), List.of(), List.of()),
        baseline.checks(),
        baseline.verdict());
  }

  private static Measure comparable(
      Measure old, Map<String, Scope> reached, Results baseline, Results today) {
    Address own = old.address();
    // A rule that names no model compares champion with champion.
    List<Address> counterparts =
        baseline.outline().champion().equals(own.get(Coordinate.MODEL))
            ? List.of(own, own.with(Coordinate.MODEL, today.outline().champion()))
            : List.of(own);
    List<Address> moved =
        counterparts.stream()
            .filter(
                at -> today.measure(old.metric(), at).filter(now -> differ(old, now)).isPresent())
            .toList();
    List<String> names =
        reached.entrySet().stream()
            .filter(entry -> moved.stream().anyMatch(at -> entry.getValue().has(old.metric(), at)))
            .map(entry -> '"' + entry.getKey() + '"')
            .toList();
    if (names.isEmpty()) {
      return old;
    }
    return new Measure(
        old.metric(),
        own,
        Value.undefined(
            "Assay "
                + baseline.provenance().version()
                + " made it, and its figure cannot be compared after the correction of "
                + String.join(" and ", names)
                + " in CHANGELOG.md. Make the baseline again with this release"));
  }

  private static boolean differ(Measure old, Measure now) {
    return old.value().isDefined() && !old.value().equals(now.value());
  }
}
