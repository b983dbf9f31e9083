package dev.assay.models.scorers.trees;

import static dev.assay.catalogue.ModellingMetrics.IMPORTANCE;

import dev.assay.catalogue.Listings;
import dev.assay.datasets.Table;
import dev.assay.datasets.table.RowSelection;
import dev.assay.foundation.Plurals;
import dev.assay.foundation.RowBlocks;
import dev.assay.foundation.SplitMix;
import dev.assay.models.FitException;
import dev.assay.models.FittedScorer;
import dev.assay.models.Scores;
import dev.assay.models.diagnostics.BufferedDiagnostics;
import dev.assay.models.fitted.FittedModel;
import dev.assay.models.inputs.DesignMatrix;
import dev.assay.models.inputs.PreparedInput;
import dev.assay.models.likelihood.BinaryResponse;
import dev.assay.models.likelihood.FitStatistics;
import dev.assay.models.likelihood.RegressionTerm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import smile.classification.GradientTreeBoost;
import smile.data.DataFrame;
import smile.data.Tuple;
import smile.data.formula.Formula;
import smile.data.vector.BaseVector;
import smile.data.vector.DoubleVector;
import smile.data.vector.IntVector;
import smile.math.MathEx;
import smile.regression.RandomForest;

/**
 * Trees grown by Smile. The forest is one of regression trees on the 0/1 outcome: Smile's
 * classification trees join leaves that vote alike, and with rare defaults all leaves do.
 */
final class TreeEnsemble implements FittedScorer {
  private static final String OUTCOME = "y";

  /** Smile needs a row for each observation. */
  private static final int MOST_OBSERVATIONS = 20_000_000;

  private static final class FittedTrees {
    final ToDoubleFunction<Tuple> pd;
    final double[] gains;

    FittedTrees(ToDoubleFunction<Tuple> pd, double[] gains) {
      this.pd = pd;
      this.gains = gains;
    }
  }

  private final List<PreparedInput> inputs;
  private final FittedTrees trees;

  private TreeEnsemble(List<PreparedInput> inputs, FittedTrees trees) {
    this.inputs = inputs;
    this.trees = trees;
  }

  static FittedModel fit(DesignMatrix design, TreeSettings settings) {
    DataFrame observations = observations(design, settings.boosted());
    FittedTrees trees;
    try {
      // Smile's random numbers belong to the thread, so this one must run nothing else meanwhile.
      trees =
          CompletableFuture.supplyAsync(
                  () -> grow(observations, settings), job -> new Thread(job).start())
              .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new FitException(
          "Smile could not grow the trees (" + e.getMessage() + "). Check the model's settings.");
    }
    List<RegressionTerm> terms = design.terms();
    double total = Arrays.stream(trees.gains).sum();
    if (!(total > 0)) {
      throw new FitException("No tree found a split. Lower leaf-size, or offer inputs that vary.");
    }
    BufferedDiagnostics found = new BufferedDiagnostics();
    Map<String, Double> shares = new LinkedHashMap<>();
    for (int j = 0; j < terms.size(); j++) {
      shares.merge(terms.get(j).input(), trees.gains[j] / total, Double::sum);
    }
    shares.forEach((input, share) -> found.variable(input).measure(IMPORTANCE, share));
    FitStatistics.reportSampleSize(design.response(), found);
    found.listing(Listings.SETTINGS, settings.describe(terms.size()));
    found.note(
        "trees-in-sample",
        "Trees fit the noise in their own rows, so their in-sample figures flatter them. Judge them on held-out rows.");
    return new FittedModel(
        new TreeEnsemble(design.inputs(), trees),
        PreparedInput.description(design.inputs()).withFittedHere(true).withDiagnostics(found));
  }

