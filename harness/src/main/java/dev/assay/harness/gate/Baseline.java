package dev.assay.harness.gate;

import dev.assay.catalogue.Listings;
import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.population.Waterfall;
import dev.assay.harness.gate.wording.BaselineWording;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Provenance;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Rule;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The earlier results, if any, that rules on change compare with. */
final class Baseline {
  private static final String OTHER_DATA = "baseline-other-data";

  private final @Nullable Results results;
  private final boolean otherDataAccepted;
  private final String champion;
  private final Optional<String> difference;

  Baseline(GateContext given, Outline outline, Provenance provenance) {
    results = given.baseline();
    otherDataAccepted = given.otherDataAccepted();
    champion = outline.champion();
    difference = results == null ? Optional.empty() : difference(results.provenance(), provenance);
  }

  private static Optional<String> difference(Provenance before, Provenance now) {
    if (!hashes(before).equals(hashes(now))) {
      return Optional.of(BaselineWording.otherFiles());
    }
    if (!samples(before).equals(samples(now)) || !before.population().equals(now.population())) {
      return Optional.of(BaselineWording.otherPopulation(before, now));
    }
    return Optional.empty();
  }

  private static List<String> hashes(Provenance provenance) {
    return provenance.data().stream().map(InputFile::sha256).toList();
  }

  private static List<Waterfall.Step> samples(Provenance provenance) {
    return provenance.waterfall().steps().stream().filter(Waterfall.Step::sample).toList();
  }

  boolean isComparable() {
    return difference.isEmpty() || otherDataAccepted;
  }

  /** A rule that names no model follows the title: this champion against the baseline's. */
  static Address counterpart(Rule rule, Address address, String champion) {
    return address.has(Coordinate.MODEL) && !rule.where().has(Coordinate.MODEL)
        ? address.with(Coordinate.MODEL, champion)
        : address;
  }

  /** Whether a finding says that the baseline was of other data, and was not accepted. */
  static boolean isRefusal(Finding finding) {
    return finding.code().equals(OTHER_DATA) && BaselineWording.asksForAcceptance(finding.text());
  }

  Value value(Rule rule, Address address) {
    if (results == null) {
      return Value.undefined(BaselineWording.notGiven());
    }
    Address before = counterpart(rule, address, results.outline().champion());
    Value value = results.measure(rule.metric(), before).map(Measure::value).orElse(null);
    if (value instanceof Value.Undefined undefined) {
      return Value.undefined(BaselineWording.undefined(undefined.reason()));
    }
    return value == null ? Value.undefined(BaselineWording.notMeasured()) : value;
  }

  /** Names the baseline's champion where it is not today's. */
  Optional<String> formerChampion(Rule rule) {
    return results == null
            || rule.where().has(Coordinate.MODEL)
            || results.outline().champion().equals(champion)
        ? Optional.empty()
        : Optional.of(results.outline().champion());
  }

  void report(boolean used, Recorder out) {
    if (results == null) {
      return;
    }
    difference.ifPresent(
        how ->
            out.warning(
                OTHER_DATA, Address.NONE, BaselineWording.otherData(how, otherDataAccepted)));
    if (!used) {
      out.warning("baseline-unused", Address.NONE, BaselineWording.unused());
    }
    Provenance made = results.provenance();
    List<InputFile> files = Stream.concat(Stream.of(made.suite()), made.data().stream()).toList();
    out.listing(
        Listings.BASELINE,
        Address.NONE,
        files.stream().map(file -> new Listings.BaselineFile(file.name(), file.sha256())).toList());
  }
}
