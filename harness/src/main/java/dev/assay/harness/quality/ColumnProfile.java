package dev.assay.harness.quality;

import static dev.assay.catalogue.QualityMetrics.COLUMN_MAXIMUM;
import static dev.assay.catalogue.QualityMetrics.COLUMN_MEDIAN;
import static dev.assay.catalogue.QualityMetrics.COLUMN_MINIMUM;
import static dev.assay.catalogue.QualityMetrics.CONSTANT_COLUMNS;
import static dev.assay.catalogue.QualityMetrics.EXTREME_SHARE;
import static dev.assay.catalogue.QualityMetrics.MISSING_SHARE;

import dev.assay.catalogue.Unit;
import dev.assay.datasets.target.Portfolio;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import java.io.Serializable;
import java.util.List;
import java.util.regex.Pattern;

/** The missing and extreme values of one variable. */
final class ColumnProfile implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Tukey's "far out": this many interquartile ranges beyond a quartile. */
  private static final double FENCE = 3;

  /** Small percentages pass for fractions, and only their heading and size give them away. */
  private static final Pattern PD_IN_PERCENT =
      Pattern.compile("(?i)[\\w ]*pd[\\w (\\[]*(%|pct|per ?cent)[)\\]]?");

  private static final double HIGH_PD = 0.1;

  private static final String NO_VALUES = "every value is missing";

  private final ProfiledVariable variable;
  private final double[] present;
  private final double[] missing;
  private final double[] extreme;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;

  /** {@code obligors} is the number in each cell, and {@code cells} the cell of each row. */
  ColumnProfile(ProfiledVariable variable, Portfolio portfolio, int[] cells, double[] obligors) {
    this.variable = variable;
    present = obligors.clone();
    missing = new double[obligors.length];
    extreme = new double[obligors.length];
    double[] values = variable.values(portfolio.table());
    double reach = FENCE * (variable.upper() - variable.lower());
    double low = variable.lower() - reach;
    double high = variable.upper() + reach;
    // Most values lie within both the fences and the range so far, and so change nothing.
    double from = least;
    double to = most;
    for (int row = 0; (row = firstOutside(values, row, from, to)) < values.length; row++) {
      double value = values[row];
      double count = portfolio.outcomes().count(row);
      if (Double.isNaN(value)) {
        missing[cells[row]] += count;
        present[cells[row]] -= count;
      } else if (count > 0) {
        extreme[cells[row]] += value < low || value > high ? count : 0;
        least = value < least ? value : least;
        most = value > most ? value : most;
        from = low > least ? low : least;
        to = high < most ? high : most;
      }
    }
  }

  private static int firstOutside(double[] values, int start, double from, double to) {
    int row = start;
    while (row < values.length && values[row] >= from && values[row] <= to) {
      row++;
    }
    return row;
  }

  void add(ColumnProfile other) {
    CellSums.add(present, other.present);
    CellSums.add(missing, other.missing);
    CellSums.add(extreme, other.extreme);
    least = Math.min(least, other.least);
    most = Math.max(most, other.most);
  }

  static void record(List<ColumnProfile> profiles, SamplePeriodCells strata, Recorder out) {
    List<SamplePeriodCells.Group> groups = strata.groups();
    profiles.forEach(profile -> profile.record(groups, out));
    List<ColumnProfile> constant =
        profiles.stream().filter(profile -> profile.least >= profile.most).toList();
    out.put(CONSTANT_COLUMNS, Address.NONE, constant.size());
    for (ColumnProfile profile : constant) {
      String name = profile.variable.name();
      out.note(
          "constant-column",
          Address.NONE.variable(name),
          name
              + (profile.least > profile.most
                  ? " is missing in every row."
                  : " has the same value wherever it has one."));
    }
  }

  private void record(List<SamplePeriodCells.Group> groups, Recorder out) {
    for (SamplePeriodCells.Group group : groups) {
      Address at = group.address.variable(variable.name());
      double gaps = group.sum(missing);
      out.put(MISSING_SHARE, at, CellSums.of(gaps, gaps + group.sum(present), "no observations"));
      if (variable.numeric()) {
        out.put(EXTREME_SHARE, at, extremeShare(group));
      }
    }
    if (variable.numeric()) {
      Address at = Address.NONE.variable(variable.name());
      out.put(COLUMN_MINIMUM, at, valueOrNone(least));
      out.put(COLUMN_MEDIAN, at, valueOrNone(variable.median()));
      out.put(COLUMN_MAXIMUM, at, valueOrNone(most));
      String heading = variable.name().replace("`", "");
      if (most <= 1 && variable.median() > HIGH_PD && PD_IN_PERCENT.matcher(heading).matches()) {
        out.warning(
            "percent-heading",
            at,
            "The heading of "
                + heading
                + " suggests percentages, but its values are read as fractions, so their median is "
                + Unit.RATE.format(variable.median())
                + ". If they are percentages, write `"
                + heading
                + "` / 100.");
      }
    }
  }

  private Value extremeShare(SamplePeriodCells.Group group) {
    if (Double.isNaN(variable.median())) {
      return Value.undefined("the development sample has no values");
    }
    return variable.lower() < variable.upper()
        ? CellSums.of(group.sum(extreme), group.sum(present), NO_VALUES)
        : Value.undefined(
            "the middle half of the values are equal, so there is no spread to judge by");
  }

  private static Value valueOrNone(double value) {
    return Double.isFinite(value) ? Value.of(value) : Value.undefined(NO_VALUES);
  }
}
