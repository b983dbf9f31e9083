package dev.assay.harness.corrections;

import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.population.Waterfall;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Listing;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Value;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells from two results, with no data, which of today's figures a correction may have moved. */
final class Signs {
  private static final Pattern ROWS = Pattern.compile("([\\d,]{1,11}) rows? ");

  /** What depends on the number of grades, even of empty ones. */
  private static final Scope SIZE_OF_SCALE =
      Scope.ofMetrics(
          "grades",
          "concentration",
          "migration",
          "mwb",
          "capital.sensitivity",
          "expected-loss.sensitivity");

  private static final Scope ORDER_OF_GRADES =
      SIZE_OF_SCALE.or(
          Scope.ofMetrics(
              "auc.grades",
              "inversions",
              "monotonicity",
              "distinctness",
              "pluto-tasche",
              "overrides",
              "regrade"));

  /** What looks at rows that are in no sample too. */
  private static final Scope BEYOND_SAMPLES =
      SIZE_OF_SCALE
          .or(Undo.PROCESS)
          .or(Scope.ofMetrics("representativeness", "unknown-outcome", "rows-after-default"));

  private Signs() {}

  static Scope none(Results earlier, Results today) {
    return Scope.NONE;
  }

  static Scope totals(Results earlier, Results today) {
    return Scope.ALL.when(
        hashes(earlier).equals(hashes(today))
            && !List.copyOf(strayRows(earlier).values())
                .equals(List.copyOf(strayRows(today).values())));
  }

  /** By file, the rows under the header that were not read as data, where there are any. */
  static Map<String, Long> strayRows(Results results) {
    Map<String, Long> byFile = new TreeMap<>();
    listings(results, "reading")
        .flatMap(listing -> listing.rows().stream())
        .filter(row -> row.size() > 2 && Set.of("Footer", "Repeated header").contains(row.get(1)))
        .forEach(
            row -> {
              Matcher rows = ROWS.matcher(row.get(2));
              if (rows.lookingAt()) {
                byFile.merge(
                    row.get(0), Long.valueOf("0" + rows.group(1).replace(",", "")), Long::sum);
              }
            });
    byFile.values().removeIf(rows -> rows == 0);
    return byFile;
  }

  static Scope inDefault(Results earlier, Results today) {
    return population(earlier, today).when(hasRowsInDefault(today));
  }

  static Scope technicalDefaults(Results earlier, Results today) {
    return population(earlier, today).when(!today.measures("technical-defaults").isEmpty());
  }

  private static Scope population(Results earlier, Results today) {
    return earlier.provenance().population().equals(today.provenance().population())
        ? BEYOND_SAMPLES
        : Scope.ALL;
  }

  static Scope overlaps(Results earlier, Results today) {
    return Scope.ALL.when(
        findings(today, "overlapping-rows", "overlap-unchecked").findAny().isPresent());
  }

  static Scope defaultGrade(Results earlier, Results today) {
    Set<String> models =
        withScales(
            earlier,
            today,
            (old, now) -> old.size() > now.size() && old.subList(0, now.size()).equals(now));
    // The suite may simply have shortened the scale.
    models.removeIf(model -> !hasRowsInDefault(today) && !hasPdOfOne(earlier, model));
    return SIZE_OF_SCALE.and(Scope.ofModels(models));
  }

  private static boolean hasRowsInDefault(Results results) {
    return results.provenance().waterfall().steps().stream()
        .anyMatch(step -> step.label().equals(Waterfall.IN_DEFAULT));
  }

  private static boolean hasPdOfOne(Results results, String model) {
    return results.measures("scale.pd").stream()
        .filter(pd -> model.equals(pd.address().get(Coordinate.MODEL)))
        .anyMatch(pd -> pd.value().equals(Value.of(1)));
  }

  static Scope tiedGrades(Results earlier, Results today) {
    return ORDER_OF_GRADES.and(Scope.ofModels(reordered(earlier, today)));
  }

  /** An overlay moves by notches, so another order gives other grades. */
  static Scope overlayOnTiedGrades(Results earlier, Results today) {
    Set<String> models = reordered(earlier, today);
    models.retainAll(bases(today).keySet());
    return Scope.ofModels(models);
  }

  /** The models with tied grades, and those built on them, whose grades stood in another order. */
  static Set<String> reordered(Results earlier, Results today) {
    Set<String> models =
        withScales(
            earlier,
            today,
            (old, now) -> !old.equals(now) && old.size() == now.size() && old.containsAll(now));
    models.retainAll(withDependants(findings(today, "tied-grades", "new-grade"), today));
    return models;
  }

  /** A count moves only if a row could stand under two reasons, or if some are not rated. */
  static Scope process(Results earlier, Results today) {
    String champion = today.outline().champion();
    boolean unrated = any(today, "unscored", at -> champion.equals(at.get(Coordinate.MODEL)));
    boolean outdated = any(today, "outdated", at -> true);
    boolean transferred = any(today, "transferred", at -> true);
    return Scope.ofMetrics("transferred")
        .when(outdated)
        .or(Scope.ofMetrics("process-deficiency").when(outdated || transferred || unrated))
        .or(Scope.ofMetrics("technical-default", "override").when(unrated));
  }

