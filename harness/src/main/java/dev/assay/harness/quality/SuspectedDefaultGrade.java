package dev.assay.harness.quality;

import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.population.Sample;
import dev.assay.foundation.Plurals;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Warns of a supplied grade in which everybody defaulted, if nobody says who is in default. */
final class SuspectedDefaultGrade {
  /** A performing grade is allowed this default rate, or that of the riskiest other grade. */
  private static final double PERFORMING_RATE = 0.5;

  private static final double CHANCE = 0.01;

  private SuspectedDefaultGrade() {}

  static void record(PdRun run, Recorder out) {
    if (run.portfolio().inDefault().flag().isPresent()) {
      return;
    }
    for (RatedModel model : run.models()) {
      // A fitted model can put only defaulters in its worst grade by fitting them closely.
      if (model.type().equals("column")) {
        record(model, run.samples(), out);
      }
    }
  }

  private static void record(RatedModel model, List<Sample> samples, Recorder out) {
    GradeTable all =
        samples.stream()
            .map(one -> model.slice(one).grades())
            .reduce(GradeTable::plus)
            .orElseThrow();
    BitSet suspects = suspects(all.grades());
    if (suspects.isEmpty()) {
      return;
    }
    StringBuilder text =
        new StringBuilder(
            "In model %s, all %s in %s %s defaulted, and are tested as performing."
                .formatted(
                    model.name(),
                    Plurals.of((long) observations(all.grades(), suspects), "observation"),
                    suspects.cardinality() == 1 ? "grade" : "grades",
                    suspects.stream()
                        .mapToObj(grade -> InvalidRows.quote(all.names().get(grade)))
                        .collect(Collectors.joining(", "))));
    text.append(" If they were in default already, say so with data.in-default;")
        .append(" if nobody was, set that to false.");
    for (Sample sample : samples) {
      List<Tally> grades = model.slice(sample).grades().grades();
      if (observations(grades, suspects) > 0) {
        text.append(
            " On %s, the AUC of the grades is %s with them and %s without."
                .formatted(sample.name(), auc(grades, new BitSet()), auc(grades, suspects)));
      }
    }
    out.warning("suspected-default-grade", Address.NONE, text.toString());
  }

  /** The worst grades count together, since a scale may have several grades of default. */
  private static BitSet suspects(List<Tally> grades) {
    List<Tally> performing = grades.stream().filter(SuspectedDefaultGrade::hasSurvivors).toList();
    double rate =
        performing.stream().mapToDouble(Tally::defaultRate).reduce(PERFORMING_RATE, Math::max);
    BitSet suspects = new BitSet();
    BitSet worst = new BitSet();
    for (int i = 0; i < grades.size() && !performing.isEmpty(); i++) {
      Tally grade = grades.get(i);
      if (hasSurvivors(grade)) {
        worst.clear();
      } else if (!grade.isEmpty()) {
        worst.set(i);
        suspects.set(i, Math.pow(rate, grade.observations()) < CHANCE);
      }
    }
    if (Math.pow(rate, observations(grades, worst)) < CHANCE) {
      suspects.or(worst);
    }
    return suspects;
  }

  private static boolean hasSurvivors(Tally grade) {
    return grade.defaults() < grade.observations();
  }

  private static double observations(List<Tally> grades, BitSet chosen) {
    return chosen.stream().mapToDouble(grade -> grades.get(grade).observations()).sum();
  }

  private static String auc(List<Tally> grades, BitSet leftOut) {
    double survivors = 0;
    double defaults = 0;
    double concordant = 0;
    for (int i = leftOut.nextClearBit(0); i < grades.size(); i = leftOut.nextClearBit(i + 1)) {
      Tally grade = grades.get(i);
      double tied = grade.observations() - grade.defaults();
      concordant += grade.defaults() * (survivors + tied / 2);
      survivors += tied;
      defaults += grade.defaults();
    }
    double pairs = survivors * defaults;
    return pairs == 0 ? "undefined" : String.format(Locale.ROOT, "%.3f", concordant / pairs);
  }
}
