package dev.assay.models.scorers;

import dev.assay.datasets.Need;
import dev.assay.datasets.population.InputFile;
import dev.assay.models.FittedScorer;
import dev.assay.models.fit.BuiltInScorer;
import dev.assay.models.fit.DevelopmentSample;
import dev.assay.models.fitted.FittedModel;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.fitted.SuppliedOutputs;
import java.util.List;

/** A scorer that comes fitted, as a {@link FittedModel} or a {@link RatingSystem}. */
public class PrefittedScorer implements BuiltInScorer {
  private final FittedScorer model;
  private final List<Need> needs;
  private final List<InputFile> files;

  public PrefittedScorer(FittedModel model, List<InputFile> files) {
    this(model, model.description().needs(), files);
  }

  protected PrefittedScorer(FittedScorer model, List<Need> needs, List<InputFile> files) {
    this.model = model;
    this.needs = needs;
    this.files = files;
  }

  @Override
  public List<Need> needs() {
    return needs;
  }

  @Override
  public List<InputFile> files() {
    return files;
  }

  @Override
  public FittedScorer fitTo(DevelopmentSample development) {
    return model;
  }

  @Override
  public boolean learns() {
    return false;
  }

  @Override
  public boolean hasScale() {
    return model instanceof RatingSystem;
  }

  @Override
  public SuppliedOutputs supplied() {
    return model instanceof RatingSystem system
        ? system.description().supplied()
        : SuppliedOutputs.NOTHING;
  }
}
