package dev.assay.harness.pd.fit;

import dev.assay.datasets.Progress;
import dev.assay.datasets.population.DistributedPopulation;
import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.engine.FittedModels;
import dev.assay.harness.engine.RunBuilder;
import dev.assay.harness.engine.TargetModels;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.run.Run;
import dev.assay.harness.run.RunPart;
import dev.assay.models.fit.Candidates;
import dev.assay.models.fit.FitAttempt;
import dev.assay.models.fitted.PortableModel;
import dev.assay.models.fitted.RatingSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The PD models of a suite, as the engine runs them. */
public record PdModels(Candidates candidates, String champion)
    implements TargetModels<Portfolio, RatedModel, PdRun> {
  @Override
  public List<String> names() {
    return candidates.names();
  }

  @Override
  public FittedModels<Portfolio, RatedModel> fit(Portfolio portfolio, Progress progress) {
    return fitted(candidates.fit(portfolio, progress), PerformingRows::rate);
  }

  @Override
  public FittedModels<Portfolio, RatedModel> fit(
      DistributedPopulation<Portfolio> rows, Progress progress) {
    return fitted(
        candidates.fit(rows.parts(), rows.outline(), PerformingRows::of, progress),
        PerformingRows::rate);
  }

  @Override
  public PdRun complete(Run<Portfolio, RatedModel> run, Parts<Portfolio> rows) {
    return tallied(PerformingRows.withoutDefaultGrades(run, candidates, rows));
  }

  @Override
  public Map<String, Long> seeds() {
    return candidates.seeds();
  }

  @Override
  public List<InputFile> inputs() {
    return candidates.inputs();
  }

  /** The run with the rows in default rated like any other, and their grades on the scales. */
  public PdRun ratedInFull(PdRun run) {
    Portfolio portfolio = run.portfolio();
    if (!run.isDistributed()) {
      List<RatedModel> models =
          run.models().stream()
              .map(model -> new FitAttempt.Fitted(model.name(), model.type(), model.system()))
              .map(fitted -> everyRow(fitted, portfolio))
              .toList();
      return tallied(run.withModels(models));
    }
    // Parts agree on their grades only through fitting, which here learns nothing new.
    Parts<Portfolio> parts = run.parts().map(RunPart::portfolio);
    FittedModels<Portfolio, RatedModel> fitted =
        fitted(candidates.fit(parts, portfolio, Progress.SILENT), PdModels::everyRow);
    PdRun full =
        tallied(
            RunBuilder.inParts(
                fitted, champion, new DistributedPopulation<>(portfolio, parts), run.progress()));
    parts.release();
    return full;
  }

  private PdRun tallied(Run<Portfolio, RatedModel> run) {
    return new PdRun(GradeTallies.added(run), candidates);
  }

  private static RatedModel everyRow(FitAttempt.Fitted fitted, Portfolio portfolio) {
    return new RatedModel(
        fitted.name(),
        fitted.type(),
        fitted.system(),
        fitted.system().rate(portfolio.table()),
        Map.of());
  }

  private static FittedModels<Portfolio, RatedModel> fitted(
      List<FitAttempt> attempts, Parts.Join<FitAttempt.Fitted, Portfolio, RatedModel> rate) {
    List<FittedModels.Predictor<Portfolio, RatedModel>> raters = new ArrayList<>();
    List<FitAttempt.Failed> failures = new ArrayList<>();
    for (FitAttempt attempt : attempts) {
      if (attempt instanceof FitAttempt.Fitted fitted) {
        raters.add(new Rater(fitted, rate));
      } else {
        failures.add((FitAttempt.Failed) attempt);
      }
    }
    return new FittedModels<>(raters, failures);
  }

  private record Rater(
      FitAttempt.Fitted fitted, Parts.Join<FitAttempt.Fitted, Portfolio, RatedModel> rate)
      implements FittedModels.Predictor<Portfolio, RatedModel> {
    @Override
    public RatedModel predict(Portfolio rows) {
      return rate.run(fitted, rows);
    }

    @Override
    public Parts.Job<Portfolio, RatedModel> portable() {
      // The job may capture only what can be serialised, which this record cannot.
      String name = fitted.name();
      String type = fitted.type();
      PortableModel<RatingSystem> system = fitted.system().portable();
      Parts.Join<FitAttempt.Fitted, Portfolio, RatedModel> rating = rate;
      return rows -> rating.run(new FitAttempt.Fitted(name, type, system.open()), rows);
    }
  }
}
