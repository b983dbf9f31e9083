package dev.assay.harness.keys;

import static dev.assay.datasets.settings.ValueType.NUMBER;
import static dev.assay.datasets.settings.ValueType.TEXT;
import static dev.assay.datasets.settings.ValueType.either;
import static dev.assay.datasets.settings.ValueType.listOf;
import static dev.assay.datasets.settings.ValueType.mapOf;

import dev.assay.datasets.keys.DataKeys;
import dev.assay.datasets.settings.Keys;
import dev.assay.datasets.settings.ValueType;
import dev.assay.models.keys.ModelKeys;
import dev.assay.models.keys.ScaleKeys;

/** The keys at the top of a suite. */
public final class SuiteKeys {
  public static final Keys REPORT =
      Keys.NONE
          .key("scope", TEXT, "What the validation covers.")
          .key("commentary", TEXT, "The validator's comments.")
          .key("opinion", TEXT, "The validator's opinion.");

  public static final Keys SUITE =
      Keys.NONE
          .key("format", NUMBER, "The version of the suite format: 1.")
          .key("name", TEXT, "The suite's name in reports. Default: the name of its file.")
          .key("description", TEXT, "A sentence or two for the report's first page.")
          .key("data", DataKeys.DATA, "Where the rows are, and what they mean.")
          .key("samples", DataKeys.SAMPLES, "The rows to hold out. Models are fitted on the rest.")
          .key(
              "statements",
              mapOf(TEXT),
              "The column of each item of the financial statements, for the ratio catalogue.")
          .key(
              "models", listOf(new ValueType.ByType(ModelKeys.byType())), "The models to validate.")
          .key("scale", ScaleKeys.SCALE, "The rating scale of each model that has none of its own.")
          .key("champion", TEXT, "The model that the gate judges. Default: the first.")
          .key("tests", TestKeys.TESTS, "Settings of the statistical tests.")
          .key("compare", TestKeys.COMPARE, "Resampling by which to compare the models.")
          .key("capital", CapitalKeys.CAPITAL, "Computes regulatory capital.")
          .key(
              "gate",
              listOf(either(GateKeys.POLICIES, GateKeys.POLICY, GateKeys.RULE)),
              "The rules and policies that give the verdict. Default: the default policy.")
          .key("waivers", listOf(GateKeys.WAIVER), "Breaches that are accepted until a date.")
          .key("report", REPORT, "The validator's own words.");

  private SuiteKeys() {}
}
