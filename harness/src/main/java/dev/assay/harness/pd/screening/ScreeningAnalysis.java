package dev.assay.harness.pd.screening;

import static dev.assay.catalogue.ScreeningMetrics.READING_LEVEL;

import dev.assay.datasets.population.Sample;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.pd.calibration.CalibrationSample;
import dev.assay.harness.pd.calibration.CohortGroup;
import dev.assay.harness.pd.calibration.CreditCycle;
import dev.assay.harness.pd.calibration.SignificanceLevel;
import dev.assay.harness.pd.run.PdAnalysis;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.PdSubject;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.stability.InitialValues;
import java.util.List;
import java.util.Optional;

/** The segments, latest period and drift of each judged sample, with their number allowed for. */
public final class ScreeningAnalysis implements PdSubject {
  @Override
  public PdAnalysis configure(Setting suite) {
    CreditCycle cycle = CreditCycle.read(suite);
    Optional<Double> initialAuc = InitialValues.read(suite).auc();
    double level = SignificanceLevel.readingLevel(suite);
    return (run, out) -> {
      out.put(READING_LEVEL, Address.NONE, level);
      for (RatedModel model : run.models()) {
        CreditCycle.Allowance allowance = cycle.allowance(model, run);
        Optional<Double> initial =
            initialAuc.filter(auc -> model.name().equals(run.championName()));
        for (Sample sample : run.heldOut().isEmpty() ? run.samples() : run.heldOut()) {
          screen(model, sample, run, allowance, initial, out);
        }
        if (model.ratings().hasPds() && !cycle.isSet() && allowance.estimate().isMeasurable()) {
          new SecondOpinions(allowance, out).offer(model, run);
        }
      }
    };
  }

  private static void screen(
      RatedModel model,
      Sample sample,
      PdRun run,
      CreditCycle.Allowance allowance,
      Optional<Double> initialAuc,
      Recorder out) {
    List<Slice> slices = model.slices(sample);
    Slice whole = slices.get(0);
    List<CohortGroup> groups =
        CohortGroup.of(whole.pooledCohorts(), CalibrationSample.overlap(run.portfolio()));
    List<Look> looks = Look.all(slices, groups, CalibrationSample.overlap(run.portfolio()));
    if (model.ratings().hasPds()) {
      new CalibrationScreen(allowance, out).measure(whole.address(), looks);
    }
    RankingScreen ranking = new RankingScreen(out);
    ranking.support(whole);
    ranking.weakParts(whole.address(), looks);
    ranking.fall(slices, groups);
    initialAuc.ifPresent(initial -> ranking.againstInitial(whole, looks, initial));
    PopulationScreen population = new PopulationScreen(out);
    population.drift(
        slices, groups, run.heldOut().isEmpty() ? List.of() : model.slices(run.development()));
    population.unscored(whole.address(), looks);
  }
}
