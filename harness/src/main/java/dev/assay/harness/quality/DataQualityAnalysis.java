package dev.assay.harness.quality;

import static dev.assay.catalogue.QualityMetrics.REPEATED_ROWS;

import dev.assay.catalogue.Metric;
import dev.assay.datasets.population.Population;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.target.Portfolio;
import dev.assay.harness.pd.run.PdAnalysis;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.PdSubject;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.RunData;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The state of the data: how it was read, its samples, and its gaps, extremes and repeats. */
public final class DataQualityAnalysis implements PdSubject {
  /** Metrics that rows in parts give only if {@code data.id} keeps equal rows together. */
  public static final List<Metric> LOCAL_ONLY = List.of(REPEATED_ROWS);

  @Override
  public PdAnalysis configure(Setting suite) {
    Setting exposures = suite.get("capital").get("exposures");
    boolean flagElsewhere = exposures.isMapping() && exposures.get("in-default").isPresent();
    return new PdAnalysis() {
      @Override
      public boolean needsOutcomes() {
        return false;
      }

      @Override
      public Optional<BiConsumer<RunData<Portfolio>, Recorder>> withoutModels() {
        return Optional.of(this::onData);
      }

      @Override
      public boolean standsAlone() {
        return true;
      }

      @Override
      public void measure(PdRun run, Recorder out) {
        onData(run, out);
      }

      private void onData(RunData<Portfolio> run, Recorder out) {
        DataQualityAnalysis.measure(run, out);
        if (flagElsewhere) {
          DefaultStates.warnOfFlagElsewhere(run.portfolio(), out);
        }
      }
    };
  }

  private static void measure(RunData<Portfolio> run, Recorder out) {
    Portfolio portfolio = run.portfolio();
    DetectionRecorder.record(portfolio.detections(), out);
    for (Population.Remark remark : portfolio.remarks()) {
      if (remark.warning()) {
        out.warning(remark.code(), Address.NONE, remark.text());
      } else {
        out.note(remark.code(), Address.NONE, remark.text());
      }
    }
    List<ProfiledVariable> variables = ProfiledVariable.of(run);
    boolean repeatsMeet = !run.isDistributed() || portfolio.obligors().isPresent();
    Tallies tallies = run.sum(part -> Tallies.of(part, variables, repeatsMeet), Tallies::plus);
    SamplePeriodCells strata = new SamplePeriodCells(portfolio);
    tallies.sizes.record(portfolio, strata, out);
    ColumnProfile.record(tallies.columns, strata, out);
    tallies.rows.record(portfolio, repeatsMeet, out);
    tallies.flag.record(out);
    tallies.states.record(portfolio, out);
  }

  /** All that is counted in one part. */
  private record Tallies(
      SampleSizes sizes,
      List<ColumnProfile> columns,
      RowChecks rows,
      FlagWithCounts flag,
      DefaultStates states)
      implements Serializable {
    static Tallies of(Portfolio portfolio, List<ProfiledVariable> variables, boolean repeats) {

      SamplePeriodCells strata = new SamplePeriodCells(portfolio);
      int[] cells = strata.cells(portfolio);
      SampleSizes sizes = new SampleSizes(portfolio, cells, strata.size());
      return new Tallies(
          sizes,
          variables.stream()
              .map(variable -> new ColumnProfile(variable, portfolio, cells, sizes.counts()))
              .toList(),
          RowChecks.of(portfolio, variables, repeats),
          FlagWithCounts.of(portfolio, variables),
          DefaultStates.of(portfolio));
    }

    Tallies plus(Tallies other) {
      for (int i = 0; i < columns.size(); i++) {
        columns.get(i).add(other.columns.get(i));
      }

      sizes.add(other.sizes);
      return new Tallies(
          sizes, columns, rows.plus(other.rows), flag.plus(other.flag), states.plus(other.states));
    }
  }
}
