package dev.assay.harness;

import dev.assay.datasets.Progress;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.run.RatedModel;
import dev.assay.harness.run.Run;
import dev.assay.harness.tally.CohortPooling;
import dev.assay.harness.tally.GradeCube;
import dev.assay.harness.tally.Slice;
import dev.assay.harness.tally.SliceBuilder;
import dev.assay.models.fit.FitAttempt;
import dev.assay.models.fitted.PortableModel;
import dev.assay.models.fitted.RatingSystem;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fits a plan's models, rates every row and tallies the ratings, giving a run to be measured. */
final class RunBuilder {
  private RunBuilder() {}

  /** Rates the rows of a portfolio. */
  private interface Rater extends Serializable {
    RatedModel rate(FitAttempt.Fitted fitted, Portfolio portfolio);
  }

  static Run local(SuitePlan plan, Portfolio portfolio, Progress progress) {
    List<FitAttempt> attempts = plan.candidates().fit(portfolio, progress);
    Parts<Portfolio> all = Parts.of(List.of(portfolio));
    Run rated =
        rated(
            plan,
            portfolio,
            attempts,
            choices(portfolio, all),
            null,
            PerformingRows::rate,
            progress);
    return tallied(PerformingRows.withoutDefaultGrades(rated, all));
  }

  /** The outline has all the names of the whole, and no rows. */
  static Run distributed(
      SuitePlan plan, Portfolio outline, Parts<Portfolio> parts, Progress progress) {
    List<FitAttempt> attempts = plan.candidates().fit(parts, outline, PerformingRows::of, progress);
    Run rated = inParts(plan, outline, parts, attempts, PerformingRows::rate, progress);
    return tallied(PerformingRows.withoutDefaultGrades(rated, parts));
  }

  /** The run with the rows in default rated like any other, and their grades on the scales. */
  static Run ratedInFull(SuitePlan plan, Run run) {
    Portfolio portfolio = run.portfolio();
    if (!run.isDistributed()) {
      List<RatedModel> models =
          run.models().stream()
              .map(model -> new FitAttempt.Fitted(model.name(), model.type(), model.system()))
              .map(fitted -> everyRow(fitted, portfolio))
              .toList();
      return tallied(run.withModels(models));
    }
    // Parts agree on their grades only through fitting, which here learns nothing new.
    Parts<Portfolio> parts = run.parts().map(Run::portfolio);
    List<FitAttempt> attempts = plan.candidates().fit(parts, portfolio, Progress.SILENT);
    Run full =
        tallied(inParts(plan, portfolio, parts, attempts, RunBuilder::everyRow, run.progress()));
    parts.release();
    return full;
  }

  private static Run inParts(
      SuitePlan plan,
      Portfolio outline,
      Parts<Portfolio> parts,
      List<FitAttempt> attempts,
      Rater rater,
      Progress progress) {
    List<CohortPooling.Choice> choices = choices(outline, parts);
    String champion = plan.champion();
    List<Travelling> models =
        only(FitAttempt.Fitted.class, attempts).stream()
            .map(fitted -> new Travelling(fitted.name(), fitted.type(), fitted.system().portable()))
            .toList();
    Parts<Run> runs =
        parts.map(
            part ->
                new Run(
                    part,
                    null,
                    champion,
                    models.stream().map(model -> rater.rate(model.open(), part)).toList(),
                    List.of(),
                    poolings(part, choices),
                    Progress.SILENT,
                    null));
    return rated(plan, outline, attempts, choices, runs, rater, progress);
  }

  private record Travelling(String name, String type, PortableModel<RatingSystem> system)
      implements Serializable {
    FitAttempt.Fitted open() {
      return new FitAttempt.Fitted(name, type, system.open());
    }
  }

  private static Run rated(
      SuitePlan plan,
      Portfolio portfolio,
      List<FitAttempt> attempts,
      List<CohortPooling.Choice> choices,
      @Nullable Parts<Run> parts,
      Rater rater,
      Progress progress) {
    progress.step("Scoring");
    return new Run(
        portfolio,
        plan.candidates(),
        plan.champion(),
        only(FitAttempt.Fitted.class, attempts).stream()
            .map(fitted -> rater.rate(fitted, portfolio))
            .toList(),
        only(FitAttempt.Failed.class, attempts),
        poolings(portfolio, choices),
        progress,
        parts);
  }

  private static Run tallied(Run rated) {
    return rated.portfolio().hasOutcomes() ? rated.withModels(withTallies(rated)) : rated;
  }

  private static List<RatedModel> withTallies(Run run) {
    List<List<GradeCube>> cubes = run.parts().sum(RunBuilder::cubes, RunBuilder::merge);
    List<RatedModel> models = new ArrayList<>();
    int next = 0;
    for (RatedModel model : run.models()) {
      Map<String, List<Slice>> tallies = new LinkedHashMap<>();
      for (CohortPooling pooling : run.poolings()) {
        tallies.put(
            pooling.sample().name(),
            SliceBuilder.of(
                model.address(),
                model.ratings().gradeNames(),
                cubes.get(next++),
                run.portfolio(),
                pooling));
      }
      models.add(
          new RatedModel(model.name(), model.type(), model.system(), model.ratings(), tallies));
    }
    return models;
  }

  /** The cubes of each model on each sample in turn. */
  private static List<List<GradeCube>> cubes(Run part) {
    return part.models().stream()
        .flatMap(
            model ->
                part.samples().stream()
                    .map(sample -> SliceBuilder.cubes(model.ratings(), part.portfolio(), sample)))
        .toList();
  }

  private static List<List<GradeCube>> merge(
      List<List<GradeCube>> sum, List<List<GradeCube>> more) {
    for (int i = 0; i < sum.size(); i++) {
      for (int j = 0; j < sum.get(i).size(); j++) {
        sum.get(i).get(j).merge(more.get(i).get(j));
      }
    }
    return sum;
  }

  private static RatedModel everyRow(FitAttempt.Fitted fitted, Portfolio portfolio) {
    return new RatedModel(
        fitted.name(),
        fitted.type(),
        fitted.system(),
        fitted.system().rate(portfolio.table()),
        Map.of());
  }

  private static List<CohortPooling.Choice> choices(Portfolio outline, Parts<Portfolio> parts) {
    return IntStream.range(0, outline.samples().size())
        .mapToObj(
            sample ->
                CohortPooling.choose(outline, parts, part -> part.samples().get(sample).rows()))
        .toList();
  }

  private static List<CohortPooling> poolings(
      Portfolio portfolio, List<CohortPooling.Choice> choices) {
    return IntStream.range(0, choices.size())
        .mapToObj(
            sample ->
                CohortPooling.of(portfolio, portfolio.samples().get(sample), choices.get(sample)))
        .toList();
  }

  private static <T extends FitAttempt> List<T> only(Class<T> kind, List<FitAttempt> attempts) {
    return attempts.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
