package dev.assay.models.scorers.regression;

import static dev.assay.catalogue.ModellingMetrics.SELECTION_AIC;
import static dev.assay.catalogue.ModellingMetrics.SELECTION_BIC;
import static dev.assay.catalogue.ModellingMetrics.SELECTION_P;

import dev.assay.catalogue.Listings;
import dev.assay.datasets.Progress;
import dev.assay.foundation.Parallel;
import dev.assay.foundation.Plurals;
import dev.assay.models.FitException;
import dev.assay.models.diagnostics.Diagnostics;
import dev.assay.models.inputs.DesignMatrix;
import dev.assay.models.inputs.DesignMatrix.InputTerms;
import dev.assay.models.inputs.InputList;
import dev.assay.models.likelihood.CrossProducts;
import dev.assay.models.likelihood.FitStatistics;
import dev.assay.models.likelihood.Irls;
import dev.assay.models.likelihood.RegressionEstimate;
import dev.assay.models.likelihood.RegressionTerm;
import dev.assay.models.scorers.regression.SelectionSettings.Criterion;
import dev.assay.models.scorers.regression.SelectionSettings.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One run of forward, backward or stepwise selection. An input moves with all its terms, every
 * model is fitted on the same rows, and no model is visited twice by choice.
 */
final class StepwiseSelection {
  /** A set of inputs, in the suite's order, with its fit. */
  private record FittedSubset(List<InputTerms> parts, RegressionEstimate estimate) {
    int parameters() {
      return 1 + parts.stream().mapToInt(part -> part.input().parameters()).sum();
    }
  }

  /** Adding or dropping one input, with its likelihood-ratio test. */
  private record Step(InputTerms part, boolean adds, FittedSubset to, double statistic, double p) {}

  private final SelectionSettings rule;
  private final DesignMatrix original;
  private final DesignMatrix design;
  private final CrossProducts moments;
  private final Irls method;
  private final InputList expected;
  private final Progress progress;
  private final Set<List<InputTerms>> visited = new HashSet<>();
  private final Map<String, String> excluded = new LinkedHashMap<>();
  private final List<Listings.SelectionStep> path = new ArrayList<>();

  StepwiseSelection(
      SelectionSettings rule,
      DesignMatrix design,
      Irls method,
      InputList expected,
      Progress progress) {
    this.rule = rule;
    this.original = design;
    this.design = design.stored();
    moments = this.design.moments();
    this.method = method;
    this.expected = expected;
    this.progress = progress;
  }

  /** The chosen inputs. */
  List<InputTerms> run(Diagnostics out) {
    FittedSubset model = fit(rule.method() == Method.BACKWARD ? independentParts() : List.of());
    record(model, "start", model.parts.isEmpty() ? "intercept only" : "all inputs", "", out);
    while (true) {
      Step forced = wrongSigned(model).map(dropping(model)).orElse(null);
      Step move = forced == null ? best(model) : forced;
      if (move == null) {
        break;
      }
      try {
        model = fit(move.to.parts);
      } catch (FitException e) {
        if (!move.adds) {
          throw e;
        }
        excluded.put(move.part.name(), e.getMessage());
        continue;
      }
      record(
              model,
              move.adds ? "add" : "drop",
              move.part.name(),
              forced == null ? "" : "wrong sign",
              out)
          .measure(SELECTION_P, move.p);
    }
    out.listing(Listings.SELECTION, path);
    excluded.forEach(
        (name, reason) ->
            out.variable(name)
                .warning("not-selectable", "Selection left out " + name + ". " + reason));
    List<InputTerms> chosen = model.parts;
    return chosen.stream().map(part -> original.parts().get(design.parts().indexOf(part))).toList();
  }

  private FittedSubset fit(List<InputTerms> parts) {
    visited.add(parts);
    return new FittedSubset(parts, method.fit(DesignMatrix.termsOf(parts), design.response()));
  }

  private Diagnostics record(
      FittedSubset model, String action, String input, String why, Diagnostics out) {
    String step = "step " + path.size();
    path.add(new Listings.SelectionStep(step, action, input, why));
    progress.step(step + ", " + Plurals.of(model.parts.size(), "input"));
    Diagnostics at = out.variable(step);
    at.measure(SELECTION_AIC, criterion(model, Criterion.AIC));
    at.measure(SELECTION_BIC, criterion(model, Criterion.BIC));
    return at;
  }

