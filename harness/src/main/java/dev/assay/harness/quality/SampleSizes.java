package dev.assay.harness.quality;

import static dev.assay.catalogue.QualityMetrics.DEFAULTS_READ;
import static dev.assay.catalogue.QualityMetrics.LEFT_OUT_SHARE;
import static dev.assay.catalogue.QualityMetrics.OBSERVATIONS_READ;
import static dev.assay.catalogue.QualityMetrics.SAMPLE_DEFAULTS;
import static dev.assay.catalogue.QualityMetrics.SAMPLE_DEFAULT_RATE;
import static dev.assay.catalogue.QualityMetrics.SAMPLE_OBLIGORS;
import static dev.assay.catalogue.QualityMetrics.SAMPLE_OBSERVATIONS;
import static dev.assay.catalogue.QualityMetrics.UNKNOWN_OUTCOME_SHARE;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.population.Waterfall;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import java.io.Serializable;
import java.util.List;

/** What each sample holds before any model has scored it, and what is in no sample. */
final class SampleSizes implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double[] counts;
  private final double[] defaults;
  private final double[] obligors;
  private double unknown;

  /** The default events, if rows can be traced to them. */
  private double events;

  SampleSizes(Portfolio portfolio, int[] cells, int size) {
    Outcomes outcomes = portfolio.outcomes();
    counts = new double[size];
    defaults = new double[size];
    for (int row = 0; row < cells.length; row++) {
      counts[cells[row]] += outcomes.count(row);
      if (Double.isNaN(outcomes.defaults(row))) {
        unknown += outcomes.count(row);
        continue;
      }
      defaults[cells[row]] += outcomes.defaults(row);
    }
    events = hasEvents(portfolio) ? portfolio.defaultEvents().count() : 0;
    obligors =
        portfolio.samples().stream()
            .mapToDouble(sample -> portfolio.obligorsOf(sample).cardinality())
            .toArray();
  }

  private static boolean hasEvents(Portfolio portfolio) {
    return portfolio.hasOutcomes()
        && !portfolio.outcomes().counted()
        && portfolio.obligors().isPresent()
        && portfolio.periods().isPresent();
  }

  /** The obligors in each cell. */
  double[] counts() {
    return counts;
  }

  void add(SampleSizes other) {
    CellSums.add(counts, other.counts);
    CellSums.add(defaults, other.defaults);
    CellSums.add(obligors, other.obligors);
    events += other.events;
    unknown += other.unknown;
  }

  void record(Portfolio portfolio, SamplePeriodCells strata, Recorder out) {
    List<SamplePeriodCells.Group> periods =
        strata.periodsOfSamples().stream().filter(group -> group.sum(counts) > 0).toList();
    for (List<SamplePeriodCells.Group> groups : List.of(strata.samples(), periods)) {
      for (SamplePeriodCells.Group group : groups) {
        out.put(SAMPLE_OBSERVATIONS, group.address, group.sum(counts));
        if (portfolio.hasOutcomes()) {
          out.put(SAMPLE_DEFAULTS, group.address, group.sum(defaults));
          out.put(
              SAMPLE_DEFAULT_RATE,
              group.address,
              CellSums.of(group.sum(defaults), group.sum(counts), "no observations"));
        }
      }
    }
    for (int i = 0; portfolio.obligors().isPresent() && i < obligors.length; i++) {
      out.put(SAMPLE_OBLIGORS, Address.NONE.sample(portfolio.samples().get(i).name()), obligors[i]);
    }
    leftOut(portfolio.waterfall(), portfolio.rowsSkipped(), out);
    Waterfall.Headcount read = portfolio.waterfall().total();
    out.put(OBSERVATIONS_READ, Address.NONE, (double) read.observations());
    if (portfolio.hasOutcomes()) {
      out.put(
          DEFAULTS_READ, Address.NONE, hasEvents(portfolio) ? events : (double) read.defaults());
      double all = strata.groups().get(0).sum(counts);
      out.put(UNKNOWN_OUTCOME_SHARE, Address.NONE, CellSums.of(unknown, all, "no observations"));
    }
  }

  private static void leftOut(Waterfall waterfall, long skipped, Recorder out) {
    List<Waterfall.Step> steps =
        waterfall.steps().stream().filter(step -> !step.sample() && step.rows() > 0).toList();
    long rows = steps.stream().mapToLong(Waterfall.Step::rows).sum() - skipped;
    out.put(LEFT_OUT_SHARE, Address.NONE, (double) rows / (double) (waterfall.read() - skipped));
    if (!steps.isEmpty()) {
      List<String> reasons =
          steps.stream().map(step -> Plurals.of(step.rows()) + " (" + step.label() + ")").toList();
      out.note(
          "rows-left-out",
          Address.NONE,
          "Of "
              + Plurals.of(waterfall.read(), "row")
              + ", some are in no sample: "
              + String.join(", ", reasons)
              + ".");
    }
  }
}
