package dev.assay.models.scorers.regression;

import static dev.assay.catalogue.ModellingMetrics.POLYNOMIAL_DEGREE;
import static dev.assay.catalogue.ModellingMetrics.POLYNOMIAL_FIRST;
import static dev.assay.catalogue.ModellingMetrics.POLYNOMIAL_FIRST_P;
import static dev.assay.catalogue.ModellingMetrics.POLYNOMIAL_LINEAR;
import static dev.assay.catalogue.ModellingMetrics.POLYNOMIAL_SECOND;
import static dev.assay.catalogue.ModellingMetrics.POLYNOMIAL_SECOND_P;

import dev.assay.catalogue.Listings;
import dev.assay.datasets.Table;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Decimals;
import dev.assay.foundation.Parallel;
import dev.assay.models.diagnostics.Diagnostics;
import dev.assay.models.fit.DevelopmentSample;
import dev.assay.models.inputs.DesignMatrix;
import dev.assay.models.inputs.DesignMatrix.InputTerms;
import dev.assay.models.inputs.FractionalPowers;
import dev.assay.models.inputs.InputList;
import dev.assay.models.keys.RegressionKeys;
import dev.assay.models.likelihood.BinaryResponse;
import dev.assay.models.likelihood.FitStatistics;
import dev.assay.models.likelihood.Irls;
import dev.assay.models.likelihood.RegressionEstimate;
import dev.assay.models.likelihood.RegressionTerm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The search for each input's best powers, the others being in the model as they stand. Fernandes
 * (2005), appendix 3f.
 *
 * @param names the inputs that may be curved
 */
record FractionalPolynomials(List<String> names, int degree, double level) {
  private static final int CYCLES = 4;

  /** The best fit of one degree. */
  private record PolynomialFit(InputTerms part, List<Double> powers, double deviance) {}

  /** The best shapes of an input by rising degree, the straight line first. */
  private record PolynomialChoice(List<PolynomialFit> fits, int degree) {
    PolynomialFit chosen() {
      return fits.get(degree);
    }

    /** The best powers for this many terms, or nothing if none were fitted. */
    String powersText(int terms) {
      return terms < fits.size()
          ? fits.get(terms).powers.stream().map(Decimals::exact).collect(Collectors.joining(", "))
          : "";
    }
  }

  static FractionalPolynomials read(Setting setting, List<String> inputs) {
    setting.allow(RegressionKeys.POLYNOMIALS);
    return new FractionalPolynomials(
        setting
            .optional(
                "inputs",
                list -> list.items().stream().map(name -> InputList.oneOf(name, inputs)).toList())
            .orElse(inputs),
        setting.optional("degree", Setting::integer).orElse(2),
        setting.optional("level", Setting::number).orElse(0.05));
  }

  /** The p-value of a degree against the one below: a power, then a power and a coefficient. */
  static double gainP(double[] deviances, int degree) {
    return FitStatistics.chiSquaredP(
        Math.max(0, deviances[degree - 1] - deviances[degree]), degree);
  }

  /** The highest degree that fits significantly better than each below it; 0 is linear. */
  static int choose(double[] deviances, double level) {
    if (deviances.length > 2
        && gainP(deviances, 2) < level
        && FitStatistics.chiSquaredP(deviances[0] - deviances[2], 3) < level) {
      return 2;
    }
    return deviances.length > 1 && gainP(deviances, 1) < level ? 1 : 0;
  }

