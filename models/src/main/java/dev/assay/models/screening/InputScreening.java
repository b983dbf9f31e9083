package dev.assay.models.screening;

import dev.assay.catalogue.Listings;
import dev.assay.datasets.settings.Setting;
import dev.assay.models.FitException;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.diagnostics.Diagnostics;
import dev.assay.models.fit.DevelopmentSample;
import dev.assay.models.inputs.DesignMatrix;
import dev.assay.models.inputs.InputList;
import dev.assay.models.inputs.InputPreparation;
import dev.assay.models.inputs.InputSource;
import dev.assay.models.inputs.MissingPolicy;
import dev.assay.models.inputs.NumberInput;
import dev.assay.models.keys.RegressionKeys;
import dev.assay.models.likelihood.BinaryResponse;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A model's {@code screen}. A limit that is not given is NaN and drops nothing. Fernandes (2005),
 * section 3; Stará (2016), sections 6.2.2 and 6.2.3.
 */
public record InputScreening(
    double missingShare,
    double accuracyRatio,
    double informationValue,
    double tTest,
    boolean sign,
    double correlation,
    double vif) {

  public static InputScreening read(Setting screen) {
    screen.allow(RegressionKeys.SCREEN);
    return new InputScreening(
        limit(screen, "missing-share"),
        limit(screen, "accuracy-ratio"),
        limit(screen, "information-value"),
        limit(screen, "t-test"),
        screen.optional("sign", Setting::flag).orElse(false),
        limit(screen, "correlation"),
        limit(screen, "vif"));
  }

  private static double limit(Setting screen, String key) {
    return screen.optional(key, Setting::number).orElse(Double.NaN);
  }

  /** The inputs that pass, in the suite's order. */
  public List<InputSource> apply(
      InputList inputs,
      InputPreparation how,
      Function<List<InputSource>, DesignMatrix> prepare,
      DevelopmentSample rows,
      Diagnostics out) {
    BinaryResponse.of(rows.outcomes(), row -> true).requireBothOutcomes();
    Map<String, String> dropped = new HashMap<>();
    Map<String, DeferredDiagnostics> constantInputWarnings = new LinkedHashMap<>();
    InputPreparation bare =
        new InputPreparation(how.winsorShare(), MissingPolicy.EXCLUDE, false, null);
    for (InputSource source : inputs.sources()) {
      rows.progress().step("screening " + source.name());
      try {
        DesignMatrix.InputTerms part =
            DesignMatrix.prepare(List.of(source), bare, rows).parts().get(0);
        UnivariateAnalysis alone = UnivariateAnalysis.of(part, rows.outcomes());
        alone.report(out.variable(source.name()));
        if (part.input() instanceof NumberInput number) {
          constantInputWarnings.put(source.name(), number.constantInputWarning());
        }
        reasonToDrop(alone, inputs.sign(source.name()))
            .ifPresent(why -> dropped.put(source.name(), why));
      } catch (FitException e) {
        dropped.put(source.name(), "no values, or none for one outcome");
      }
    }
    Supplier<List<InputSource>> kept =
        () ->
            inputs.sources().stream()
                .filter(source -> !dropped.containsKey(source.name()))
                .toList();
    if (kept.get().isEmpty()) {
      throw new FitException(
          "No input passed the screening. Loosen the limits under screen, or see each input's"
              + " figures with \"screen: true\".");
    }
    if (!Double.isNaN(correlation) || !Double.isNaN(vif)) {
      dropped.putAll(
          new CollinearityPruning(prepare.apply(kept.get()), out).prune(correlation, vif));
    }
    // An input that is kept gives this warning itself.
    constantInputWarnings.keySet().retainAll(dropped.keySet());
    constantInputWarnings.forEach((name, warning) -> warning.report(out.variable(name)));
    out.listing(
        Listings.SCREENING,
        inputs.names().stream()
            .map(
                name ->
                    new Listings.ScreenedInput(
                        name,
                        List.of("-", "", "+").get(inputs.sign(name) + 1),
                        dropped.getOrDefault(name, "")))
            .toList());
    return kept.get();
  }

  private Optional<String> reasonToDrop(UnivariateAnalysis alone, int expected) {
    if (alone.missingShare() > missingShare) {
      return Optional.of("missing share");
    }
    if (Math.abs(alone.accuracyRatio()) < accuracyRatio) {
      return Optional.of("accuracy ratio");
    }
    if (alone.informationValue() < informationValue) {
      return Optional.of("information value");
    }
    Welch welch = alone.welch();
    if (welch != null && !Double.isNaN(tTest) && !(welch.p() <= tTest)) {
      return Optional.of("t-test");
    }
    boolean wrong = welch != null && sign && expected * alone.accuracyRatio() < 0;
    return wrong ? Optional.of("sign") : Optional.empty();
  }
}
