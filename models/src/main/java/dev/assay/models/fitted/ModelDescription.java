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
    DeferredDiagnostics account,
    List<InputWarning> watches,
    SuppliedOutputs supplied) {

  /** A model of which nothing is known but what it reads. Every need is watched for drift. */
  public static ModelDescription reading(List<Need> needs) {
    List<RatingSystem.Input> inputs =
        needs.stream()
            .map(
                need ->
                    new RatingSystem.Input(DiagnosticWording.name(need.expression().text()), need))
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
  public ModelDescription withInputs(List<RatingSystem.Input> watched) {
    Map<String, RatingSystem.Input> byName = new LinkedHashMap<>();
    watched.forEach(input -> byName.putIfAbsent(input.name(), input));
    return new ModelDescription(
        List.copyOf(byName.values()),
        needs,
        fittedHere,
        coefficients,
        zones,
        json,
        account,
        watches,
        supplied);
  }

  /** The same, also reading and watching what the other does. */
  public ModelDescription alsoReading(ModelDescription other) {
    List<Need> all = Stream.concat(needs.stream(), other.needs.stream()).toList();
    return new ModelDescription(
            inputs, all, fittedHere, coefficients, zones, json, account, watches, supplied)
        .withInputs(Stream.concat(inputs.stream(), other.inputs.stream()).toList());
  }

  public ModelDescription withFittedHere(boolean estimated) {
    return new ModelDescription(
        inputs, needs, estimated, coefficients, zones, json, account, watches, supplied);
  }

  public ModelDescription withCoefficients(Map<String, Double> fitted) {
    return new ModelDescription(
        inputs,
        needs,
        fittedHere,
        Collections.unmodifiableMap(fitted),
        zones,
        json,
        account,
        watches,
        supplied);
  }

  /** The same, also telling its coefficients. */
  public ModelDescription tellingCoefficients() {
    return telling(
        out ->
            coefficients.forEach((name, value) -> out.variable(name).measure(COEFFICIENT, value)));
  }

  public ModelDescription withZones(@Nullable ZoneLimits bounds) {
    return new ModelDescription(
        inputs, needs, fittedHere, coefficients, bounds, json, account, watches, supplied);
  }

  public ModelDescription withJson(@Nullable ModelJson saved) {
    return new ModelDescription(
        inputs, needs, fittedHere, coefficients, zones, saved, account, watches, supplied);
  }

  /** The same with its JSON put inside other JSON, if it has any. */
  public ModelDescription wrappingJson(UnaryOperator<ModelJson> outer) {
    return json == null ? this : withJson(outer.apply(json));
  }

  /** The same, also looking out for these. */
  public ModelDescription watching(List<InputWarning> more) {
    List<InputWarning> all = Stream.concat(watches.stream(), more.stream()).toList();
    return new ModelDescription(
        inputs, needs, fittedHere, coefficients, zones, json, account, all, supplied);
  }

  /** Only how it reads and is saved, for a model that reuses one which tells the rest itself. */
  public ModelDescription silent() {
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

  /** The same with more to tell. */
  public ModelDescription telling(DeferredDiagnostics more) {
    return new ModelDescription(
        inputs,
        needs,
        fittedHere,
        coefficients,
        zones,
        json,
        account.then(more),
        watches,
        supplied);
  }

  public ModelDescription withSupplied(SuppliedOutputs columns) {
    return new ModelDescription(
        inputs, needs, fittedHere, coefficients, zones, json, account, watches, columns);
  }

  /** The same, looking out only in these rows of the table that it watches. */
  public ModelDescription withInputWarningsOn(int[] rows) {
    List<InputWarning> narrowed =
        watches.stream()
            .map(
                watch ->
                    new InputWarning(
                        (table, outcomes) ->
                            watch.counter().apply(table.select(rows), outcomes.select(rows)),
                        watch.teller()))
            .toList();
    return new ModelDescription(
        inputs, needs, fittedHere, coefficients, zones, json, account, narrowed, supplied);
  }
}
