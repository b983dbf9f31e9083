package dev.assay.harness.quality;

import static dev.assay.catalogue.QualityMetrics.UNSCORED_DEFAULT_RATE;
import static dev.assay.catalogue.QualityMetrics.UNSCORED_DEFAULT_RATE_RATIO;
import static dev.assay.catalogue.QualityMetrics.UNSCORED_DEFAULT_SHARE;

import dev.assay.catalogue.Unit;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.pd.run.PdAnalysis;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.PdSubject;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;

/** Who is left untested, and whether those that a model cannot score are like the rest. */
public final class UnscoredAnalysis implements PdSubject {

  /** A warning needs this many defaults among the unscored, and this many standard errors. */
  private static final int FEWEST_DEFAULTS = 5;

  private static final double STANDARD_ERRORS = 3;

  @Override
  public PdAnalysis configure(Setting suite) {
    return UnscoredAnalysis::record;
  }

  private static void record(PdRun run, Recorder out) {
    for (RatedModel model : run.models()) {
      for (Sample sample : run.samples()) {
        record(model.name(), sample.name(), model.slice(sample).grades(), out);
      }
    }
    UntestedShares.record(run, out);
    SuspectedDefaultGrade.record(run, out);
  }

  private static void record(String model, String sample, GradeTable table, Recorder out) {
    Address at = Address.model(model).sample(sample);
    Tally scored = table.total();
    Tally unscored = table.unscored();
    Tally all = scored.plus(unscored);
    out.put(
        UNSCORED_DEFAULT_SHARE,
        at,
        CellSums.of(unscored.defaults(), all.defaults(), "no defaults"));
    if (unscored.isEmpty()) {
      return;
    }
    double rate = unscored.defaultRate();
    double scoredRate = scored.defaults() / scored.observations();
    out.put(UNSCORED_DEFAULT_RATE, at, rate);
    out.put(
        UNSCORED_DEFAULT_RATE_RATIO,
        at,
        CellSums.of(rate, scoredRate, "no scored observation defaulted"));
    double pooled = all.defaultRate();
    double error =
        Math.sqrt(
            pooled * (1 - pooled) * (1 / scored.observations() + 1 / unscored.observations()));
    if (unscored.defaults() >= FEWEST_DEFAULTS && rate - scoredRate > STANDARD_ERRORS * error) {
      out.warning(
          "unscored-riskier",
          at,
          "On "
              + sample
              + ", the observations that "
              + model
              + " cannot score default at "
              + Unit.RATE.format(rate)
              + ", against "
              + Unit.RATE.format(scoredRate)
              + " for the rest. Its figures describe the safer part of the book.");
    }
  }
}
