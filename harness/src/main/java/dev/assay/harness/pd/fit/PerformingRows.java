package dev.assay.harness.pd.fit;

import dev.assay.datasets.Table;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.run.Run;
import dev.assay.models.fit.Candidates;
import dev.assay.models.fit.FitAttempt;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.prediction.PerformingRatings;
import dev.assay.models.prediction.Ratings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Keeps rows in default away from the models, and grades of default off their scales. */
final class PerformingRows {
  private PerformingRows() {}

  static Table of(Portfolio portfolio) {
    return portfolio.inDefault().isEmpty()
        ? portfolio.table()
        : portfolio.table().select(portfolio.inDefault().performing());
  }

  static RatedModel rate(FitAttempt.Fitted fitted, Portfolio portfolio) {
    RatingSystem system = fitted.system();
    Ratings ratings = system.rate(of(portfolio));
    if (!portfolio.inDefault().isEmpty()) {
      int[] rows = portfolio.inDefault().performing();
      int[] places = new int[portfolio.table().rows()];
      Arrays.fill(places, -1);
      for (int i = 0; i < rows.length; i++) {
        places[rows[i]] = i;
      }
      ratings = new PerformingRatings(ratings, places, ratings.gradeNames().size());
      system = system.with(system.description().withInputWarningsOn(rows));
    }
    return new RatedModel(fitted.name(), fitted.type(), system, ratings, Map.of());
  }

  /** The run without the grades of default that end a listed or saved scale. */
  static Run<Portfolio, RatedModel> withoutDefaultGrades(
      Run<Portfolio, RatedModel> run, Candidates candidates, Parts<Portfolio> portfolios) {
    int[] sizes =
        IntStream.range(0, run.models().size())
            .map(i -> size(run, i, candidates, portfolios))
            .toArray();
    int[] before = run.models().stream().mapToInt(m -> m.ratings().gradeNames().size()).toArray();
    return Arrays.equals(sizes, before) ? run : run.mapModels(models -> shortened(models, sizes));
  }

  private static int size(
      Run<Portfolio, RatedModel> run,
      int index,
      Candidates candidates,
      Parts<Portfolio> portfolios) {
    RatedModel model = run.models().get(index);
    Ratings ratings = model.ratings();
    int all = ratings.gradeNames().size();
    Set<String> defaultGrades = candidates.defaultGrades(model.name(), portfolios);
    if (!run.portfolio().hasOutcomes()
        || PerformingRatings.gradesBeforeDefault(ratings, defaultGrades, 0) == all) {
      return all;
    }
    int used =
        run.parts()
            .sum(
                part -> PerformingRatings.gradesUsed(part.models().get(index).ratings()),
                Math::max);
    return PerformingRatings.gradesBeforeDefault(ratings, defaultGrades, used);
  }

  private static List<RatedModel> shortened(List<RatedModel> whole, int[] sizes) {
    List<RatedModel> models = new ArrayList<>();
    for (RatedModel model : whole) {
      Ratings ratings = new PerformingRatings(model.ratings(), null, sizes[models.size()]);
      models.add(new RatedModel(model.name(), model.type(), model.system(), ratings, Map.of()));
    }
    return models;
  }
}
