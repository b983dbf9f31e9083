package dev.assay.harness.pd.discrimination;

import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** Two lanes on the same rows, to be compared group by group. */
record ModelPair(RankingKey model, RankingKey against) implements Serializable {
  /** Each challenger against the champion, then against each challenger listed before it. */
  static List<ModelPair> all(PdRun run, int sample, int grouping) {
    int models = run.models().size();
    int champion = run.models().stream().map(RatedModel::name).toList().indexOf(run.championName());
    List<ModelPair> contests = new ArrayList<>();
    for (int model = 0; model < models; model++) {
      if (model != champion && champion >= 0) {
        contests.add(between(RankingKey.of(sample, grouping, model), champion, run));
      }
    }
    for (int model = 0; model < models; model++) {
      for (int against = 0; against < model; against++) {
        if (model != champion && against != champion) {
          contests.add(between(RankingKey.of(sample, grouping, model), against, run));
        }
      }
    }
    return contests;
  }

  private static ModelPair between(RankingKey lane, int against, PdRun run) {
    RankingKey other = RankingKey.of(lane.sample(), lane.grouping(), against);
    return new ModelPair(lane.sharedWith(against, run), other.sharedWith(lane.model(), run));
  }
}
