package dev.assay.harness.stability;

import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_PSI;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_PSI_SCORES;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Segmentation;
import dev.assay.datasets.target.InDefault;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.parts.Merges;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.pd.tally.Cohort;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.RunPart;
import dev.assay.harness.tally.CohortPooling;
import dev.assay.models.fitted.RatingSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * Compares today's book, which is every performing row of the data's last period, whether or not
 * its outcome is known, with the development rows of earlier periods.
 */
record Representativeness(double level, Recorder out) {
  /**
   * Does nothing unless there are earlier development rows.
   *
   * @param development the bins of all development rows, if they have been found
   */
  void measure(PdRun run, Optional<InputBins> development) {
    List<String> periods = run.portfolio().periods().map(Periods::labels).orElse(List.of());
    if (periods.size() < 2) {
      return;
    }
    CohortPooling pooling = run.pooling(run.development());
    // The latest cohort of a sample is always pooled.
    boolean same = !pooling.holds(periods.size() - 1);
    if (pooling.cohorts() == (same ? 0 : 1)) {
      return;
    }
    Parts.Job<RunPart<Portfolio, RatedModel>, int[]> reference =
        same ? Representativeness::development : Representativeness::earlierRows;
    InputBins.Comparison inputs =
        development
            .filter(bins -> same)
            .orElseGet(() -> new InputBins(run, reference))
            .against(Representativeness::book);
    Iterator<double[]> before =
        run.parts().sum(part -> segments(part, reference), Merges.each(Merges::add)).iterator();
    Iterator<double[]> now =
        run.parts().sum(Representativeness::mixes, Merges.each(Merges::add)).iterator();
    String today = periods.get(periods.size() - 1);
    for (RatedModel model : run.models()) {
      Address address = model.address().period(today);
      double[] earlier = earlier(model.slice(run.development()), periods.size() - 1);
      put(ShiftMetrics.BOOK_GRADES, address, new PopulationStabilityIndex(earlier, now.next()));
      for (RatingSystem.Input input : model.system().inputs()) {
        put(ShiftMetrics.BOOK_INPUTS, address.variable(input.name()), inputs.of(input.need()));
        inputs.noteSharedValues(input, address.variable(input.name()), out);
      }
    }
    new ScoreShifts(run, reference, level)
        .measure(
            REPRESENTATIVENESS_PSI,
            REPRESENTATIVENESS_PSI_SCORES,
            at -> at.period(today),
            Representativeness::book,
            out);
    for (Segmentation segments : run.portfolio().segmentations()) {
      Address address = Address.NONE.period(today).variable(segments.name());
      put(ShiftMetrics.BOOK_MIX, address, new PopulationStabilityIndex(before.next(), now.next()));
    }
  }

  /** The obligors in each grade, over the pooled cohorts before the last period. */
  private static double[] earlier(Slice development, int last) {
    double[] obligors = new double[development.grades().size()];
    for (Cohort cohort : development.pooledCohorts()) {
      for (int grade = 0; cohort.period() < last && grade < obligors.length; grade++) {
        obligors[grade] += cohort.grades().grades().get(grade).observations();
      }
    }
    return obligors;
  }

  /** The obligors of the book by each model's grades, and then by each segmentation. */
  private static List<double[]> mixes(RunPart<Portfolio, RatedModel> part) {
    int[] rows = book(part);
    Outcomes outcomes = part.portfolio().outcomes();
    List<double[]> mixes = new ArrayList<>();
    for (RatedModel model : part.models()) {
      int[] grades = model.ratings().grades();
      mixes.add(
          StabilityBins.count(rows, model.ratings().gradeNames().size(), r -> grades[r], outcomes));
    }
    mixes.addAll(segments(part, Representativeness::book));
    return mixes;
  }

  /** The obligors of these rows by each segmentation. */
  private static List<double[]> segments(
      RunPart<Portfolio, RatedModel> part, Parts.Job<RunPart<Portfolio, RatedModel>, int[]> rows) {
    Outcomes outcomes = part.portfolio().outcomes();
    return part.portfolio().segmentations().stream()
        .map(Segmentation::values)
        .map(
            values ->
                StabilityBins.count(rows.run(part), values.levels().size(), values::code, outcomes))
        .toList();
  }

  static int[] development(RunPart<Portfolio, RatedModel> part) {
    return part.pooling(part.development()).rows();
  }

  private static int[] earlierRows(RunPart<Portfolio, RatedModel> part) {
    Periods periods = part.portfolio().periods().orElseThrow();
    int last = periods.labels().size() - 1;
    int[] rows = development(part).clone();
    int size = 0;
    for (int row : rows) {
      rows[size] = row;
      size += periods.of(row) == last ? 0 : 1;
    }
    return size == rows.length ? rows : Arrays.copyOf(rows, size);
  }

  private static int[] book(RunPart<Portfolio, RatedModel> part) {
    Periods periods = part.portfolio().periods().orElseThrow();
    int[] rows = periods.rowsIn(periods.labels().size() - 1);
    InDefault inDefault = part.portfolio().inDefault();
    return inDefault.isEmpty()
        ? rows
        : Arrays.stream(rows).filter(row -> !inDefault.has(row)).toArray();
  }

  private void put(ShiftMetrics metrics, Address address, PopulationStabilityIndex divergence) {
    out.put(metrics.index(), address, divergence.index());
    out.put(metrics.limit(), address, divergence.limit(level));
    out.put(metrics.p(), address, divergence.p());
    if (!divergence.oneSided().isEmpty()) {
      out.caveat(
          metrics.index(),
          address,
          "A bin that is empty on one side counts half an observation there.");
    }
  }
}
