package dev.assay.harness.stability;

import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.pd.tally.Cohort;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.pd.tally.Tally;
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
  /** What the grades' shares are shares of, as the end of the metrics' names. */
  enum Basis {
    OBLIGORS(""),
    EXPOSURE(".exposure");

    private final String suffix;

    Basis(String suffix) {
      this.suffix = suffix;
    }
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
    out.put("herfindahl" + basis.suffix, address, concentration.herfindahl());
    out.put("largest-grade-share" + basis.suffix, address, concentration.largestShare());
    if (address.has(Coordinate.SEGMENT) && address.has(Coordinate.PERIOD)) {
      return;
    }
    for (int grade = 0; grade < table.size(); grade++) {
      Address at = address.grade(table.names().get(grade));
      out.put("grade-share" + basis.suffix, at, concentration.share(grade));
      if (basis == Basis.EXPOSURE) {
        out.put("original-exposure", at, table.grades().get(grade).observations());
      }
    }
    if (basis == Basis.EXPOSURE) {
      out.put("original-exposure", address, table.total().observations());
    }
    String name = "concentration" + basis.suffix;
    out.put(name + ".cv", address, concentration.variation());
    out.put(name + ".index", address, concentration.index());
    if (initial.isPresent()) {
      Value p = concentration.p(initial.get());
      out.put(name + ".initial", address, initial.get());
      out.put(name + ".p", address, p);
      if (p.isDefined()) {
        double before = initial.get().number();
        out.caveat(name + ".p", address, limit -> powerless(concentration.leastP(before), limit));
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
          out.put("psi", address, divergence.index());
          out.put("psi.p", address, divergence.p());
          out.put("psi.limit", address, divergence.limit(level));
          List<String> empty = divergence.oneSided().stream().map(table.names()::get).toList();
          if (!empty.isEmpty()) {
            String text = emptyBins("PSI", "grade", empty);
            out.caveat("psi", address, text);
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
