package dev.assay.models.likelihood;

import dev.assay.foundation.Plurals;
import dev.assay.models.FitException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Says why a fit did not converge. If some score puts no survivor above any default, the likelihood
 * rises for ever along it and there is no estimate (Albert and Anderson's separation).
 */
final class Separation {
  private enum Kind {
    NONE,
    QUASI_COMPLETE,
    COMPLETE
  }

  /** Finding the fewest inputs takes a fit for each, which is worth it only on small data. */
  private static final long NARROWED_UP_TO = 2_000_000;

  private final ModelMatrix matrix;
  private final Irls method;
  private final BinaryResponse response;

  Separation(ModelMatrix matrix, Irls method) {
    this.matrix = matrix;
    this.method = method;
    this.response = matrix.response;
  }

  FitException explain(NewtonRaphson solver) {
    List<String> names = new ArrayList<>();
    Kind kind = Kind.NONE;
    for (RegressionTerm term : method.firth() ? List.<RegressionTerm>of() : matrix.terms) {
      Kind own = kindOf(term.toArray(response.rows()), 0);
      if (own != Kind.NONE) {
        names.add(term.name());
        kind = kind == Kind.COMPLETE ? kind : own;
      }
    }
    if (kind != Kind.NONE) {
      return failure(kind, Plurals.shortList(names));
    }
    kind = method.firth() ? Kind.NONE : kindOf(matrix, solver);
    if (kind == Kind.NONE) {
      return new FitException(
          "The fit did not converge on "
              + Plurals.shortList(inputs(matrix.terms))
              + ". Winsorise inputs with wild values, and remove those that nearly repeat others.");
    }
    List<String> needed = inputs(separatingTerms());
    return failure(kind, Plurals.shortList(needed) + (needed.size() > 1 ? " together" : ""));
  }

  private static FitException failure(Kind kind, String by) {
    return new FitException(
        "Defaults and survivors are "
            + (kind == Kind.COMPLETE ? "completely" : "quasi-completely")
            + " separated by "
            + by
            + ", so a coefficient has no finite estimate. Remove what gives"
            + " the outcome away, merge a level that has only one outcome with another, or fit a"
            + " logit with \"firth: true\".");
  }

  private static List<String> inputs(List<RegressionTerm> terms) {
    return terms.stream().map(RegressionTerm::input).distinct().toList();
  }

  /** The terms left after dropping each input that the separation does not need. */
  private List<RegressionTerm> separatingTerms() {
    List<RegressionTerm> kept = matrix.terms;
    if ((long) response.rows() * kept.size() * inputs(kept).size() > NARROWED_UP_TO) {
      return kept;
    }
    for (String input : inputs(matrix.terms)) {
      ModelMatrix fewer =
          new ModelMatrix(
              kept.stream().filter(term -> !term.input().equals(input)).toList(), response);
      NewtonRaphson solver =
          new NewtonRaphson(fewer, method, method.nullModelStart(fewer), 1, true);
      if (!solver.converged() && kindOf(fewer, solver) != Kind.NONE) {
        kept = fewer.terms;
      }
    }
    return kept;
  }

  /**
   * Complete separation shows in where the iteration got to, and quasi-complete in its direction.
   */
  private Kind kindOf(ModelMatrix of, NewtonRaphson solver) {
    Kind kind = kindOf(RegressionTerm.combine(of.terms, solver.point(), response.rows()), 0);
    return kind == Kind.COMPLETE
        ? kind
        : kindOf(RegressionTerm.combine(of.terms, solver.step(), response.rows()), 1e-3);
  }

  private Kind kindOf(double[] scores, double slack) {
    DoubleSummaryStatistics defaults = new DoubleSummaryStatistics();
    DoubleSummaryStatistics survivors = new DoubleSummaryStatistics();
    for (int row = 0; row < scores.length; row++) {
      if (response.defaults[row] > 0) {
        defaults.accept(scores[row]);
      }
      if (response.survivors[row] > 0) {
        survivors.accept(scores[row]);
      }
    }
    double gap =
        Math.max(defaults.getMin() - survivors.getMax(), survivors.getMin() - defaults.getMax());
    double range =
        Math.max(defaults.getMax() - survivors.getMin(), survivors.getMax() - defaults.getMin());
    if (gap > slack) {
      return Kind.COMPLETE;
    }
    return gap >= -slack && range > 100 * slack ? Kind.QUASI_COMPLETE : Kind.NONE;
  }
}
