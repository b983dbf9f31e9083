package dev.assay.harness.keys;

import static dev.assay.datasets.settings.ValueType.NUMBER;
import static dev.assay.datasets.settings.ValueType.TEXT;
import static dev.assay.datasets.settings.ValueType.between;
import static dev.assay.datasets.settings.ValueType.either;
import static dev.assay.datasets.settings.ValueType.oneOf;

import dev.assay.catalogue.Catalogue;
import dev.assay.datasets.settings.Keys;
import dev.assay.datasets.settings.ValueType;
import dev.assay.harness.results.Rule;
import java.util.List;

/** The keys of rules and waivers. */
public final class GateKeys {
  /** The policies that ship with Assay, each a resource in the form of a gate. */
  public static final ValueType.Choice POLICIES =
      new ValueType.Choice(List.of("default", "ecb", "low-default", "screen"));

  // A wrong metric is left to its reader, which need not list them all.
  private static final Keys MEASURE =
      Keys.NONE
          .key(
              "metric",
              either(new ValueType.Choice(Catalogue.names())),
              "The name of a metric. The command explain lists them.")
          .key("model", TEXT, "A model's name, each or challengers. Default: the champion.")
          .key("against", TEXT, "The model to compare with, or each. Default: the champion.")
          .key(
              "sample",
              TEXT,
              "A sample's name, each or held-out. Default: each held-out sample, or all.")
          .key("period", TEXT, "A period's label, each or last.")
          .key(
              "segment",
              TEXT,
              "A segment such as industry=Mining, a column for each of its values, or each.")
          .key("grade", TEXT, "A grade, or each.")
          .key("to", TEXT, "The grade that a migration leads to, or each.")
          .key("variable", TEXT, "An input or column, or each.")
          .key("regime", TEXT, "A capital regime, or each.")
          .key("approach", TEXT, "A capital approach, or each.");

  public static final Keys RULE =
      MEASURE
          .key("amber-below", NUMBER, "A lower value is amber.")
          .key("red-below", NUMBER, "A lower value is red.")
          .key("amber-above", NUMBER, "A higher value is amber.")
          .key("red-above", NUMBER, "A higher value is red.")
          .key(
              "change",
              oneOf(Rule.Change.class),
              "Applies the limits to the change from the baseline.")
          .key(
              "non-inferiority",
              between(0, 0.5),
              "The margin in AUC by which a challenger may fall short of the champion.");

  public static final Keys POLICY =
      Keys.NONE
          .key("policy", POLICIES, "A list of rules that ships with Assay.")
          .and(MEASURE.only("model", "sample", "segment"));

  public static final Keys WAIVER =
      MEASURE
          .key("reason", TEXT, "Why the breach is accepted.")
          .key("owner", TEXT, "Who answers for it.")
          .key("expires", TEXT, "The last day on which the waiver holds, such as 2027-06-30.");

  private GateKeys() {}
}
