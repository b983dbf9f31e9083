package dev.assay.harness.pd.discrimination;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * All that ranking a run's rows gives, group by group: the same whether they lie here or in parts.
 */
record RankStatistics(
    Map<RankingKey, List<RankingSummary>> summaries, Map<ModelPair, List<DeLong>> tests) {
  RankingSummary of(RankingKey lane, int group) {
    return Objects.requireNonNull(summaries.get(lane)).get(group);
  }

  DeLong of(ModelPair contest, int group) {
    return Objects.requireNonNull(tests.get(contest)).get(group);
  }
}
