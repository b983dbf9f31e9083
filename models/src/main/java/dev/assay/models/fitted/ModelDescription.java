package dev.assay.models.fitted;

import static dev.assay.catalogue.ModellingMetrics.COEFFICIENT;

import dev.assay.datasets.Need;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.diagnostics.DiagnosticWording;
import dev.assay.models.diagnostics.InputWarning;
import dev.assay.models.diagnostics.ModelJson;
import dev.assay.models.prediction.ZoneLimits;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of a fitted model apart from how it scores.
 *
 * @param fittedHere whether its PDs were estimated on this run's development sample
 * @param coefficients by their {@code variable} names, in order
 * @param json what loads it again, or null if it cannot be saved
 */
public record ModelDescription(
    List<RatingSystem.Input> inputs,
    List<Need> needs,
    boolean fittedHere,
    Map<String, Double> coefficients,
    @Nullable ZoneLimits zones,
    @Nullable ModelJson json,
    DeferredDiagnostics diagnostics,
    List<InputWarning> inputWarnings,
    SuppliedOutputs supplied) {

  /** A model of which nothing is known but what it reads. Every need is tested for drift. */
  public static ModelDescription reading(List<Need> needs) {
    List<RatingSystem.Input> inputs =
        needs.stream()
            .map(
                need ->
                    new RatingSystem.Input(
                        DiagnosticWording.variableName(need.expression().text()), need))
            .toList();
    return new ModelDescription(
            List.of(),
            needs,
            false,
            Map.of(),
            null,
            null,
            DeferredDiagnostics.NONE,
            List.of(),
            SuppliedOutputs.NOTHING)
        .withInputs(inputs);
  }

  /** The same with these inputs; of several with one name, the first. */
  public ModelDescription withInputs(List<RatingSystem.Input> monitored) {
    Map<String, RatingSystem.Input> byName = new LinkedHashMap<>();
    monitored.forEach(input -> byName.putIfAbsent(input.name(), input));
    return new ModelDescription(
        List.copyOf(byName.values()),
        needs,
        fittedHere,
        coefficients,
        zones,
        json,
        diagnostics,
        inputWarnings,
        supplied);
  }

  /** The same, with the other's needs and inputs added. */
  public ModelDescription withInputsOf(ModelDescription other) {
    List<Need> all = Stream.concat(needs.stream(), other.needs.stream()).toList();
    return new ModelDescription(
            inputs,
            all,
            fittedHere,
            coefficients,
            zones,
            json,
            diagnostics,
            inputWarnings,
            supplied)
        .withInputs(Stream.concat(inputs.stream(), other.inputs.stream()).toList());
  }

  public ModelDescription withFittedHere(boolean estimated) {
    return new ModelDescription(
        inputs, needs, estimated, coefficients, zones, json, diagnostics, inputWarnings, supplied);
  }

  public ModelDescription withCoefficients(Map<String, Double> fitted) {
    return new ModelDescription(
        inputs,
        needs,
        fittedHere,
        Collections.unmodifiableMap(fitted),
        zones,
        json,
        diagnostics,
        inputWarnings,
        supplied);
  }

  /** The same, also reporting each coefficient as a measure. */
  public ModelDescription withCoefficientMeasures() {
    return withDiagnostics(
        out ->
            coefficients.forEach((name, value) -> out.variable(name).measure(COEFFICIENT, value)));
  }

  public ModelDescription withZones(@Nullable ZoneLimits bounds) {
    return new ModelDescription(
        inputs,
        needs,
        fittedHere,
        coefficients,
        bounds,
        json,
        diagnostics,
        inputWarnings,
        supplied);
  }

  public ModelDescription withJson(@Nullable ModelJson saved) {
    return new ModelDescription(
        inputs,
        needs,
        fittedHere,
        coefficients,
        zones,
        saved,
        diagnostics,
        inputWarnings,
        supplied);
  }

  /** The same with its JSON put inside other JSON, if it has any. */
  public ModelDescription withJsonInside(UnaryOperator<ModelJson> outer) {
    return json == null ? this : withJson(outer.apply(json));
  }

  /** The same, with these input warnings added. */
  public ModelDescription withInputWarnings(List<InputWarning> more) {
    List<InputWarning> all = Stream.concat(inputWarnings.stream(), more.stream()).toList();
    return new ModelDescription(
        inputs, needs, fittedHere, coefficients, zones, json, diagnostics, all, supplied);
  }

  /** Only how it reads and is saved, for a model that reuses one which reports the rest itself. */
  public ModelDescription withoutDiagnostics() {
    return new ModelDescription(
        inputs,
        needs,
        fittedHere,
        Map.of(),
        null,
        json,
        DeferredDiagnostics.NONE,
        List.of(),
        supplied);
  }

  /** The same with more to report. */
  public ModelDescription withDiagnostics(DeferredDiagnostics more) {
    return new ModelDescription(
        inputs,
        needs,
        fittedHere,
        coefficients,
        zones,
        json,
        diagnostics.then(more),
        inputWarnings,
        supplied);
  }

  public ModelDescription withSupplied(SuppliedOutputs columns) {
    return new ModelDescription(
        inputs, needs, fittedHere, coefficients, zones, json, diagnostics, inputWarnings, columns);
  }

  /** The same, counting its input warnings only in these rows of the table. */
  public ModelDescription withInputWarningsOn(int[] rows) {
    List<InputWarning> narrowed =
        inputWarnings.stream()
            .map(
                inputWarning ->
                    new InputWarning(
                        (table, outcomes) ->
                            inputWarning.counter().apply(table.select(rows), outcomes.select(rows)),
                        inputWarning.reporter()))
            .toList();
    return new ModelDescription(
        inputs, needs, fittedHere, coefficients, zones, json, diagnostics, narrowed, supplied);
  }
}
