package dev.assay.catalogue;

import static dev.assay.catalogue.Dimension.GRADE;
import static dev.assay.catalogue.Dimension.MODEL;
import static dev.assay.catalogue.Dimension.PERIOD;
import static dev.assay.catalogue.Dimension.SAMPLE;
import static dev.assay.catalogue.Dimension.SEGMENT;
import static dev.assay.catalogue.Dimension.TO;
import static dev.assay.catalogue.Dimension.VARIABLE;

/** The metrics of stability. */
public final class StabilityMetrics {
  static final MetricGroup GROUP = new MetricGroup("stability");

  public static final Metric PSI =
      GROUP
          .metric("psi", "PSI", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .range(MetricRange.atLeast(0))
          .formula(
              "Σ (a - b) ln(a/b) over grades, where a and b are the shares of the scored "
                  + "observations here and in-sample. A grade that is empty on one side counts 0.5 "
                  + "there.")
          .reading(
              "How far the mix of grades has moved from in-sample. By custom, over 0.10 is a "
                  + "shift and over 0.25 a large one.")
          .source("The population stability index, a symmetric Kullback-Leibler divergence.")
          .high("the mix of grades has shifted since development")
          .define();

  public static final Metric PSI_P =
      GROUP
          .metric("psi.p", "p-value of the PSI", Unit.P_VALUE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula(
              "The upper tail of χ² with B - 1 degrees of freedom at psi/(1/n + 1/m), for B "
                  + "grades in use and samples of n and m observations.")
          .reading(
              "A small value says that the shift is more than chance, though it may be slight. "
                  + "It comes out too small where obligors repeat over periods.")
          .source("The large-sample distribution of the index, which is that of Pearson's χ².")
          .low("the mix of grades has shifted by more than chance explains")
          .define();

  public static final Metric PSI_LIMIT =
      GROUP
          .metric("psi.limit", "PSI that chance would rarely exceed", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .range(MetricRange.atLeast(0))
          .formula(
              "(1/n + 1/m) times the quantile of χ² with B - 1 degrees of freedom at "
                  + "tests.confidence.")
          .reading(
              "A limit that allows for the sizes of the samples. A PSI under it may be noise, "
                  + "and where obligors repeat over periods so may a larger one.")
          .source("The large-sample distribution of the index, which is that of Pearson's χ².")
          .define();

  public static final Metric PSI_SCORES =
      GROUP
          .metric("psi.scores", "PSI of the scores", Unit.INDEX)
          .by(MODEL, SAMPLE)
          .range(MetricRange.atLeast(0))
          .formula(
              "As csi, on the model's scores, without the unscored. It is given where a scale "
                  + "cuts uneven grades and one score is two or more of the in-sample deciles.")
          .reading(
              "How far the scores have moved from in-sample. If it is well above the PSI, the "
                  + "move is inside a grade, where the PSI cannot see it.")
          .source("The population stability index.")
          .high("the scores have shifted since development")
          .define();

  public static final Metric CSI =
      GROUP
          .metric("csi", "CSI", Unit.INDEX)
          .by(MODEL, SAMPLE, VARIABLE)
          .range(MetricRange.atLeast(0))
          .formula(
              "As psi, on an input's raw values for scored and unscored observations, over its "
                  + "in-sample deciles or levels and one bin for missing values and new levels. A "
                  + "value that is two or more of the deciles has a bin of its own.")
          .reading(
              "How far an input has moved from in-sample. It is read like the PSI, and shows "
                  + "where a shift comes from.")
          .source("The characteristic stability index.")
          .high("the input has shifted since development")
          .define();

  public static final Metric CSI_P =
      GROUP
          .metric("csi.p", "p-value of the CSI", Unit.P_VALUE)
          .by(MODEL, SAMPLE, VARIABLE)
          .formula("As psi.p, over the input's bins.")
          .reading(
              "A small value says that the input's shift is more than chance. It comes out too "
                  + "small where obligors repeat over periods.")
          .source("The large-sample distribution of the index, which is that of Pearson's χ².")
          .low("the input has shifted by more than chance explains")
          .define();

  public static final Metric GRADE_SHARE =
      GROUP
          .metric("grade-share", "share of the observations", Unit.RATE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT, GRADE)
          .formula("The grade's observations over all scored observations.")
          .reading("How full the grade is.")
          .high("the grade holds too many of the observations")
          .define();

  public static final Metric LARGEST_GRADE_SHARE =
      GROUP
          .metric("largest-grade-share", "share of the largest grade", Unit.RATE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula("The highest grade-share.")
          .reading("A grade that holds much of the portfolio tells few obligors apart.")
          .high("one grade holds too many of the observations")
          .define();

  public static final Metric HERFINDAHL =
      GROUP
          .metric("herfindahl", "Herfindahl index", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula("Σ share² over grades.")
          .reading("1/K if the K grades are equally full, and 1 if one holds everybody.")
          .high("the observations are concentrated in few grades")
          .define();

  public static final Metric CONCENTRATION_CV =
      GROUP
          .metric("concentration.cv", "coefficient of variation of the grades' shares", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .range(MetricRange.atLeast(0))
          .formula("CV = √(K Σ (share - 1/K)²) over all K grades of the scale.")
          .reading("0 if the grades are equally full.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("the observations are concentrated in few grades")
          .define();

  public static final Metric CONCENTRATION_INDEX =
      GROUP
          .metric("concentration.index", "ECB's concentration index", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula("HI = 1 + ln((CV² + 1)/K)/ln K")
          .reading("0 if the grades are equally full, and 1 if one holds everybody.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("the observations are concentrated in few grades")
          .define();

  public static final Metric CONCENTRATION_INITIAL =
      GROUP
          .metric("concentration.initial", "initial coefficient of variation", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .range(MetricRange.atLeast(0))
          .formula(
              "CV₀ is tests.initial.cv for the champion, or else the in-sample concentration.cv. "
                  + "If that is under 0.05, as with equal-count grades, no test is made, since any "
                  + "change at all would fail it.")
          .reading("The concentration that the test compares with.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .define();

  public static final Metric CONCENTRATION_P =
      GROUP
          .metric("concentration.p", "p-value of the concentration test", Unit.P_VALUE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula("1 - Φ(√(K - 1)(CV - CV₀)/√(CV²(0.5 + CV²)))")
          .reading(
              "A small value says that concentration has risen. The test ignores the number of "
                  + "observations; it rejects readily from a low initial value, and never from a high "
                  + "one.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .low("the observations have become more concentrated")
          .define();

  public static final Metric GRADE_SHARE_EXPOSURE =
      GROUP
          .metric("grade-share.exposure", "share of the exposure", Unit.RATE)
          .by(MODEL, SAMPLE, PERIOD, GRADE)
          .formula(
              "The grade's exposure over that of all scored observations, from tests.exposure.")
          .reading("How much of the money the grade holds.")
          .high("the grade holds too much of the exposure")
          .define();

  public static final Metric LARGEST_GRADE_SHARE_EXPOSURE =
      GROUP
          .metric(
              "largest-grade-share.exposure", "share of the largest grade by exposure", Unit.RATE)
          .by(MODEL, SAMPLE, PERIOD)
          .formula("The highest grade-share.exposure.")
          .reading("One grade's PD drives this much of the book.")
          .high("one grade holds too much of the exposure")
          .define();

  public static final Metric HERFINDAHL_EXPOSURE =
      GROUP
          .metric("herfindahl.exposure", "Herfindahl index by exposure", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD)
          .formula("As herfindahl, with shares of the exposure.")
          .reading("1/K if the K grades hold equal amounts, and 1 if one holds everything.")
          .high("the exposure is concentrated in few grades")
          .define();

  public static final Metric CONCENTRATION_EXPOSURE_CV =
      GROUP
          .metric("concentration.exposure.cv", "coefficient of variation by exposure", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD)
          .range(MetricRange.atLeast(0))
          .formula("As concentration.cv, with shares of the exposure.")
          .reading("0 if the grades hold equal amounts.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("the exposure is concentrated in few grades")
          .define();

  public static final Metric CONCENTRATION_EXPOSURE_INDEX =
      GROUP
          .metric(
              "concentration.exposure.index", "ECB's concentration index by exposure", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD)
          .formula("As concentration.index, with shares of the exposure.")
          .reading("0 if the grades hold equal amounts, and 1 if one holds everything.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("the exposure is concentrated in few grades")
          .define();

  public static final Metric CONCENTRATION_EXPOSURE_INITIAL =
      GROUP
          .metric(
              "concentration.exposure.initial",
              "initial coefficient of variation by exposure",
              Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD)
          .range(MetricRange.atLeast(0))
          .formula(
              "tests.initial.exposure-cv for the champion, or else the in-sample "
                  + "concentration.exposure.cv.")
          .reading("The concentration of exposure that the test compares with.")
          .define();

  public static final Metric CONCENTRATION_EXPOSURE_P =
      GROUP
          .metric(
              "concentration.exposure.p",
              "p-value of the concentration test by exposure",
              Unit.P_VALUE)
          .by(MODEL, SAMPLE, PERIOD)
          .formula("As concentration.p, with shares of the exposure.")
          .reading(
              "A small value says that the concentration of exposure has risen. It has the "
                  + "faults of the test by observations.")
          .source("The ECB's test of concentration (2019), applied to exposures.")
          .low("the exposure has become more concentrated")
          .define();

  public static final Metric MIGRATION_COUNT =
      GROUP
          .metric("migration.count", "number of migrations", Unit.COUNT)
          .by(MODEL, SAMPLE, PERIOD, GRADE, TO)
          .formula(
              "The scored observations of a grade who default or, one horizon later, are in the "
                  + "grade \"to\", are unscored, or have left (exit). A period is left out if the data "
                  + "has none one horizon later.")
          .reading("Where a grade's observations stood one horizon later.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .define();

  public static final Metric MIGRATION_RATE =
      GROUP
          .metric("migration.rate", "migration rate", Unit.RATE)
          .by(MODEL, SAMPLE, PERIOD, GRADE, TO)
          .formula(
              "migration.count over all who started in the grade, Nᵢ, defaults and exits "
                  + "included.")
          .reading(
              "In a stable system most stay on the diagonal, and rates fall with the distance "
                  + "from it.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .low("too few observations make this move")
          .high("too many observations make this move")
          .define();

  public static final Metric MIGRATION_Z =
      GROUP
          .metric("migration.z", "z of the migration test", Unit.NUMBER)
          .by(MODEL, SAMPLE, PERIOD, GRADE, TO)
          .formula(
              "(q - p)/√((p(1 - p) + q(1 - q) + 2pq)/Nᵢ), for a cell's rate p and that of its "
                  + "neighbour nearer the diagonal, q.")
          .reading("Negative where a longer move is more common than a shorter one.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .low("a longer move is more common than a shorter one")
          .define();

  public static final Metric MIGRATION_P =
      GROUP
          .metric("migration.p", "p-value of the migration test", Unit.P_VALUE)
          .by(MODEL, SAMPLE, PERIOD, GRADE, TO)
          .formula("Φ(migration.z)")
          .reading("A small value says that this move is more common than the next shorter one.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .low("a longer move is more common than a shorter one")
          .define();

  public static final Metric MIGRATION_HOLM_P =
      GROUP
          .metric(
              "migration.holm.p", "smallest adjusted p-value of the migration tests", Unit.P_VALUE)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula(
              "The smallest migration.p times the number of cells tested, up to 1. Where a whole "
                  + "grade moved to one cell, 2^-Nᵢ stands in.")
          .reading(
              "A small value says that somewhere in the matrix a longer move is more common than "
                  + "a shorter one.")
          .source("The ECB's z-tests (2019), with Holm's adjustment.")
          .low("somewhere in the matrix a longer move is more common than a shorter one")
          .define();

  public static final Metric MWB_UPPER =
      GROUP
          .metric("mwb.upper", "bandwidth of the downgrades", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula("Σ |i - j| Nᵢⱼ / Σ max(K - i, i - 1) Nᵢⱼ over j > i.")
          .reading(
              "How far downgrades go, as a share of the longest move that the grade allows. "
                  + "Lower is steadier.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("downgrades jump many grades")
          .define();

  public static final Metric MWB_LOWER =
      GROUP
          .metric("mwb.lower", "bandwidth of the upgrades", Unit.INDEX)
          .by(MODEL, SAMPLE, PERIOD, SEGMENT)
          .formula("Σ |i - j| Nᵢⱼ / Σ max(K - i, i - 1) Nᵢⱼ over j < i.")
          .reading(
              "How far upgrades go, as a share of the longest move that the grade allows. Lower "
                  + "is steadier.")
          .source(
              "ECB, Instructions for reporting the validation results of internal models (2019).")
          .high("upgrades jump many grades")
          .define();

  public static final Metric REPRESENTATIVENESS_PSI =
      GROUP
          .metric("representativeness.psi", "PSI of today's book", Unit.INDEX)
          .by(MODEL, PERIOD)
          .range(MetricRange.atLeast(0))
          .formula(
              "As psi, comparing the grades of every row in the data's last period, outcome "
                  + "known or not, with those of the development rows of earlier periods.")
          .reading(
              "How far today's book has moved from the development sample in its grades. By "
                  + "custom, over 0.25 is a large shift.")
          .source("The population stability index.")
          .high("today's book differs from the development sample in its grades")
          .define();

  public static final Metric REPRESENTATIVENESS_PSI_LIMIT =
      GROUP
          .metric(
              "representativeness.psi.limit",
              "PSI of today's book that chance would rarely exceed",
              Unit.INDEX)
          .by(MODEL, PERIOD)
          .range(MetricRange.atLeast(0))
          .formula("As psi.limit.")
          .reading("An index under this limit may be noise.")
          .source("The large-sample distribution of the index, which is that of Pearson's χ².")
          .define();

  public static final Metric REPRESENTATIVENESS_PSI_P =
      GROUP
          .metric("representativeness.psi.p", "p-value of the PSI of today's book", Unit.P_VALUE)
          .by(MODEL, PERIOD)
          .formula("As psi.p.")
          .reading(
              "A small value says that the difference is more than chance, though it may be "
                  + "slight.")
          .source("The large-sample distribution of the index, which is that of Pearson's χ².")
          .low("today's book differs from the development sample in its grades")
          .define();

  public static final Metric REPRESENTATIVENESS_PSI_SCORES =
      GROUP
          .metric("representativeness.psi.scores", "PSI of the scores of today's book", Unit.INDEX)
          .by(MODEL, PERIOD)
          .range(MetricRange.atLeast(0))
          .formula("As psi.scores, comparing the same two sets of rows.")
          .reading(
              "How far the scores of today's book have moved from the development sample, "
                  + "including moves inside a grade.")
          .source("The population stability index.")
          .high("the scores of today's book differ from those of the development sample")
          .define();

  public static final Metric REPRESENTATIVENESS_CSI =
      GROUP
          .metric("representativeness.csi", "CSI of today's book", Unit.INDEX)
          .by(MODEL, PERIOD, VARIABLE)
          .range(MetricRange.atLeast(0))
          .formula("As csi, comparing the same two sets of rows.")
          .reading(
              "How far today's book has moved from the development sample in one input. By "
                  + "custom, over 0.25 is a large shift.")
          .source("The population stability index.")
          .high("today's book differs from the development sample in this input")
          .define();

  public static final Metric REPRESENTATIVENESS_CSI_LIMIT =
      GROUP
          .metric(
              "representativeness.csi.limit",
              "CSI of today's book that chance would rarely exceed",
              Unit.INDEX)
          .by(MODEL, PERIOD, VARIABLE)
          .range(MetricRange.atLeast(0))
          .formula("As psi.limit.")
          .reading("An index under this limit may be noise.")
          .source("The large-sample distribution of the index, which is that of Pearson's χ².")
          .define();

  public static final Metric REPRESENTATIVENESS_CSI_P =
      GROUP
          .metric("representativeness.csi.p", "p-value of the CSI of today's book", Unit.P_VALUE)
          .by(MODEL, PERIOD, VARIABLE)
          .formula("As psi.p.")
          .reading(
              "A small value says that the difference is more than chance, though it may be "
                  + "slight.")
          .source("The large-sample distribution of the index, which is that of Pearson's χ².")
          .low("today's book differs from the development sample in this input")
          .define();

  public static final Metric REPRESENTATIVENESS_MIX =
      GROUP
          .metric("representativeness.mix", "shift in the segments of today's book", Unit.INDEX)
          .by(PERIOD, VARIABLE)
          .range(MetricRange.atLeast(0))
          .formula(
              "As psi, over the values of one of data.segments, comparing the same two sets of "
                  + "rows.")
          .reading(
              "How far today's book has moved from the development sample in its segments. By "
                  + "custom, over 0.25 is a large shift.")
          .source("The population stability index.")
          .high("today's book differs from the development sample in its segments")
          .define();

  public static final Metric REPRESENTATIVENESS_MIX_LIMIT =
      GROUP
          .metric(
              "representativeness.mix.limit",
              "shift in the segments of today's book that chance would rarely exceed",
              Unit.INDEX)
          .by(PERIOD, VARIABLE)
          .range(MetricRange.atLeast(0))
          .formula("As psi.limit.")
          .reading("An index under this limit may be noise.")
          .source("The large-sample distribution of the index, which is that of Pearson's χ².")
          .define();

  public static final Metric REPRESENTATIVENESS_MIX_P =
      GROUP
          .metric(
              "representativeness.mix.p",
              "p-value of the shift in the segments of today's book",
              Unit.P_VALUE)
          .by(PERIOD, VARIABLE)
          .formula("As psi.p.")
          .reading(
              "A small value says that the difference is more than chance, though it may be "
                  + "slight.")
          .source("The large-sample distribution of the index, which is that of Pearson's χ².")
          .low("today's book differs from the development sample in its segments")
          .define();

  private StabilityMetrics() {}
}
