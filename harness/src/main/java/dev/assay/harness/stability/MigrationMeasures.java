package dev.assay.harness.stability;

import static dev.assay.catalogue.StabilityMetrics.MIGRATION_COUNT;
import static dev.assay.catalogue.StabilityMetrics.MIGRATION_HOLM_P;
import static dev.assay.catalogue.StabilityMetrics.MIGRATION_P;
import static dev.assay.catalogue.StabilityMetrics.MIGRATION_RATE;
import static dev.assay.catalogue.StabilityMetrics.MIGRATION_Z;
import static dev.assay.catalogue.StabilityMetrics.MWB_LOWER;
import static dev.assay.catalogue.StabilityMetrics.MWB_UPPER;

import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Segmentation;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.StandardNormal;
import dev.assay.foundation.parts.Merges;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.RunPart;
import dev.assay.harness.tally.CohortPooling;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Follows the obligors of a panel from each period to the one a horizon later. */
record MigrationMeasures(PdRun run, Periods periods, Recorder out) {
  /** Does nothing unless the data is a panel. */
  static void measure(PdRun run, Recorder out) {
    if (run.portfolio().obligors().isPresent()) {
      run.portfolio()
          .periods()
          .ifPresent(periods -> new MigrationMeasures(run, periods, out).measure());
    }
  }

  private void measure() {
    noteGaps();
    Iterator<MigrationTally> tallies =
        run.parts().sum(MigrationMeasures::tally, Merges.each(MigrationTally::merge)).iterator();
    for (RatedModel model : run.models()) {
      for (CohortPooling pooling : run.poolings()) {
        measure(model, pooling, tallies.next());
      }
    }
  }

  /** For each model, each sample. */
  private static List<MigrationTally> tally(RunPart<Portfolio, RatedModel> part) {
    int samples = part.poolings().size();
    return IntStream.range(0, part.models().size() * samples)
        .mapToObj(
            i ->
                MigrationTally.of(
                    part.portfolio(),
                    part.models().get(i / samples).ratings(),
                    part.poolings().get(i % samples)))
        .toList();
  }

  private void noteGaps() {
    int last = periods.labels().size() - 1;
    List<String> unfollowed =
        IntStream.range(0, last)
            .filter(period -> periods.oneHorizonAfter(period) < 0 && !periods.overlap(period, last))
            .mapToObj(periods.labels()::get)
            .toList();
    if (!unfollowed.isEmpty()) {
      int shown = Math.min(unfollowed.size(), 8);
      out.note(
          "migration-gap",
          Address.NONE,
          "The data has no period one horizon after "
              + String.join(", ", unfollowed.subList(0, shown))
              + (shown < unfollowed.size() ? " and " + (unfollowed.size() - shown) + " more" : "")
              + ", so the migration matrices leave those obligors out.");
    }
  }

  private void measure(RatedModel model, CohortPooling pooling, MigrationTally tally) {
    List<String> grades = model.ratings().gradeNames();
    Address address = model.address().sample(pooling.sample().name());
    List<MigrationMatrix> pooled =
        tally.byPeriod().entrySet().stream()
            .filter(entry -> pooling.pools(entry.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    if (!pooled.isEmpty()) {
      MigrationMatrix sum = new MigrationMatrix(grades.size());
      pooled.forEach(sum::merge);
      summary(sum, address);
      cells(sum, grades, address);
    }
    tally.byPeriod().forEach((period, matrix) -> summary(matrix, at(address, period)));
    // The annual report to a supervisor shows the latest year's matrix on its own.
    Map.Entry<Integer, MigrationMatrix> latest = tally.byPeriod().lastEntry();
    if (latest != null && run.poolings().indexOf(pooling) == run.poolings().size() - 1) {
      cells(latest.getValue(), grades, at(address, latest.getKey()));
    }
    for (int i = 0; i < tally.bySegment().size(); i++) {
      Segmentation segments = run.portfolio().segmentations().get(i);
      tally
          .bySegment()
          .get(i)
          .forEach((level, matrix) -> summary(matrix, address.segment(segments.label(level))));
    }
  }

  private Address at(Address address, int period) {
    return address.period(periods.labels().get(period));
  }

  private void summary(MigrationMatrix matrix, Address address) {
    out.put(MWB_UPPER, address, matrix.bandwidth(true));
    out.put(MWB_LOWER, address, matrix.bandwidth(false));
    out.put(MIGRATION_HOLM_P, address, matrix.leastP());
  }

  /** Every cell's count and, unless its row is empty, its rate and z-test. */
  private void cells(MigrationMatrix matrix, List<String> grades, Address address) {
    List<String> columns = new ArrayList<>();
    grades.forEach(
        name -> columns.add(MigrationMatrix.ENDS.contains(name) ? "grade " + name : name));
    columns.addAll(MigrationMatrix.ENDS);
    for (int from = 0; from < grades.size(); from++) {
      double starters = matrix.starters(from);
      for (int to = 0; to < columns.size(); to++) {
        Address cell = address.grade(grades.get(from)).with(Coordinate.TO, columns.get(to));
        out.put(MIGRATION_COUNT, cell, matrix.count(from, to));
        if (starters > 0) {
          out.put(MIGRATION_RATE, cell, matrix.count(from, to) / starters);
        }
        if (starters > 0 && to != from && to < grades.size()) {
          Value z = matrix.z(from, to);
          out.put(MIGRATION_Z, cell, z);
          out.put(MIGRATION_P, cell, z.map(StandardNormal::cdf));
        }
      }
    }
  }
}
