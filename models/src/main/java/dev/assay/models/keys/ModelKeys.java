package dev.assay.models.keys;

import static dev.assay.datasets.settings.ValueType.FRACTION;
import static dev.assay.datasets.settings.ValueType.NUMBER;
import static dev.assay.datasets.settings.ValueType.TEXT;
import static dev.assay.datasets.settings.ValueType.either;
import static dev.assay.datasets.settings.ValueType.listOf;
import static dev.assay.datasets.settings.ValueType.mapOf;
import static dev.assay.datasets.settings.ValueType.oneOf;

import dev.assay.datasets.keys.FileKeys;
import dev.assay.datasets.settings.Keys;
import java.util.Map;
import java.util.TreeMap;

/** The keys of an entry of {@code models}. */
public final class ModelKeys {
  public static final Keys COMMON =
      Keys.NONE
          .key("name", TEXT, "The model's name in results. Default: its type.")
          .key("type", TEXT, "The kind of scorer.")
          .key("scale", ScaleKeys.SCALE, "The model's own rating scale, in place of the suite's.")
          .key(
              "calibrate",
              either(NUMBER, oneOf("in-sample")),
              "Shifts the PDs so that their in-sample mean is this rate.");

  // Left to its reader, which first says whether the key applies at all.
  private static final Keys DIRECTION =
      Keys.NONE.key(
          "riskier", either(oneOf("higher", "lower")), "Which end of the score is the risky one.");

  public static final Keys COLUMN =
      Keys.NONE
          .key("pd", TEXT, "The column of PDs.")
          .key("score", TEXT, "The column of scores.")
          .and(DIRECTION)
          .key("grade", TEXT, "The column of grades.")
          .key("grade-before-override", TEXT, "The column of grades before overrides.");

  public static final Keys ALTMAN_RATIOS =
      Keys.NONE
          .key("working-capital", TEXT, "Working capital over total assets.")
          .key("retained-earnings", TEXT, "Retained earnings over total assets.")
          .key("ebit", TEXT, "EBIT over total assets.")
          .key("equity", TEXT, "Equity over total liabilities.")
          .key("sales", TEXT, "Sales over total assets.");

  public static final Keys BAND =
      Keys.NONE.key("up-to", NUMBER, "The highest value in the band. The last band has none.");

  public static final Keys FACTOR =
      Keys.NONE
          .key("name", TEXT, "The factor's name in results.")
          .key("value", TEXT, "The column or expression that earns the points.")
          .key("points", mapOf(NUMBER), "The points of each level.")
          .key(
              "bands",
              listOf(BAND.key("points", NUMBER, "The points of the band.")),
              "The points of each band of a number, rising.")
          .key("coefficient", NUMBER, "The points for each unit of the value.")
          .key("missing", NUMBER, "The points of a missing value.")
          .key("otherwise", NUMBER, "The points of a level that is not listed.");

  public static final Keys ODDS =
      Keys.NONE
          .key("points", NUMBER, "The score at which the odds are the ratio.")
          .key("ratio", NUMBER, "The odds of survival at that score.")
          .key("doubling", NUMBER, "The points that double the odds.");

  public static final Keys SCORECARD =
      Keys.NONE
          .key("intercept", NUMBER, "The points that every observation starts with.")
          .key("factors", listOf(FACTOR), "The factors whose points are added up.")
          .key("link", oneOf("logit", "probit"), "Makes the total a PD through this function.")
          .key("odds", ODDS, "Makes the total a PD through a scale of odds.")
          .and(DIRECTION);

  public static final Keys RESCALE =
      Keys.NONE.key("base", TEXT, "The name of an earlier model that this one builds on.");

  public static final Keys OVERLAY =
      RESCALE
          .key("preset", oneOf("danila"), "A published set of factors and brackets.")
          .key("columns", mapOf(TEXT), "The column of each of the preset's factors.")
          .and(SCORECARD.only("factors"))
          .key(
              "brackets",
              listOf(BAND.key("notches", NUMBER, "The grades moved. Positive is worse.")),
              "The brackets of the total points, rising.")
          .key("matrix", mapOf(listOf(TEXT)), "For each grade, the new grade in each bracket.")
          .key("weight", FRACTION, "The weight of the factors against the base model.")
          .key("limit", NUMBER, "The most grades that a weighted overlay moves. Default: 2.")
          .and(DIRECTION)
          .key(
              "missing",
              oneOf("exclude", "keep", "refuse"),
              "What becomes of a row with a missing factor.");

  public static final Keys SAVED = FileKeys.PATH;

  public static final Keys PMML =
      FileKeys.PATH
          .key("pd", TEXT, "The output field that holds the PD.")
          .key("score", TEXT, "The output field that holds the score.")
          .and(DIRECTION)
          .key("fields", mapOf(TEXT), "The column or expression of each input field.")
          .key(
              "missing",
              oneOf("exclude", "pass"),
              "Whether a row with a missing input is left unscored or passed to the model.");

  private ModelKeys() {}

  /** The keys of an Altman model with these ratios. */
  public static Keys altman(Keys ratios) {
    return Keys.NONE
        .key(
            "ratios",
            ratios,
            "The expression of each ratio, as a fraction. Default: from statements.")
        .and(RegressionKeys.PREPARATION);
  }

  /** The further keys of each built-in type, for the JSON Schema. */
  public static Map<String, Keys> byType() {
    Map<String, Keys> types = new TreeMap<>();
    types.put("column", COLUMN);
    types.put("logit", RegressionKeys.LIKELIHOOD);
    types.put("probit", RegressionKeys.LIKELIHOOD);
    types.put("discriminant", RegressionKeys.DISCRIMINANT);
    types.put("forest", RegressionKeys.FOREST);
    types.put("boosting", RegressionKeys.BOOSTING);
    types.put("altman-z", altman(ALTMAN_RATIOS));
    types.put("altman-z-prime", altman(ALTMAN_RATIOS));
    types.put("altman-z-double-prime", altman(ALTMAN_RATIOS.without("sales")));
    types.put("scorecard", SCORECARD);
    types.put("overlay", OVERLAY);
    types.put("rescale", RESCALE);
    types.put("saved", SAVED);
    types.put("pmml", PMML);
    types.replaceAll((type, keys) -> COMMON.and(keys));
    return types;
  }
}
