package dev.assay.harness.pd.discrimination;

import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.Parallel;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.run.RunPart;
import dev.assay.harness.tally.CohortPooling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every model's ranking of the rows of one sample that are at hand, each sorted once. */
final class SampleRankings {
  private final List<SampleGrouping> groupings;
  private final List<char[]> groupsAt;
  private final List<Ranking> all;
  private final List<Ranking> pooled;

  SampleRankings(RunPart<Portfolio, RatedModel> run, Sample sample) {
    groupings = SampleGrouping.all(run.portfolio(), sample);
    groupsAt =
        groupings.stream()
            .map(grouping -> grouping.size() == 1 ? new char[0] : grouping.groupsOf(sample.rows()))
            .toList();
    all =
        Parallel.map(
            run.models(),
            model ->
                Ranking.of(sample.rows(), model.ratings().risks(), run.portfolio().outcomes()));
    CohortPooling pooling = run.pooling(sample);
    Periods periods = run.portfolio().periods().orElse(null);
    pooled =
        periods == null || pooling.cohortsLeftOut() == 0
            ? all
            : all.stream()
                .map(ranking -> ranking.filter(row -> pooling.pools(periods.of(row))))
                .toList();
  }

  /** The ranking of each group of the lane. */
  List<Ranking> of(RankingKey lane) {
    char[] groupAt = groupAt(lane);
    return groupAt == null
        ? List.of(whole(lane))
        : whole(lane).split(groupings.get(lane.grouping()).size(), groupAt);
  }

  /** The steps of each group of the lane. */
  List<RocSteps> steps(RankingKey lane) {
    char[] groupAt = groupAt(lane);
    return groupAt == null
        ? List.of(whole(lane).steps())
        : new RocTracer(whole(lane)).steps(groupings.get(lane.grouping()).size(), groupAt);
  }

  /** The ranking of all the lane's groups together. */
  Ranking whole(RankingKey lane) {
    Ranking ranking = (groupings.get(lane.grouping()).pooled() ? pooled : all).get(lane.model());
    return lane.among() == lane.model() ? ranking : ranking.sharedWith(all.get(lane.among()));
  }

  /** The lane's group for each of the sample's rows in turn, or null if it has one group. */
  char @Nullable [] groupAt(RankingKey lane) {
    return groupings.get(lane.grouping()).size() == 1 ? null : groupsAt.get(lane.grouping());
  }
}
