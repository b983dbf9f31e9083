package dev.assay.models.fit;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Table;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.parts.Parts;
import dev.assay.models.FittedScorer;
import dev.assay.models.Training;
import dev.assay.models.fitted.FittedModel;
import dev.assay.models.fitted.PortableModel;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.scale.RatingScale;
import dev.assay.models.scale.ScaleRule;
import dev.assay.models.scale.ScoredRows;

/** Fits a model to rows that lie in parts, with the same code as when they lie together. */
final class PartsFit {
  private record TrainingRows(Table table, Outcomes outcomes) implements Training {}

  private PartsFit() {}

  static void require(Candidate model) {
    Setting setting = model.setting();
    if (!(model.scorer() instanceof DistributableScorer scorer)) {
      throw setting
          .get("type")
          .error(
              "a distributed run takes column, saved and scorecard models, not "
                  + model.type()
                  + ". Fit it on one machine, then use its saved file or its PDs.");
    }
    if (model.calibration() != null) {
      throw setting
          .get("calibrate")
          .error(
              "a distributed run does not calibrate. Do that on one machine, then use the saved file.");
    }
    if (!scorer.hasScale() && !setting.get("grade").isPresent()) {
      model.scale().requireDistributable();
    }
  }

  /** The rows of each part's first sample. */
  static Parts<Training> development(Parts<Portfolio> parts) {
    return parts.map(
        part -> {
          int[] rows = part.samples().get(0).rows();
          return new TrainingRows(part.table().select(rows), part.outcomes().select(rows));
        });
  }

  /** The outline is a table with the data's columns and no rows. */
  static RatingSystem fit(
      Candidate model, Parts<Training> development, Parts<Table> everywhere, Table outline) {
    PortableModel<FittedScorer> fitted =
        ((DistributableScorer) model.scorer()).fitToParts(development, everywhere, model.scale());
    FittedScorer opened = fitted.open();
    if (opened instanceof RatingSystem system) {
      return system.withPortable(() -> (RatingSystem) fitted.open());
    }
    FittedModel scorer = (FittedModel) opened;
    Parts<ScoredRows> scored =
        development.map(rows -> ScoredRows.of(fitted.open().score(rows.table()), rows.outcomes()));
    try {
      boolean hasPds = scorer.score(outline).pds().isPresent();
      ScaleRule.FittedScale cut = model.scale().fit(scored, hasPds, scorer.ownPds(), Double.NaN);
      RatingScale scale = cut.scale();
      RatingSystem system = model.scaled(scorer, cut, hasPds);
      boolean fittedHere = system.fittedHere();
      return system.withPortable(
          () -> {
            RatingSystem there = RatingSystem.of((FittedModel) fitted.open(), scale);
            return there.with(there.description().withFittedHere(fittedHere));
          });
    } finally {
      scored.release();
    }
  }
}
