package dev.assay.models.fit;

import dev.assay.catalogue.Listings;
import dev.assay.datasets.Table;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.target.DefaultDefinition.SuppliedPd;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.SpellingSuggestions;
import dev.assay.foundation.parts.Parts;
import dev.assay.models.FitException;
import dev.assay.models.FittedScorer;
import dev.assay.models.Scorer;
import dev.assay.models.Scores;
import dev.assay.models.fitted.FittedModel;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.fitted.SuppliedOutputs;
import dev.assay.models.keys.ModelKeys;
import dev.assay.models.scale.RatingScale;
import dev.assay.models.scale.ScaleRule;
import dev.assay.models.scale.ScoredRows;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One entry of a suite's {@code models}. */
record Candidate(
    String name,
    String type,
    Scorer scorer,
    ScaleRule scale,
    @Nullable CentralTendencyCalibration calibration,
    Setting setting) {

  static Candidate read(
      Setting model,
      Setting statements,
      ScorerTypes types,
      ScaleRule shared,
      List<String> earlier) {
    String type = model.get("type").oneOf(types.names());
    String name = model.optional("name", Setting::text).orElse(type);
    if (name.isBlank() || earlier.stream().anyMatch(name::equalsIgnoreCase)) {
      throw model
          .get("name")
          .error("\"" + name + "\" is blank or taken already. Give each model a name of its own.");
    }
    Scorer scorer = types.configure(type, model.reserving(ModelKeys.COMMON.names()), statements);
    if (scorer instanceof BuiltInScorer builtIn) {
      String base = builtIn.base().orElse(null);
      if (base != null && !earlier.contains(base)) {
        throw model
            .get("base")
            .error(
                "no model before this one is named \""
                    + base
                    + "\"."
                    + SpellingSuggestions.suggestion(base, earlier)
                    + " List the base first.");
      }
      if (builtIn.hasScale() && model.get("scale").isPresent()) {
        throw model.get("scale").error("this type of model brings its own grades. Remove the key.");
      }
    }
    ScaleRule scale = model.optional("scale", ScaleRule::new).orElse(shared);
    CentralTendencyCalibration calibration =
        model.optional("calibrate", CentralTendencyCalibration::read).orElse(null);
    return new Candidate(name, type, scorer, scale, calibration, model);
  }

  SuppliedOutputs supplied() {
    return scorer instanceof BuiltInScorer builtIn ? builtIn.supplied() : SuppliedOutputs.NOTHING;
  }

  /** Where the data can give this model a PD of 1: in a column, or by a grade that is listed so. */
  Optional<SuppliedPd> suppliedPd() {
    SuppliedOutputs columns = supplied();
    if (columns.pd() != null) {
      return Optional.of(new SuppliedPd(name, columns.pd(), List.of()));
    }
    RatingScale master = scale.master().orElse(null);
    double[] pds = master == null ? null : master.pds().orElse(null);
    if (master == null || pds == null || columns.grades().isEmpty()) {
      return Optional.empty();
    }
    List<String> certain =
        IntStream.range(0, pds.length)
            .filter(i -> pds[i] == 1)
            .mapToObj(master.names()::get)
            .toList();
    return certain.isEmpty()
        ? Optional.empty()
        : Optional.of(new SuppliedPd(name, columns.grades().get(0), certain));
  }

  /** The same, knowing which of its supplied grades stand for default in this data. */
  Candidate withDefaultGradesOf(Parts<Portfolio> parts) {
    if (!(scorer instanceof BuiltInScorer builtIn) || !scale.byCohort()) {
      return this;
    }
    Scorer knowing = builtIn.withDefaultGrades(DefaultGrades.of(supplied().grades(), parts));
    return new Candidate(name, type, knowing, scale, calibration, setting);
  }

  void refuseIfItNeedsOutcomes() {
    boolean fittedScale = !(scorer instanceof BuiltInScorer builtIn && builtIn.hasScale());
    if (scorer.learns()
        || (fittedScale && scale.needsOutcomes())
        || (calibration != null && calibration.toObserved())) {
      throw setting.error(
          "model " + name + " learns from defaults, but the suite has none. Set data.default.");
    }
  }

  FitAttempt fit(DevelopmentSample development) {
    return attempt(() -> system(development), development.table());
  }

  /** The table gives the definitions of derived columns. */
  FitAttempt attempt(Supplier<RatingSystem> fitting, Table table) {
    try {
      // The saved text is made later, and a view of no rows keeps no list of them alive till then.
      return new FitAttempt.Fitted(
          name, type, fitting.get().named(name, type, table.select(new int[0])));
    } catch (FitException e) {
      return new FitAttempt.Failed(name, type, e.getMessage());
    }
  }

  private RatingSystem system(DevelopmentSample development) {
    FittedScorer fitted =
        scorer instanceof BuiltInScorer
            ? scorer.fit(development)
            : CustomScorer.fit(scorer, name, development);
    if (fitted instanceof RatingSystem system) {
      return calibration == null ? system : calibration.applyTo(system, development);
    }
    FittedModel model = (FittedModel) fitted;
    if (calibration != null) {
      model = calibration.applyTo(model, development);
    }
    DevelopmentSample.ScoredModel unscaled = development.unscaled(model);
    Scores scores = unscaled.scores();
    double rate = calibration == null ? Double.NaN : calibration.statedRate();
    boolean hasPds = scores.pds().isPresent();
    Parts<ScoredRows> scored = Parts.of(List.of(ScoredRows.of(scores, development.outcomes())));
    return scaled(unscaled.model(), scale.fit(scored, hasPds, model.ownPds(), rate), hasPds);
  }

  RatingSystem scaled(FittedModel model, ScaleRule.FittedScale fittedScale, boolean hasPds) {
    RatingSystem system = RatingSystem.of(model, fittedScale.scale());
    String pds = hasPds || scale.byCohort() ? scale.pdMethod() : "none";
    Listings.ScaleMethod method =
        new Listings.ScaleMethod(scale.method(), model.ownPds() ? "own" : pds);
    return system.with(
        system
            .description()
            .withFittedHere(system.fittedHere() || (scale.byCohort() && !model.ownPds()))
            .withDiagnostics(out -> out.listing(Listings.SCALE, List.of(method)))
            .withDiagnostics(fittedScale.scale().diagnostics(hasPds))
            .withDiagnostics(fittedScale.diagnostics()));
  }
}
