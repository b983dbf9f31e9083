package dev.assay.harness.modelling;

import static dev.assay.catalogue.ModellingMetrics.AIC;
import static dev.assay.catalogue.ModellingMetrics.LOG_LIKELIHOOD;
import static dev.assay.catalogue.ModellingMetrics.MCFADDEN_R2;

import dev.assay.catalogue.Listings;
import dev.assay.datasets.population.PdHorizon;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.pd.run.PdAnalysis;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.PdSubject;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Attachment;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.Run;
import dev.assay.models.fit.FitAttempt;
import dev.assay.models.fitted.InputWarningCounts;
import java.util.List;
import java.util.stream.IntStream;

/** What fitting found: coefficients, diagnostics and the screening of inputs. */
public final class ModellingAnalysis implements PdSubject {
  @Override
  public PdAnalysis configure(Setting suite) {
    ModelHorizons horizons = new ModelHorizons(suite);
    return new PdAnalysis() {
      @Override
      public boolean needsOutcomes() {
        return false;
      }

      @Override
      public void measure(PdRun run, Recorder out) {
        run.models().forEach(model -> save(model, horizons, out));
        List<InputWarningCounts> sightings = sightings(run);
        for (int index = 0; index < run.models().size(); index++) {
          RatedModel model = run.models().get(index);
          run.progress().step("Describing " + model.name());
          model
              .system()
              .describe(sightings.get(index), new DiagnosticsRecorder(out, model.address()));
          run.candidates()
              .baseOf(model.name())
              .ifPresent(
                  base ->
                      out.listing(
                          Listings.BASE_MODEL,
                          model.address(),
                          List.of(new Listings.BaseModel(base))));
          warnOfHorizon(model, horizons, run, out);
          if (model.system().zones().isPresent()) {
            AltmanZones.measure(index, run, out);
          }
        }
        for (FitAttempt.Failed failure : run.failures()) {
          if (List.of("logit", "probit").contains(failure.type())) {
            out.undefined(
                List.of(LOG_LIKELIHOOD, AIC, MCFADDEN_R2),
                Address.model(failure.name()),
                Run.reason(failure));
          }
        }
      }
    };
  }

  private static void save(RatedModel model, ModelHorizons horizons, Recorder out) {
    horizons
        .of(model.name())
        .filter(horizon -> model.ratings().hasPds())
        .map(model.system()::json)
        .orElseGet(model.system()::json)
        .ifPresent(
            json ->
                out.attach(
                    new Attachment("models", model.name() + ".json", file -> file.write(json))));
  }

  private static void warnOfHorizon(
      RatedModel model, ModelHorizons horizons, PdRun run, Recorder out) {
    PdHorizon own = horizons.of(model.name()).orElse(horizons.suite());
    if (!own.equals(horizons.suite())
        && model.ratings().hasPds()
        && run.portfolio().hasOutcomes()) {
      out.warning(
          "other-horizon",
          model.address(),
          "The saved model's PDs cover "
              + own.text()
              + ", but they are tested against the defaults of "
              + horizons.suite().text()
              + ". Correct data.horizon, or calibrate the model.");
    }
  }

  private static List<InputWarningCounts> sightings(PdRun run) {
    return run.parts()
        .sum(
            part ->
                part.models().stream()
                    .map(
                        model ->
                            model
                                .system()
                                .countInputWarnings(
                                    part.portfolio().table(), part.portfolio().outcomes()))
                    .toList(),
            (first, second) ->
                IntStream.range(0, first.size())
                    .mapToObj(i -> first.get(i).plus(second.get(i)))
                    .toList());
  }
}
