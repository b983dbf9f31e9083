package dev.assay.models.likelihood;

import dev.assay.foundation.Plurals;
import dev.assay.models.FitException;
import dev.assay.models.diagnostics.DiagnosticWording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The means and products of some terms: all that collinearity and the discriminant depend on. */
public final class CrossProducts {
  /**
   * A term that earlier ones explain.
   *
   * @param on those earlier terms; none if it is constant
   */
  public record LinearDependence(RegressionTerm term, List<RegressionTerm> on) {}

  private final List<RegressionTerm> terms;
  private final BinaryResponse response;
  private final double[] means;

  /** How far the defaults' mean lies above the mean of all. */
  private final double[] gaps;

  /** Sums of products about the means. */
  private final double[][] scatter;

  private CrossProducts(
      List<RegressionTerm> terms,
      BinaryResponse response,
      double[] means,
      double[] gaps,
      double[][] scatter) {
    this.terms = terms;
    this.response = response;
    this.means = means;
    this.gaps = gaps;
    this.scatter = scatter;
  }

  /** Takes one pass over the rows. */
  public static CrossProducts of(List<RegressionTerm> terms, BinaryResponse response) {
    ModelMatrix matrix = new ModelMatrix(terms, response.requireBothOutcomes());
    double[] sums =
        matrix.sum(
            matrix.width + matrix.triangle(),
            1,
            (chunk, part) -> {
              System.arraycopy(response.defaults, chunk.from, chunk.residuals, 0, chunk.size);
              System.arraycopy(response.survivors, chunk.from, chunk.weights, 0, chunk.size);
              RegressionTerm.addMultiple(1, chunk.residuals, chunk.weights, chunk.size);
              chunk.addProducts(part, 0);
            });
    double[][] products = matrix.unpack(sums, matrix.width);
    int size = terms.size();
    double[] means = new double[size];
    double[] gaps = new double[size];
    double[][] scatter = new double[size][size];
    for (int j = 0; j < size; j++) {
      double offset = products[0][j + 1] / products[0][0];
      means[j] = matrix.centres[j + 1] + offset;
      gaps[j] = sums[j + 1] / sums[0] - offset;
      for (int k = 0; k < size; k++) {
        scatter[j][k] = products[j + 1][k + 1] - offset * products[0][k + 1];
      }
      if (!Double.isFinite(scatter[j][j])) {
        throw new FitException(
            "Input " + terms.get(j).input() + " has values too large to square. Winsorise it.");
      }
    }
    return new CrossProducts(terms, response, means, gaps, scatter);
  }

  /** The moments of some of the terms, without another pass. */
  public CrossProducts of(List<RegressionTerm> some) {
    int[] at = some.stream().mapToInt(terms::indexOf).toArray();
    return new CrossProducts(
        some,
        response,
        Arrays.stream(at).mapToDouble(j -> means[j]).toArray(),
        Arrays.stream(at).mapToDouble(j -> gaps[j]).toArray(),
        CholeskyFactor.part(scatter, at));
  }

  public List<RegressionTerm> terms() {
    return terms;
  }

  public BinaryResponse response() {
    return response;
  }

  public double mean(int term) {
    return means[term];
  }

  /** The standard deviation, over n - 1. */
  public double deviation(int term) {
    return Math.sqrt(scatter[term][term] / (response.total() - 1));
  }

  public double correlation(int first, int second) {
    return scatter[first][second]
        / (Math.sqrt(scatter[first][first]) * Math.sqrt(scatter[second][second]));
  }

  /** Each term's variance inflation factor. No term may be dependent. */
  public double[] vifs() {
    double[] vifs = new double[terms.size()];
    if (vifs.length > 0) {
      double[][] inverse = CholeskyFactor.of(scatter).orElseThrow().inverse();
      Arrays.setAll(vifs, j -> inverse[j][j] * scatter[j][j]);
    }
    return vifs;
  }

  /** The first term that is constant or that earlier ones explain. */
  public Optional<LinearDependence> dependence() {
    int last = CholeskyFactor.firstDependent(scatter);
    if (last < 0) {
      return Optional.empty();
    }
    List<RegressionTerm> on = new ArrayList<>();
    if (last > 0 && scatter[last][last] > 0) {
      double[] slopes =
          CholeskyFactor.of(CholeskyFactor.part(scatter, IntStream.range(0, last).toArray()))
              .orElseThrow()
              .solve(Arrays.copyOf(scatter[last], last));
      for (int j = 0; j < last; j++) {
        if (slopes[j] * slopes[j] * scatter[j][j] > 1e-10 * scatter[last][last]) {
          on.add(terms.get(j));
        }
      }
    }
    return Optional.of(new LinearDependence(terms.get(last), on));
  }

  /** Fails the fit if the terms are collinear, naming them. */
  public CrossProducts requireIndependent() {
    LinearDependence found = dependence().orElse(null);
    if (found == null) {
      return this;
    }
    if (found.on.isEmpty()) {
      throw new FitException(
          "Input "
              + found.term.input()
              + " has one value in all the rows fitted (after any"
              + " winsorising or binning), so it is collinear with the intercept. Remove it."
              + " If it is a rare flag, list it under categorical, which keeps its values apart.");
    }
    throw new FitException(
        "The inputs are collinear: "
            + found.term.name()
            + " is a linear combination of "
            + Plurals.shortList(found.on.stream().map(RegressionTerm::name).toList())
            + ". Remove one of them.");
  }

  /**
   * The intercept and slopes of the posterior log-odds of default in linear discriminant analysis,
   * with the covariance pooled over n - 2 and priors from the sample.
   */
  public double[] discriminant() {
    int size = terms.size();
    double n = response.total();
    if (n <= 2) {
      throw new FitException(
          "A discriminant needs more than two observations, and has "
              + DiagnosticWording.number(n)
              + " after any weighting. Widen the sample, or scale the weights up.");
    }
    double[] distance = Arrays.stream(gaps).map(gap -> gap * n / response.survivors()).toArray();
    double[][] pooled = new double[size][size];
    for (int j = 0; j < size; j++) {
      for (int k = 0; k < size; k++) {
        pooled[j][k] = (scatter[j][k] - response.defaults() * gaps[j] * distance[k]) / (n - 2);
      }
      if (!(pooled[j][j] * (n - 2) > 1e-12 * scatter[j][j])) {
        throw constantWithin(terms.subList(j, j + 1));
      }
    }
    double[] slopes =
        size == 0
            ? distance
            : CholeskyFactor.of(pooled).orElseThrow(() -> constantWithin(terms)).solve(distance);
    double[] coefficients = new double[size + 1];
    coefficients[0] = StrictMath.log(response.defaults() / response.survivors());
    for (int j = 0; j < size; j++) {
      coefficients[j + 1] = slopes[j];
      coefficients[0] -= slopes[j] * (means[j] + gaps[j] - distance[j] / 2);
    }
    return coefficients;
  }

  private static FitException constantWithin(List<RegressionTerm> terms) {
    return new FitException(
        "Defaults and survivors are completely separated by "
            + Plurals.shortList(terms.stream().map(RegressionTerm::input).distinct().toList())
            + ", with no variation left within either group. Remove what gives the outcome away.");
  }
}
