package dev.assay.models.keys;

import static dev.assay.datasets.settings.ValueType.NUMBER;
import static dev.assay.datasets.settings.ValueType.TEXT;
import static dev.assay.datasets.settings.ValueType.between;
import static dev.assay.datasets.settings.ValueType.either;
import static dev.assay.datasets.settings.ValueType.listOf;
import static dev.assay.datasets.settings.ValueType.oneOf;

import dev.assay.datasets.settings.Keys;

/** The keys of a {@code scale}. */
public final class ScaleKeys {
  public static final Keys GRADE =
      Keys.NONE
          .key("name", TEXT, "The name of the grade.")
          .key("up-to", NUMBER, "The highest PD in the grade.")
          .key("pd", NUMBER, "The PD that the grade is given.");

  public static final Keys SCALE =
      Keys.NONE
          .key(
              "method",
              oneOf("equal-count", "master", "linear-defaults", "k-means", "benchmark"),
              "How the grades are cut. Default: master if they are listed, and otherwise equal-count.")
          .key(
              "grades",
              listOf(either(TEXT, GRADE)),
              "The number of grades, or a list of them with the safest first.")
          .key(
              "pd",
              oneOf("mean", "cohort"),
              "Whether a grade's PD is its mean PD or its in-sample default rate.")
          .key("max-clusters", NUMBER, "For k-means, the most clusters to try.")
          .key(
              "min-share",
              between(0, 0.5),
              "For benchmark, the least share of observations in a grade.");

  private ScaleKeys() {}
}