  private List<InputTerms> independentParts() {
    List<InputTerms> kept = new ArrayList<>();
    for (InputTerms part : design.parts()) {
      kept.add(part);
      if (!independent(kept)) {
        kept.remove(part);
        excluded.put(part.name(), "It is constant, or collinear with inputs listed before it.");
      }
    }
    return List.copyOf(kept);
  }

  private boolean independent(List<InputTerms> parts) {
    return moments.of(DesignMatrix.termsOf(parts)).dependence().isEmpty();
  }

  /** Of the inputs whose coefficient has the wrong sign, the least significant. */
  private Optional<InputTerms> wrongSigned(FittedSubset model) {
    List<RegressionTerm> terms = DesignMatrix.termsOf(model.parts);
    ToIntFunction<InputTerms> index = part -> 1 + terms.indexOf(part.terms().get(0));
    return model.parts.stream()
        .filter(
            part ->
                expected.coefficientSign(part.input())
                        * model.estimate.coefficient(index.applyAsInt(part))
                    < 0)
        .min(Comparator.comparingDouble(part -> model.estimate.wald(index.applyAsInt(part))));
  }

  private Function<InputTerms, Step> dropping(FittedSubset model) {
    return part -> move(model, part, fit(toggled(model, part)));
  }

  private List<InputTerms> toggled(FittedSubset model, InputTerms part) {
    return design.parts().stream()
        .filter(each -> model.parts.contains(each) != each.equals(part))
        .toList();
  }

  private @Nullable Step best(FittedSubset model) {
    List<Step> moves =
        Parallel.map(design.parts(), part -> trial(model, part)).stream()
            .flatMap(Optional::stream)
            .toList();
    if (rule.by() != Criterion.P_VALUE) {
      return moves.stream()
          .filter(move -> criterion(move.to, rule.by()) < criterion(model, rule.by()))
          .min(Comparator.comparingDouble(move -> rounded(criterion(move.to, rule.by()))))
          .orElse(null);
    }
    Comparator<Step> strongestFirst =
        Comparator.<Step>comparingDouble(move -> (float) move.p)
            .thenComparingDouble(move -> -rounded(move.statistic));
    return moves.stream()
        .filter(move -> !move.adds && move.p > rule.stay())
        .max(strongestFirst)
        .or(
            () ->
                moves.stream()
                    .filter(move -> move.adds && move.p < rule.enter())
                    .min(strongestFirst))
        .orElse(null);
  }

  /** Inputs that repeat each other then tie, and the first is taken. */
  private static double rounded(double deviance) {
    return Math.rint(deviance * 1e6);
  }

  private Optional<Step> trial(FittedSubset model, InputTerms part) {
    boolean adds = !model.parts.contains(part);
    List<InputTerms> parts = toggled(model, part);
    if (rule.method() == (adds ? Method.BACKWARD : Method.FORWARD)
        || visited.contains(parts)
        || excluded.containsKey(part.name())
        || (adds && !independent(parts))) {
      return Optional.empty();
    }
    List<RegressionTerm> terms = DesignMatrix.termsOf(parts);
    return method
        .trial(
            terms,
            design.response(),
            model.estimate.startFor(DesignMatrix.termsOf(model.parts), terms))
        .map(estimate -> new FittedSubset(parts, estimate))
        .filter(to -> !adds || wrongSigned(to).isEmpty())
        .map(to -> move(model, part, to));
  }

  private static Step move(FittedSubset from, InputTerms part, FittedSubset to) {
    boolean adds = to.parts.size() > from.parts.size();
    double change = 2 * (to.estimate.logLikelihood() - from.estimate.logLikelihood());
    double statistic = Math.max(0, adds ? change : -change);
    return new Step(
        part, adds, to, statistic, FitStatistics.chiSquaredP(statistic, part.input().parameters()));
  }

  private double criterion(FittedSubset model, Criterion by) {
    double logLikelihood = model.estimate.logLikelihood();
    return by == Criterion.BIC
        ? FitStatistics.bic(logLikelihood, model.parameters(), design.response().total())
        : FitStatistics.aic(logLikelihood, model.parameters());
  }
}
