package dev.assay.harness.stability;

import static dev.assay.catalogue.BacktestMetrics.ORIGINAL_EXPOSURE;
import static dev.assay.catalogue.StabilityMetrics.CONCENTRATION_CV;
import static dev.assay.catalogue.StabilityMetrics.CONCENTRATION_EXPOSURE_CV;
import static dev.assay.catalogue.StabilityMetrics.CONCENTRATION_EXPOSURE_INDEX;
import static dev.assay.catalogue.StabilityMetrics.CONCENTRATION_EXPOSURE_INITIAL;
import static dev.assay.catalogue.StabilityMetrics.CONCENTRATION_EXPOSURE_P;
import static dev.assay.catalogue.StabilityMetrics.CONCENTRATION_INDEX;
import static dev.assay.catalogue.StabilityMetrics.CONCENTRATION_INITIAL;
import static dev.assay.catalogue.StabilityMetrics.CONCENTRATION_P;
import static dev.assay.catalogue.StabilityMetrics.GRADE_SHARE;
import static dev.assay.catalogue.StabilityMetrics.GRADE_SHARE_EXPOSURE;
import static dev.assay.catalogue.StabilityMetrics.HERFINDAHL;
import static dev.assay.catalogue.StabilityMetrics.HERFINDAHL_EXPOSURE;
import static dev.assay.catalogue.StabilityMetrics.LARGEST_GRADE_SHARE;
import static dev.assay.catalogue.StabilityMetrics.LARGEST_GRADE_SHARE_EXPOSURE;
import static dev.assay.catalogue.StabilityMetrics.PSI;
import static dev.assay.catalogue.StabilityMetrics.PSI_LIMIT;
import static dev.assay.catalogue.StabilityMetrics.PSI_P;

import dev.assay.catalogue.Metric;
import dev.assay.catalogue.Unit;
import dev.assay.harness.pd.tally.Cohort;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * Records how grade tables are filled and how they have shifted, wherever they were tallied.
 *
 * @param level the significance level of the PSI's limit
 */
record GradeMeasures(double level, Recorder out) {
  /** What the grades' shares are shares of, and the metrics that say so. */
  record Basis(
      Metric herfindahl,
      Metric largestShare,
      Metric share,
      Metric variation,
      Metric index,
      Metric initial,
      Metric p) {
    static final Basis OBLIGORS =
        new Basis(
            HERFINDAHL,
            LARGEST_GRADE_SHARE,
            GRADE_SHARE,
            CONCENTRATION_CV,
            CONCENTRATION_INDEX,
            CONCENTRATION_INITIAL,
            CONCENTRATION_P);
    static final Basis EXPOSURE =
        new Basis(
            HERFINDAHL_EXPOSURE,
            LARGEST_GRADE_SHARE_EXPOSURE,
            GRADE_SHARE_EXPOSURE,
            CONCENTRATION_EXPOSURE_CV,
            CONCENTRATION_EXPOSURE_INDEX,
            CONCENTRATION_EXPOSURE_INITIAL,
            CONCENTRATION_EXPOSURE_P);
  }

  /**
   * The concentration of the slice and of each of its periods.
   *
   * @param initial the coefficient of variation to test against, if there is one
   */
  void concentration(Slice slice, Basis basis, Optional<Value> initial) {
    eachTable(slice, (address, table) -> concentration(address, table, basis, initial));
  }

  /** The coefficient of variation of a table, for later ones to be tested against. */
  static Value variation(GradeTable table) {
    return new HerfindahlIndex(amounts(table)).variation();
  }

  private void concentration(
      Address address, GradeTable table, Basis basis, Optional<Value> initial) {
    HerfindahlIndex concentration = new HerfindahlIndex(amounts(table));
    out.put(basis.herfindahl, address, concentration.herfindahl());
    out.put(basis.largestShare, address, concentration.largestShare());
    if (address.has(Coordinate.SEGMENT) && address.has(Coordinate.PERIOD)) {
      return;
    }
    for (int grade = 0; grade < table.size(); grade++) {
      Address at = address.grade(table.names().get(grade));
      out.put(basis.share, at, concentration.share(grade));
      if (basis.equals(Basis.EXPOSURE)) {
        out.put(ORIGINAL_EXPOSURE, at, table.grades().get(grade).observations());
      }
    }
    if (basis.equals(Basis.EXPOSURE)) {
      out.put(ORIGINAL_EXPOSURE, address, table.total().observations());
    }

    out.put(basis.variation, address, concentration.variation());
    out.put(basis.index, address, concentration.index());
    if (initial.isPresent()) {
      Value p = concentration.p(initial.get());
      out.put(basis.initial, address, initial.get());
      out.put(basis.p, address, p);
      if (p.isDefined()) {
        double before = initial.get().number();
        out.caveat(basis.p, address, limit -> powerless(concentration.leastP(before), limit));
      }
    }
  }

  private static String powerless(double leastP, double limit) {
    return leastP < limit
        ? ""
        : "This test could not have failed: no spread over these grades gives a p-value below "
            + Unit.P_VALUE.format(leastP)
            + ".";
  }

  /** The PSI of a held-out slice, and of each of its periods, against the in-sample table. */
  void shift(Slice slice, GradeTable reference) {
    eachTable(
        slice,
        (address, table) -> {
          PopulationStabilityIndex divergence =
              new PopulationStabilityIndex(amounts(reference), amounts(table));
          out.put(PSI, address, divergence.index());
          out.put(PSI_P, address, divergence.p());
          out.put(PSI_LIMIT, address, divergence.limit(level));
          List<String> empty = divergence.oneSided().stream().map(table.names()::get).toList();
          if (!empty.isEmpty()) {
            String text = emptyBins("PSI", "grade", empty);
            out.caveat(PSI, address, text);
            if (!address.has(Coordinate.PERIOD) && !address.has(Coordinate.SEGMENT)) {
              out.note("empty-bin", address, text);
            }
          }
        });
  }

  /** The in-sample table of the slice's own segment, which is empty if that is new. */
  static GradeTable counterpart(Slice slice, List<Slice> development) {
    String segment = slice.address().get(Coordinate.SEGMENT);
    return development.stream()
        .filter(other -> Objects.equals(segment, other.address().get(Coordinate.SEGMENT)))
        .map(Slice::grades)
        .findFirst()
        .orElseGet(() -> GradeTable.empty(slice.grades().names()));
  }

  static String emptyBins(String index, String kind, List<String> names) {
    int shown = Math.min(names.size(), 8);
    return "The "
        + index
        + " counts half an observation where a "
        + kind
        + " is empty in one of the two samples: "
        + String.join("; ", names.subList(0, shown))
        + (shown < names.size() ? "; and " + (names.size() - shown) + " more." : ".");
  }

  private static void eachTable(Slice slice, BiConsumer<Address, GradeTable> action) {
    action.accept(slice.address(), slice.grades());
    for (Cohort cohort : slice.cohorts()) {
      action.accept(slice.address().period(cohort.label()), cohort.grades());
    }
  }

  private static double[] amounts(GradeTable table) {
    return table.grades().stream().mapToDouble(Tally::observations).toArray();
  }
}