  /**
   * A row for each observation, sorted, so that neither row order nor counting changes the trees.
   */
  private static DataFrame observations(DesignMatrix design, boolean boosted) {
    BinaryResponse response = design.response();
    if (response.total() > MOST_OBSERVATIONS) {
      throw new FitException(
          "Trees can be grown on "
              + Plurals.of(MOST_OBSERVATIONS, "observation")
              + " at most. Fit them to a sample.");
    }
    double[][] columns =
        design.terms().stream().map(term -> term.toArray(response.rows())).toArray(double[][]::new);
    Comparator<Integer> byValues =
        (first, second) -> {
          int order = 0;
          for (int j = 0; j < columns.length && order == 0; j++) {
            order = Double.compare(columns[j][first], columns[j][second]);
          }
          return order;
        };
    List<Integer> sorted =
        IntStream.range(0, response.rows())
            .filter(response::uses)
            .boxed()
            .sorted(byValues)
            .toList();
    int[] rows =
        IntStream.concat(
                repeated(sorted, response::defaults), repeated(sorted, response::survivors))
            .toArray();
    int[] outcomes = new int[rows.length];
    Arrays.fill(outcomes, 0, (int) response.defaults(), 1);
    return frame(
        Arrays.stream(columns).map(column -> RowSelection.pick(column, rows)).toList(),
        outcomes,
        boosted);
  }

  private static IntStream repeated(List<Integer> rows, IntToDoubleFunction times) {
    return rows.stream()
        .flatMapToInt(row -> IntStream.range(0, (int) times.applyAsDouble(row)).map(each -> row));
  }

  private static DataFrame frame(List<double[]> columns, int[] outcomes, boolean boosted) {
    List<BaseVector<?, ?, ?>> vectors = new ArrayList<>();
    columns.forEach(column -> vectors.add(DoubleVector.of("x" + vectors.size(), column)));
    vectors.add(
        boosted
            ? IntVector.of(OUTCOME, outcomes)
            : DoubleVector.of(OUTCOME, Arrays.stream(outcomes).asDoubleStream().toArray()));
    return DataFrame.of(vectors.toArray(new BaseVector<?, ?, ?>[0]));
  }

  private static FittedTrees grow(DataFrame observations, TreeSettings how) {
    Formula formula = Formula.lhs(OUTCOME);
    // Smile counts the root as a level.
    int levels = how.depth() + 1;
    int leaves = 1 << how.depth();
    if (how.boosted()) {
      MathEx.setSeed(SplitMix.mix(how.seed()));
      GradientTreeBoost model =
          GradientTreeBoost.fit(
              formula,
              observations,
              how.trees(),
              levels,
              leaves,
              how.leafSize(),
              how.learningRate(),
              how.subsample());
      return new FittedTrees(
          row -> {
            double[] chances = new double[2];
            model.predict(row, chances);
            return chances[1];
          },
          model.importance());
    }
    // Smile ignores a tree's seed unless it is above 1.
    LongStream seeds =
        LongStream.range(0, how.trees())
            .map(tree -> (SplitMix.mix(SplitMix.mix(how.seed()) + tree) >>> 1) | 2);
    RandomForest model =
        RandomForest.fit(
            formula,
            observations,
            how.trees(),
            how.triedOf(observations.ncols() - 1),
            levels,
            leaves,
            how.leafSize(),
            how.subsample(),
            seeds);
    return new FittedTrees(row -> Math.max(0, Math.min(1, model.predict(row))), model.importance());
  }

  @Override
  public Scores score(Table table) {
    List<double[]> columns =
        PreparedInput.termsOf(inputs, table).stream()
            .map(term -> term.toArray(table.rows()))
            .toList();
    double[] pds = new double[table.rows()];
    if (pds.length > 0) {
      DataFrame frame = frame(columns, new int[pds.length], true);
      RowBlocks.each(
          pds.length,
          (from, to) -> {
            for (int row = from; row < to; row++) {
              int own = row;
              boolean complete = columns.stream().noneMatch(column -> Double.isNaN(column[own]));
              pds[row] = complete ? trees.pd.applyAsDouble(frame.get(row)) : Double.NaN;
            }
          });
    }
    return Scores.ofPds(pds);
  }
}
