package dev.assay.harness.comparison;

import static dev.assay.catalogue.CalibrationMetrics.DEFAULT_RATE;
import static dev.assay.catalogue.CalibrationMetrics.MEAN_PD;
import static dev.assay.catalogue.DiscriminationMetrics.AUC;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE_P;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_SE;
import static dev.assay.catalogue.DiscriminationMetrics.DEFAULTS;
import static dev.assay.catalogue.DiscriminationMetrics.OBSERVATIONS;
import static dev.assay.catalogue.DiscriminationMetrics.UNSCORED;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Progress;
import dev.assay.datasets.Table;
import dev.assay.harness.pd.discrimination.DeLong;
import dev.assay.harness.pd.discrimination.OutcomeCounts;
import dev.assay.harness.pd.discrimination.RankSums;
import dev.assay.harness.pd.discrimination.Ranking;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.Run;
import dev.assay.models.fit.FitAttempt;
import dev.assay.models.prediction.Ratings;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Fits every candidate afresh on each fold, selection and scale included, and tests it there. */
final class FoldRefits {
  private final PdRun run;
  private final String method;
  private final Recorder out;
  private final Map<String, FoldSummary> summaries = new LinkedHashMap<>();

  FoldRefits(PdRun run, String method, Recorder out) {
    this.run = run;
    this.method = method;
    this.out = out;
    run.candidates().names().forEach(name -> summaries.put(name, new FoldSummary()));
  }

  void add(Fold fold) {
    Progress progress = step -> run.progress().step(method + ", " + fold.label + ": " + step);
    Table table = run.portfolio().table().select(fold.test);
    Outcomes outcomes = run.portfolio().outcomes().select(fold.test);
    Map<String, Ranking> rankings = new LinkedHashMap<>();
    for (FitAttempt attempt : run.candidates().fit(run.portfolio(), fold.training, progress)) {
      Address at = fold.address.with(Coordinate.MODEL, attempt.name());
      if (attempt instanceof FitAttempt.Fitted fitted) {
        summary(fitted.name()).fitted(fitted.system().coefficients());
        rankings.put(
            fitted.name(), test(at, fitted.system().rate(table), outcomes, summary(fitted.name())));
      } else if (attempt instanceof FitAttempt.Failed failed) {
        out.undefined(List.of(AUC, AUC_SE), at, Run.reason(failed));
        summary(failed.name())
            .failed("it could not be fitted in " + fold.label + ". " + failed.reason());
      }
    }
    Ranking champion = rankings.get(run.championName());
    rankings.forEach(
        (name, ranking) -> {
          if (champion != null && !name.equals(run.championName())) {
            DeLong test = DeLong.paired(ranking, champion);
            Address at = fold.address.with(Coordinate.MODEL, name).against(run.championName());
            out.put(AUC_DIFFERENCE, at, test.difference());
            out.put(AUC_DIFFERENCE_P, at, test.pValue());
            summary(name).compared(test.difference());
          }
        });
  }

  private Ranking test(Address at, Ratings ratings, Outcomes outcomes, FoldSummary summary) {
    int[] rows =
        IntStream.range(0, outcomes.rows())
            .filter(row -> ratings.grades()[row] != Ratings.UNSCORED)
            .toArray();
    Ranking ranking =
        Ranking.of(IntStream.range(0, outcomes.rows()).toArray(), ratings.risks(), outcomes);
    RankSums sums = RankSums.of(ranking.steps());
    OutcomeCounts total = sums.total();
    double n = total.observations();
    out.put(OBSERVATIONS, at, n);
    out.put(DEFAULTS, at, total.defaults());
    out.put(
        UNSCORED, at, IntStream.range(0, outcomes.rows()).mapToDouble(outcomes::count).sum() - n);
    out.put(AUC, at, sums.auc());
    out.put(AUC_SE, at, sums.standardError());
    Value scored = n == 0 ? Value.undefined("no scored observations") : Value.of(n);
    out.put(DEFAULT_RATE, at, scored.map(count -> total.defaults() / count));
    if (ratings.hasPds()) {
      double expected =
          Arrays.stream(rows)
              .mapToDouble(row -> outcomes.count(row) * ratings.assignedPd(row))
              .sum();
      out.put(MEAN_PD, at, scored.map(count -> expected / count));
    }
    summary.tested(sums.auc());
    return ranking;
  }

  void summarise() {
    FoldSummary champion = summary(run.championName());
    summaries.forEach(
        (name, summary) -> {
          Address at = Address.model(name).sample(method);
          summary.record(at, out);
          if (!name.equals(run.championName())) {
            summary.recordAgainst(champion, at.against(run.championName()), out);
          }
        });
  }

  private FoldSummary summary(String model) {
    return Objects.requireNonNull(summaries.get(model));
  }
}