  /** The candidates in their best forms. One outside the model joins it if it proves curved. */
  DesignMatrix search(
      DesignMatrix candidates,
      List<InputTerms> inModel,
      Irls method,
      DevelopmentSample rows,
      Diagnostics out) {
    Map<String, InputTerms> model = new LinkedHashMap<>();
    inModel.forEach(part -> model.put(part.name(), part));
    Map<String, PolynomialChoice> choices = new LinkedHashMap<>();
    List<InputTerms> open =
        candidates.parts().stream().filter(part -> names.contains(part.name())).toList();
    // It ends once every input has been tried since the last change.
    for (int turn = 0, unchanged = 0;
        unchanged < open.size() && turn < CYCLES * open.size();
        turn++, unchanged++) {
      InputTerms part = open.get(turn % open.size());
      rows.progress().step("powers of " + part.name());
      List<InputTerms> others =
          model.values().stream().filter(p -> !p.name().equals(part.name())).toList();
      PolynomialChoice choice =
          bestFits(part, DesignMatrix.termsOf(others), candidates.response(), method, rows.table());
      if (choice == null) {
        continue;
      }
      PolynomialChoice before = choices.put(part.name(), choice);
      if (!choice.chosen().powers.equals(before == null ? List.of() : before.chosen().powers)) {
        model.put(part.name(), choice.chosen().part.stored(rows.table().rows()));
        unchanged = 0;
      }
    }
    report(choices, out);
    return candidates.with(
        candidates.parts().stream()
            .map(
                part ->
                    Optional.ofNullable(choices.get(part.name()))
                        .map(c -> c.chosen().part)
                        .orElse(part))
            .toList());
  }

  private @Nullable PolynomialChoice bestFits(
      InputTerms part,
      List<RegressionTerm> others,
      BinaryResponse response,
      Irls method,
      Table table) {
    ContinuousInput values = ContinuousInput.of(part, response).orElse(null);
    RegressionEstimate linear = method.trial(joined(others, part), response, null).orElse(null);
    if (values == null || linear == null) {
      return null;
    }
    List<PolynomialFit> fits =
        new ArrayList<>(List.of(new PolynomialFit(part, List.of(), -2 * linear.logLikelihood())));
    for (int terms = 1; terms <= degree; terms++) {
      Function<List<Double>, Optional<PolynomialFit>> fit =
          powers -> {
            InputTerms raised = InputTerms.of(values.raisedTo(powers), part.values(), table);
            List<RegressionTerm> all = joined(others, raised.stored(table.rows()));
            return method
                .trial(all, response, linear.startFor(joined(others, part), all))
                .map(estimate -> new PolynomialFit(raised, powers, -2 * estimate.logLikelihood()));
          };
      Optional<PolynomialFit> best =
          Parallel.map(powerSets(terms), fit).stream()
              .flatMap(Optional::stream)
              .min(Comparator.comparingDouble(PolynomialFit::deviance));
      if (best.isEmpty()) {
        break;
      }
      fits.add(best.get());
    }
    return new PolynomialChoice(fits, choose(deviances(fits), level));
  }

  private static double[] deviances(List<PolynomialFit> fits) {
    return fits.stream().mapToDouble(PolynomialFit::deviance).toArray();
  }

  private static List<RegressionTerm> joined(List<RegressionTerm> others, InputTerms part) {
    return Stream.concat(others.stream(), part.terms().stream()).toList();
  }

  private static List<List<Double>> powerSets(int degree) {
    return FractionalPowers.CHOICES.stream()
        .flatMap(
            first ->
                degree == 1
                    ? Stream.of(List.of(first))
                    : FractionalPowers.CHOICES.stream()
                        .filter(next -> next >= first)
                        .map(next -> List.of(first, next)))
        .toList();
  }

  private static void report(Map<String, PolynomialChoice> choices, Diagnostics out) {
    List<Listings.Powers> listed = new ArrayList<>();
    choices.forEach(
        (name, choice) -> {
          Diagnostics at = out.variable(name);
          double[] deviances = deviances(choice.fits);

          at.measure(POLYNOMIAL_DEGREE, choice.degree);
          at.measure(POLYNOMIAL_LINEAR, deviances[0]);
          for (int terms = 1; terms < deviances.length; terms++) {
            at.measure(terms == 1 ? POLYNOMIAL_FIRST : POLYNOMIAL_SECOND, deviances[terms]);
            at.measure(
                terms == 1 ? POLYNOMIAL_FIRST_P : POLYNOMIAL_SECOND_P, gainP(deviances, terms));
          }
          listed.add(new Listings.Powers(name, choice.powersText(1), choice.powersText(2)));
        });
    out.listing(Listings.POWERS, listed);
  }
}
