package dev.assay.harness.pd.discrimination;

import dev.assay.datasets.target.Portfolio;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.run.RunPart;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * One model's rankings of the groups of one sample, all given by their indices in the run.
 *
 * @param among the model whose scored rows are taken, which is mostly the model itself
 */
record RankingKey(int sample, int grouping, int model, int among) implements Serializable {
  static RankingKey of(int sample, int grouping, int model) {
    return new RankingKey(sample, grouping, model, model);
  }

  /** Each model's own lane. */
  static List<RankingKey> all(RunPart<Portfolio, RatedModel> run, int sample, int grouping) {
    return IntStream.range(0, run.models().size())
        .mapToObj(model -> of(sample, grouping, model))
        .toList();
  }

  /** This lane's entry, which must be there. */
  <T> T in(Map<RankingKey, T> entries) {
    return Objects.requireNonNull(entries.get(this));
  }

  /** The lane on the rows that another model scored too: this one, if it scored them all. */
  RankingKey sharedWith(int other, PdRun run) {
    boolean complete =
        run.models().get(other).slice(run.samples().get(sample)).grades().unscored().isEmpty();
    return complete ? this : new RankingKey(sample, grouping, model, other);
  }
}
