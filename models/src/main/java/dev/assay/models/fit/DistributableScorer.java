package dev.assay.models.fit;

import dev.assay.datasets.Table;
import dev.assay.foundation.parts.Parts;
import dev.assay.models.FittedScorer;
import dev.assay.models.Training;
import dev.assay.models.fitted.PortableModel;
import dev.assay.models.scale.ScaleRule;

/** A scorer that needs no more of the rows than sums over their parts. */
public interface DistributableScorer extends BuiltInScorer {
  /**
   * What {@link #fitTo} would give on all the development rows together.
   *
   * @param everywhere all rows that will be rated, so that every part knows every grade
   */
  PortableModel<FittedScorer> fitToParts(
      Parts<Training> development, Parts<Table> everywhere, ScaleRule scale);
}
