package dev.assay.reports.chapters.summary;

import static dev.assay.catalogue.DiscriminationMetrics.AUC;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_GRADES;
import static dev.assay.catalogue.DiscriminationMetrics.DEFAULTS;
import static dev.assay.catalogue.DiscriminationMetrics.OBSERVATIONS;
import static dev.assay.catalogue.QualityMetrics.DEFAULTS_READ;
import static dev.assay.catalogue.QualityMetrics.OBSERVATIONS_READ;

import dev.assay.catalogue.Metric;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.reports.document.ResultsLookup;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The observations that the verdict is about. */
public final class JudgedScope {
  private static final Set<String> SUBJECTS = Set.of("discrimination", "calibration");

  private JudgedScope() {}

  /** The samples and periods in which rules judge the champion's PDs or ranking as a whole. */
  private static List<Address> scopes(ResultsLookup look) {
    return look.results().checks().stream()
        .filter(check -> !CheckText.isLapse(check))
        .filter(check -> SUBJECTS.contains(CheckText.metric(check).subject()))
        .map(
            check ->
                "each".equals(check.rule().where().get(Coordinate.PERIOD))
                    ? check.address().with(Coordinate.PERIOD, null)
                    : check.address())
        .filter(at -> look.champion().equals(at.get(Coordinate.MODEL)) && at.has(Coordinate.SAMPLE))
        .map(
            at ->
                Address.model(look.champion())
                    .with(Coordinate.SAMPLE, at.get(Coordinate.SAMPLE))
                    .with(Coordinate.PERIOD, at.get(Coordinate.PERIOD)))
        .map(at -> isWholeSample(look, at) ? at.with(Coordinate.PERIOD, null) : at)
        .filter(at -> look.has(OBSERVATIONS, at))
        .distinct()
        .sorted(
            Comparator.comparing(
                    (Address at) -> !look.mainSample().equals(at.get(Coordinate.SAMPLE)))
                .thenComparing(at -> at.has(Coordinate.PERIOD)))
        .toList();
  }

  private static boolean isWholeSample(ResultsLookup look, Address at) {
    return look.values(Coordinate.PERIOD, OBSERVATIONS, at.with(Coordinate.PERIOD, null)).size()
        == 1;
  }

  /** Those that the first page shows, the hardest sample's only. There is at least one. */
  public static List<Address> shown(ResultsLookup look) {
    List<Address> scopes =
        scopes(look).stream()
            .filter(at -> look.mainSample().equals(at.get(Coordinate.SAMPLE)))
            .limit(2)
            .toList();
    return scopes.isEmpty()
        ? List.of(Address.model(look.champion()).sample(look.mainSample()))
        : scopes;
  }

  /** The metric by which the ranking is judged there: of the scores, or of the grades alone. */
  static Metric auc(ResultsLookup look, Address at) {
    return look.checks(AUC, at).isEmpty() && !look.checks(AUC_GRADES, at).isEmpty()
        ? AUC_GRADES
        : AUC;
  }

  /** As it ends a clause: " out of time", " in 2024", or nothing for a run's only sample. */
  static String on(Address at) {
    String sample = Objects.requireNonNull(at.get(Coordinate.SAMPLE));
    return (sample.equals("all") ? "" : " " + HeadlineFigures.on(sample))
        + (at.has(Coordinate.PERIOD) ? " in " + at.get(Coordinate.PERIOD) : "");
  }

  /** How many observations and defaults the verdict rests on, of how many read. */
  static Optional<String> basis(ResultsLookup look) {
    List<Address> scopes = scopes(look).isEmpty() ? shown(look) : scopes(look);
    List<String> parts =
        scopes.stream()
            .filter(
                at ->
                    !at.has(Coordinate.PERIOD)
                        || !scopes.contains(at.with(Coordinate.PERIOD, null)))
            .filter(at -> !Double.isNaN(look.number(OBSERVATIONS, at)))
            .map(
                at ->
                    Plurals.of((long) look.number(OBSERVATIONS, at), "observation")
                        + " with "
                        + Plurals.of((long) look.number(DEFAULTS, at), "default")
                        + on(at))
            .toList();
    if (!look.has(OBSERVATIONS_READ, Address.NONE) || !look.has(OBSERVATIONS)) {
      return Optional.empty();
    }
    return Optional.of(
        "The verdict is based on "
            + (parts.isEmpty() ? "none" : Plurals.list(parts) + ", out")
            + " of "
            + Plurals.of((long) look.number(OBSERVATIONS_READ, Address.NONE), "observation")
            + " with "
            + Plurals.of((long) look.number(DEFAULTS_READ, Address.NONE), "known default")
            + " read.");
  }
}
