package dev.assay.harness.gate;

import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.population.Waterfall;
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
  private static final String ACCEPT = "--accept-other-data";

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
      return Optional.of("the data files differ");
    }
    if (!samples(before).equals(samples(now)) || !before.population().equals(now.population())) {
      return Optional.of(
          "the files are the same, but the samples or outcomes differ"
              + (before.version().equals(now.version())
                  ? ""
                  : ", perhaps by a correction since Assay "
                      + before.version()
                      + " (see CHANGELOG.md)"));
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
    return finding.code().equals(OTHER_DATA) && finding.text().contains(ACCEPT);
  }

  Value value(Rule rule, Address address) {
    if (results == null) {
      return Value.undefined("no baseline was given. Pass earlier results with --baseline");
    }
    Address before = counterpart(rule, address, results.outline().champion());
    Value value = results.measure(rule.metric(), before).map(Measure::value).orElse(null);
    if (value instanceof Value.Undefined undefined) {
      return Value.undefined("it is undefined in the baseline (" + undefined.reason() + ")");
    }
    return value == null ? Value.undefined("the baseline does not have this measure") : value;
  }

  /** Names the baseline's champion where it is not today's. */
  String attribution(Rule rule) {
    return results == null
            || rule.where().has(Coordinate.MODEL)
            || results.outline().champion().equals(champion)
        ? ""
        : " (the baseline's champion, " + results.outline().champion() + ")";
  }

  void report(boolean used, Recorder out) {
    if (results == null) {
      return;
    }
    difference.ifPresent(
        how ->
            out.warning(
                OTHER_DATA,
                Address.NONE,
                "The baseline is of other data: "
                    + how
                    + ". A change may come from the data and not"
                    + " the model."
                    + (otherDataAccepted
                        ? ""
                        : " Make the baseline again on this data, or pass " + ACCEPT + ".")));
    if (!used) {
      out.warning(
          "baseline-unused",
          Address.NONE,
          "A baseline was given, but no rule compares with it. Add a rule with \"change\" to the gate.");
    }
    Provenance made = results.provenance();
    List<InputFile> files = Stream.concat(Stream.of(made.suite()), made.data().stream()).toList();
    out.listing(
        "baseline",
        Address.NONE,
        List.of("File of the baseline", "SHA-256"),
        files.stream().map(file -> List.of(file.name(), file.sha256())).toList());
  }
}
