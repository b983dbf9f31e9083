package dev.assay.harness.pd.run;

import dev.assay.datasets.population.Sample;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.run.ScoredModel;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.prediction.Ratings;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A fitted model and what it says of the portfolio.
 *
 * @param ratings one for every row of the portfolio's table
 * @param tallies by sample name; none if the suite defines no outcome
 */
public record RatedModel(
    String name,
    String type,
    RatingSystem system,
    Ratings ratings,
    Map<String, List<Slice>> tallies)
    implements ScoredModel {

  @Override
  public List<String> grades() {
    return ratings.gradeNames();
  }

  @Override
  public boolean givesEstimates() {
    return ratings.hasPds();
  }

  @Override
  public boolean fittedHere() {
    return system.fittedHere();
  }

  /** The whole sample first, then each segment that has rows in it. */
  public List<Slice> slices(Sample sample) {
    return Objects.requireNonNull(tallies.get(sample.name()));
  }

  /** The whole sample. */
  public Slice slice(Sample sample) {
    return slices(sample).get(0);
  }
}
