package dev.assay.models.rating;

import dev.assay.datasets.Need;
import dev.assay.models.account.Account;
import dev.assay.models.account.Json;
import dev.assay.models.account.Watch;
import dev.assay.models.account.Wording;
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
public record Profile(
    List<RatingSystem.Input> inputs,
    List<Need> needs,
    boolean fittedHere,
    Map<String, Double> coefficients,
    @Nullable Zones zones,
    @Nullable Json json,
    Account account,
    List<Watch> watches,
    Supplied supplied) {

  /** A model of which nothing is known but what it reads. Every need is watched for drift. */
  public static Profile reading(List<Need> needs) {
    List<RatingSystem.Input> inputs =
        needs.stream()
            .map(need -> new RatingSystem.Input(Wording.name(need.expression().text()), need))
            .toList();
    return new Profile(
            List.of(),
            needs,
            false,
            Map.of(),
            null,
            null,
            Account.NONE,
            List.of(),
            Supplied.NOTHING)
        .withInputs(inputs);
  }

  /** The same with these inputs; of several with one name, the first. */
  public Profile withInputs(List<RatingSystem.Input> watched) {
    Map<String, RatingSystem.Input> byName = new LinkedHashMap<>();
    watched.forEach(input -> byName.putIfAbsent(input.name(), input));
    return new Profile(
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
  public Profile alsoReading(Profile other) {
    List<Need> all = Stream.concat(needs.stream(), other.needs.stream()).toList();
    return new Profile(
            inputs, all, fittedHere, coefficients, zones, json, account, watches, supplied)
        .withInputs(Stream.concat(inputs.stream(), other.inputs.stream()).toList());
  }

  public Profile withFittedHere(boolean estimated) {
    return new Profile(
        inputs, needs, estimated, coefficients, zones, json, account, watches, supplied);
  }

  public Profile withCoefficients(Map<String, Double> fitted) {
    return new Profile(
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
  public Profile tellingCoefficients() {
    return telling(
        out ->
            coefficients.forEach((name, value) -> out.variable(name).figure("coefficient", value)));
  }

  public Profile withZones(@Nullable Zones bounds) {
    return new Profile(
        inputs, needs, fittedHere, coefficients, bounds, json, account, watches, supplied);
  }

  public Profile withJson(@Nullable Json saved) {
    return new Profile(
        inputs, needs, fittedHere, coefficients, zones, saved, account, watches, supplied);
  }

  /** The same with its JSON put inside other JSON, if it has any. */
  Profile wrappingJson(UnaryOperator<Json> outer) {
    return json == null ? this : withJson(outer.apply(json));
  }

  /** The same, also looking out for these. */
  public Profile watching(List<Watch> more) {
    List<Watch> all = Stream.concat(watches.stream(), more.stream()).toList();
    return new Profile(
        inputs, needs, fittedHere, coefficients, zones, json, account, all, supplied);
  }

  /** Only how it reads and is saved, for a model that reuses one which tells the rest itself. */
  Profile silent() {
    return new Profile(
        inputs, needs, fittedHere, Map.of(), null, json, Account.NONE, List.of(), supplied);
  }

  /** The same with more to tell. */
  public Profile telling(Account more) {
    return new Profile(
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

  public Profile withSupplied(Supplied columns) {
    return new Profile(
        inputs, needs, fittedHere, coefficients, zones, json, account, watches, columns);
  }

  /** The same, looking out only in these rows of the table that it watches. */
  public Profile watchingOnly(int[] rows) {
    List<Watch> narrowed =
        watches.stream()
            .map(
                watch ->
                    new Watch(
                        (table, outcomes) ->
                            watch.counter().apply(table.select(rows), outcomes.select(rows)),
                        watch.teller()))
            .toList();
    return new Profile(
        inputs, needs, fittedHere, coefficients, zones, json, account, narrowed, supplied);
  }
}