  private static boolean any(Results results, String metric, Predicate<Address> where) {
    return results.measures(metric).stream()
        .anyMatch(m -> where.test(m.address()) && m.value().isDefined() && m.value().number() > 0);
  }

  /** The finding is made once for an input, under the first model that has it. */
  static Scope csi(Results earlier, Results today) {
    Set<Address> inputs =
        sharedValues(today, true)
            .map(finding -> finding.address().with(Coordinate.MODEL, null))
            .collect(Collectors.toSet());
    return Scope.ofMetrics("csi", "representativeness.csi")
        .and((metric, address) -> inputs.contains(address.with(Coordinate.MODEL, null)));
  }

  /** The deciles of the screening change a model only if they change its terms. */
  static Scope sharedValueBins(Results earlier, Results today) {
    Stream<Finding> ofModels =
        sharedValues(today, false)
            .filter(f -> !f.text().contains(" into deciles") || !sameTerms(f, earlier, today));
    Set<Address> inputs =
        sharedValues(today, false).map(Finding::address).collect(Collectors.toSet());
    return Scope.ofMetrics("input.information-value", "deciles")
        .and((metric, address) -> inputs.contains(address))
        .or(Scope.ofModels(withDependants(ofModels, today)));
  }

  private static boolean sameTerms(Finding finding, Results earlier, Results today) {
    String model = finding.address().get(Coordinate.MODEL);
    List<Set<Address>> terms =
        Stream.of(earlier, today)
            .map(
                results ->
                    results.measures().stream()
                        .filter(m -> m.metric().startsWith("coefficient"))
                        .map(Measure::address)
                        .filter(at -> Objects.equals(model, at.get(Coordinate.MODEL)))
                        .collect(Collectors.toSet()))
            .toList();
    return !terms.get(0).isEmpty() && terms.get(0).equals(terms.get(1));
  }

  /** Those of the CSI stand at a sample or a period, and those of a fit at neither. */
  private static Stream<Finding> sharedValues(Results today, boolean ofCsi) {
    return findings(today, "shared-value-bin")
        .filter(
            finding ->
                ofCsi
                    == (finding.address().has(Coordinate.SAMPLE)
                        || finding.address().has(Coordinate.PERIOD)));
  }

  static Scope aucDrop(Results earlier, Results today) {
    return differing(FormerMeasures.aucDrops(today), today);
  }

  static Scope calibrationLine(Results earlier, Results today) {
    return differing(FormerMeasures.calibrationLines(today), today);
  }

  private static Scope differing(List<Measure> former, Results today) {
    Set<Map.Entry<String, Address>> moved =
        former.stream()
            .filter(old -> !FormerMeasures.agrees(old, today))
            .map(old -> Map.entry(old.metric(), old.address()))
            .collect(Collectors.toSet());
    return (metric, address) -> moved.contains(Map.entry(metric, address));
  }

  /** The models whose earlier and present grades pass the test. */
  private static Set<String> withScales(
      Results earlier, Results today, BiPredicate<List<String>, List<String>> test) {
    return today.outline().models().stream()
        .filter(model -> model.failure() == null)
        .filter(model -> test.test(grades(earlier, model.name()), model.grades()))
        .map(Outline.Model::name)
        .collect(Collectors.toCollection(HashSet::new));
  }

  static List<String> grades(Results results, String model) {
    return results.outline().models().stream()
        .filter(each -> each.name().equals(model))
        .findFirst()
        .map(Outline.Model::grades)
        .orElse(List.of());
  }

  /** The models of these findings, and those that are built on them. */
  private static Set<String> withDependants(Stream<Finding> findings, Results today) {
    Set<String> models = new HashSet<>();
    findings
        .map(finding -> finding.address().get(Coordinate.MODEL))
        .filter(Objects::nonNull)
        .forEach(models::add);
    Map<String, String> bases = bases(today);
    // A base is listed before what is built on it.
    for (Outline.Model model : today.outline().models()) {
      if (models.contains(bases.get(model.name()))) {
        models.add(model.name());
      }
    }
    return models;
  }

  /** For each model that is built on another, that one. */
  static Map<String, String> bases(Results today) {
    return listings(today, "base")
        .collect(
            Collectors.toMap(
                listing -> Objects.requireNonNull(listing.address().get(Coordinate.MODEL)),
                listing -> listing.rows().get(0).get(0)));
  }

  private static List<String> hashes(Results results) {
    return results.provenance().data().stream().map(InputFile::sha256).toList();
  }

  private static Stream<Finding> findings(Results results, String... codes) {
    return results.findings().stream().filter(f -> Arrays.asList(codes).contains(f.code()));
  }

  private static Stream<Listing> listings(Results results, String name) {
    return results.evidence().listings().stream().filter(listing -> listing.name().equals(name));
  }
}
