package dev.assay.models.likelihood;

import dev.assay.datasets.Outcomes;
import dev.assay.models.FitException;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** The weight of the defaults and of the survivors in each row. A row left out has neither. */
public final class BinaryResponse {
  private static final int PROBES = 63;

  final double[] defaults;
  final double[] survivors;
  private final double allDefaults;
  private final double allSurvivors;
  private final boolean usesAll;

  /** Some rows in use, evenly spread. */
  final int[] probes;

  private BinaryResponse(int rows, IntToDoubleFunction defaulted, IntToDoubleFunction survived) {
    defaults = new double[rows];
    survivors = new double[rows];
    double bad = 0;
    double good = 0;
    int used = 0;
    for (int row = 0; row < rows; row++) {
      double d = defaulted.applyAsDouble(row);
      double s = survived.applyAsDouble(row);
      if (d + s > 0) {
        defaults[row] = d;
        survivors[row] = s;
        bad += d;
        good += s;
        used++;
      }
    }
    allDefaults = bad;
    allSurvivors = good;
    usesAll = used == rows;
    probes = new int[Math.min(PROBES, used)];
    for (int next = 0, row = -1, seen = 0; next < probes.length; next++) {
      int wanted = (int) ((long) next * used / probes.length);
      while (!usesAll && seen <= wanted) {
        seen += uses(++row) ? 1 : 0;
      }
      probes[next] = usesAll ? wanted : row;
    }
  }

  /** The rows that pass the test and whose outcome is known. */
  public static BinaryResponse of(Outcomes outcomes, IntPredicate used) {
    return new BinaryResponse(
        outcomes.rows(),
        row -> used.test(row) ? outcomes.defaults(row) : Double.NaN,
        row -> outcomes.count(row) - outcomes.defaults(row));
  }

  /** The same with each row's defaults and survivors multiplied. */
  public BinaryResponse times(IntToDoubleFunction ofDefaults, IntToDoubleFunction ofSurvivors) {
    return new BinaryResponse(
        rows(),
        row -> defaults[row] * ofDefaults.applyAsDouble(row),
        row -> survivors[row] * ofSurvivors.applyAsDouble(row));
  }

  public int rows() {
    return defaults.length;
  }

  boolean usesAll() {
    return usesAll;
  }

  public boolean uses(int row) {
    return defaults[row] + survivors[row] > 0;
  }

  public double defaults(int row) {
    return defaults[row];
  }

  public double defaults() {
    return allDefaults;
  }

  public double survivors(int row) {
    return survivors[row];
  }

  public double survivors() {
    return allSurvivors;
  }

  public double total() {
    return allDefaults + allSurvivors;
  }

  /** The log-likelihood of a model with only an intercept. */
  double nullLogLikelihood() {
    double rate = allDefaults / total();
    return allDefaults * StrictMath.log(rate) + allSurvivors * StrictMath.log1p(-rate);
  }

  /** Fails the fit unless there are both defaults and survivors. */
  public BinaryResponse requireBothOutcomes() {
    if (total() == 0) {
      throw new FitException(
          "No in-sample row has every input and an outcome. Drop the inputs with many gaps, or"
              + " set \"missing: median\".");
    }
    if (allDefaults == 0 || allSurvivors == 0) {
      throw new FitException(
          "The rows that it is fitted on hold no "
              + (allDefaults == 0 ? "defaults" : "survivors")
              + ". Check data.default, or widen the development sample.");
    }
    return this;
  }
}
