package dev.assay.datasets.keys;

import static dev.assay.datasets.settings.ValueType.FLAG;
import static dev.assay.datasets.settings.ValueType.NUMBER;
import static dev.assay.datasets.settings.ValueType.SEED;
import static dev.assay.datasets.settings.ValueType.TEXT;
import static dev.assay.datasets.settings.ValueType.either;
import static dev.assay.datasets.settings.ValueType.listOf;
import static dev.assay.datasets.settings.ValueType.mapOf;
import static dev.assay.datasets.settings.ValueType.oneOf;

import dev.assay.datasets.settings.Keys;

/** The keys under {@code data} and {@code samples}. */
public final class DataKeys {
  public static final Keys HISTORY =
      Keys.NONE
          .key("date", TEXT, "The date of the event.")
          .key("default", TEXT, "The condition that an event is a default.")
          .key("withdrawn", TEXT, "The condition that an event withdraws the rating.")
          .key("keep", TEXT, "The condition that chooses events, before cohorts are built.")
          .key("every", TEXT, "The time between cohorts, such as 3 months. Default: 12 months.")
          .key("start", TEXT, "The date of the first cohort.")
          .key(
              "withdrawals",
              oneOf("keep", "exclude"),
              "Whether an obligor that is withdrawn within the horizon stays in its cohort.");

  public static final Keys EXCLUDE =
      Keys.NONE
          .key(
              "outdated",
              TEXT,
              "The condition that a rating or its financial statements are outdated.")
          .key("transferred", TEXT, "The condition that a rating is taken from another obligor.")
          .key(
              "process-deficiency",
              TEXT,
              "The condition that a rating is missing or wrong through a fault of the process.");

  public static final Keys DATA =
      FileKeys.PATH
          .key("jdbc", FileKeys.JDBC, "A database query, in place of a file.")
          .key("id", TEXT, "The obligor's identifier.")
          .key("period", TEXT, "The year, quarter, month or date at which the horizon starts.")
          .key(
              "default",
              TEXT,
              "Whether the obligor defaulted within the horizon. With count, the number of defaults.")
          .key(
              "in-default",
              TEXT,
              "The condition that the obligor is in default at the start of the period.")
          .key("count", TEXT, "The number of observations that a row stands for.")
          .key(
              "keep",
              TEXT,
              "The condition that a row must meet. The others are counted and left out.")
          .key("segments", listOf(TEXT), "Columns whose values are each measured apart.")
          .key("derive", mapOf(TEXT), "New columns, each given by an expression.")
          .key("horizon", TEXT, "How far the outcome looks ahead. Default: 12 months.")
          .key("observed-until", TEXT, "The date up to which defaults are known.")
          .key("absorbing", FLAG, "Leaves out an obligor's rows after its first default.")
          .key("exclude", EXCLUDE, "The exclusions of the ECB's backtest, which are counted.")
          .key("history", HISTORY, "Builds cohorts from a dated history of ratings and defaults.")
          .and(FileKeys.CONVENTIONS);

  public static final Keys DRAW =
      Keys.NONE
          .key("share", NUMBER, "The share of obligors to draw, between 0 and 1.")
          .key("seed", SEED, "The seed of the draw. Default: 1.");

  public static final Keys SAMPLE = DRAW.and(FileKeys.FILE);

  public static final Keys SAMPLES =
      Keys.NONE
          .key(
              "out-of-time",
              either(TEXT, FileKeys.FILE),
              "The later periods: a condition, or a file.")
          .key(
              "out-of-sample",
              either(TEXT, SAMPLE),
              "Other obligors of the same periods: a condition, a file, or a share to draw.");

  private DataKeys() {}
}
