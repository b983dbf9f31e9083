package dev.assay.harness.keys;

import static dev.assay.datasets.settings.ValueType.FLAG;
import static dev.assay.datasets.settings.ValueType.FRACTION;
import static dev.assay.datasets.settings.ValueType.NUMBER;
import static dev.assay.datasets.settings.ValueType.TEXT;
import static dev.assay.datasets.settings.ValueType.atLeast;
import static dev.assay.datasets.settings.ValueType.between;
import static dev.assay.datasets.settings.ValueType.either;
import static dev.assay.datasets.settings.ValueType.oneOf;
import static dev.assay.datasets.settings.ValueType.whole;

import dev.assay.datasets.keys.DataKeys;
import dev.assay.datasets.settings.Keys;

/** The keys under {@code tests} and {@code compare}. */
public final class TestKeys {
  public static final Keys INITIAL =
      Keys.NONE
          .key("auc", FRACTION, "The AUC of the grades.")
          .key(
              "cv",
              atLeast(0),
              "The coefficient of variation of the grades' shares of the observations.")
          .key("exposure-cv", atLeast(0), "The same of their shares of the exposure.");

  public static final Keys TESTS =
      Keys.NONE
          .key(
              "cut-off",
              FRACTION,
              "The PD above which an observation counts as a predicted default.")
          .key(
              "correlation",
              either(NUMBER, oneOf("basel", "estimate")),
              "The asset correlation, by which the tests allow for the credit cycle.")
          .key(
              "confidence",
              between(0.5, 0.9999),
              "The confidence at which critical values and power are stated. Default: 0.99.")
          .key("initial", INITIAL, "What the champion's first validation found.")
          .key("exposure", TEXT, "The exposure of each observation, for concentration by exposure.")
          .key(
              "pluto-tasche",
              between(0.5, 0.9999),
              "The confidence of the bounds for low-default portfolios. Default: 0.9.")
          .key("overridden", TEXT, "The condition that a rating was overridden.")
          .key(
              "technical-default",
              TEXT,
              "The condition that a default is technical, and so no default.");

  public static final Keys WALK_FORWARD = Keys.NONE.key("from", TEXT, "The first period to test.");

  public static final Keys K_FOLD =
      Keys.NONE
          .key("folds", whole(2, 100), "The number of folds. Default: 5.")
          .and(DataKeys.DRAW.only("seed"));

  public static final Keys BOOTSTRAP =
      Keys.NONE
          .key("draws", whole(100, 100_000), "The number of draws. Default: 1000.")
          .and(DataKeys.DRAW.only("seed"));

  public static final Keys COMPARE =
      Keys.NONE
          .key(
              "walk-forward",
              either(FLAG, WALK_FORWARD),
              "Fits on the earlier periods and tests on each later one.")
          .key("k-fold", either(FLAG, K_FOLD), "Cross-validates by obligor.")
          .key("bootstrap", either(FLAG, BOOTSTRAP), "Gives intervals by redrawing obligors.");

  private TestKeys() {}
}
