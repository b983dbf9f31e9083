package dev.assay.models.keys;

import static dev.assay.datasets.settings.ValueType.FLAG;
import static dev.assay.datasets.settings.ValueType.FRACTION;
import static dev.assay.datasets.settings.ValueType.NUMBER;
import static dev.assay.datasets.settings.ValueType.SEED;
import static dev.assay.datasets.settings.ValueType.TEXT;
import static dev.assay.datasets.settings.ValueType.atLeast;
import static dev.assay.datasets.settings.ValueType.between;
import static dev.assay.datasets.settings.ValueType.either;
import static dev.assay.datasets.settings.ValueType.listOf;
import static dev.assay.datasets.settings.ValueType.mapOf;
import static dev.assay.datasets.settings.ValueType.oneOf;
import static dev.assay.datasets.settings.ValueType.whole;

import dev.assay.datasets.settings.Keys;

/** The keys of the models that are fitted on inputs. */
public final class RegressionKeys {
  public static final Keys WOE =
      Keys.NONE
          .key("bins", whole(2, 20), "The most bins of an input. Default: 6.")
          .key(
              "min-share",
              between(0, 0.5),
              "The least share of observations in a bin. Default: 0.05.")
          .key(
              "monotonic",
              FLAG,
              "Whether default rates must move one way from bin to bin. Default: true.");

  public static final Keys SCREEN =
      Keys.NONE
          .key("missing-share", FRACTION, "Drops an input that is missing more often than this.")
          .key("accuracy-ratio", FRACTION, "Drops an input whose own accuracy ratio is lower.")
          .key("information-value", atLeast(0), "Drops an input whose information value is lower.")
          .key("t-test", FRACTION, "Drops an input whose t-test has a higher p-value.")
          .key("sign", FLAG, "Drops an input that runs against its expected sign.")
          .key(
              "correlation",
              FRACTION,
              "Drops one of each two inputs that are more correlated than this.")
          .key("vif", atLeast(1), "Drops inputs until no variance inflation factor is higher.");

  public static final Keys SELECT =
      Keys.NONE
          .key(
              "method",
              oneOf("forward", "backward", "stepwise"),
              "The direction of the search. Default: stepwise.")
          .key("by", oneOf("aic", "bic", "p-value"), "The criterion of each step.")
          .key("enter", FRACTION, "The p-value under which an input enters. Default: 0.05.")
          .key("stay", NUMBER, "The p-value under which an input stays.");

  public static final Keys POLYNOMIALS =
      Keys.NONE
          .key("inputs", listOf(TEXT), "The inputs to transform. Default: all.")
          .key("degree", whole(1, 2), "The most powers of one input. Default: 2.")
          .key(
              "level",
              FRACTION,
              "The p-value under which a higher degree is taken. Default: 0.05.");

  public static final Keys OUTLIERS =
      Keys.NONE
          .key(
              "residual",
              atLeast(0),
              "An outlier's studentised residual is larger than this. Default: 2.")
          .key(
              "dbeta",
              atLeast(0),
              "An outlier's influence on the coefficients is larger than this. Default: 1.");

  public static final Keys PREPARATION =
      Keys.NONE
          .key(
              "winsorize",
              NUMBER,
              "The share of each numeric input to clip at each end, such as 0.01.")
          .key(
              "missing",
              oneOf("exclude", "median", "refuse"),
              "What becomes of a row with a missing input. Default: exclude.");

  public static final Keys INPUTS =
      Keys.NONE
          .key("inputs", listOf(TEXT), "The columns or expressions that the model is fitted on.")
          .key(
              "ratios",
              listOf(TEXT),
              "Further inputs: ratios, or sets of them, from the ratio catalogue.")
          .key(
              "categorical",
              listOf(TEXT),
              "The inputs to read as levels, even if they look like numbers.");

  public static final Keys DISCRIMINANT =
      INPUTS
          .key("signs", mapOf(TEXT), "The expected sign of each input: positive or negative.")
          .and(PREPARATION)
          .key(
              "standardize",
              FLAG,
              "Scales each numeric input to a mean of 0 and a standard deviation of 1.")
          .key(
              "woe",
              either(FLAG, WOE),
              "Replaces each input by the weights of evidence of its bins.")
          .key(
              "screen",
              either(FLAG, SCREEN),
              "Examines each input alone, and drops those that fail.")
          .key("weight", TEXT, "The weight of each row in the fit.")
          .key("balance", FRACTION, "The share of all weight that the defaults are to have.")
          .key("equation-per", TEXT, "A column for each of whose values an equation is fitted.");

  public static final Keys LIKELIHOOD =
      DISCRIMINANT
          .key("select", either(FLAG, SELECT), "Chooses among the inputs step by step.")
          .key(
              "fractional-polynomials",
              either(FLAG, POLYNOMIALS),
              "Looks for powers of the inputs that fit better.")
          .key(
              "outliers",
              either(FLAG, OUTLIERS),
              "Fits again without the observations that fit badly and weigh heavily.")
          .key(
              "firth", FLAG, "Uses Firth's penalty, which gives finite estimates under separation.")
          .key(
              "joint-tests",
              listOf(listOf(TEXT)),
              "Groups of inputs to test together by Wald's test.")
          .key("diagnostics", FLAG, "Adds residuals, influence and tests of each input's form.");

  private static final Keys TREES =
      INPUTS
          .and(PREPARATION)
          .key("seed", SEED, "The seed of the random draws. Default: 1.")
          .key("trees", whole(1, 10_000), "The number of trees.")
          .key("depth", whole(1, 20), "The greatest depth of a tree.")
          .key(
              "leaf-size",
              whole(1, Integer.MAX_VALUE),
              "The least observations in a leaf. Default: 50.")
          .key("subsample", between(0.01, 1), "The share of the rows that each tree is grown on.");

  public static final Keys FOREST =
      TREES.key(
          "inputs-per-split",
          whole(1, Integer.MAX_VALUE),
          "How many inputs a split chooses from. Default: the square root of their number.");

  public static final Keys BOOSTING =
      TREES.key(
          "learning-rate",
          between(1e-4, 1),
          "The share of each tree's step that is taken. Default: 0.05.");

  private RegressionKeys() {}
}
