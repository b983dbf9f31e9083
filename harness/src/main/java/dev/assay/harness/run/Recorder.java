package dev.assay.harness.run;

import dev.assay.catalogue.Dimension;
import dev.assay.catalogue.FreeFormListing;
import dev.assay.catalogue.ListingType;
import dev.assay.catalogue.Metric;
import dev.assay.datasets.population.InputFile;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Attachment;
import dev.assay.harness.results.Curve;
import dev.assay.harness.results.Evidence;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Listing;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** Collects what analyses compute, in the order given. Not thread-safe. */
public final class Recorder {
  /**
   * Set by Assay's own build. Users' tests run with assertions too, and must not fail on its slips.
   */
  private static final boolean STRICT = Boolean.getBoolean("assay.strict");

  /** How far a sum in floating point may stray past the end of a range. */
  private static final double ROUNDING = 1e-9;

  private final List<Measure> measures = new ArrayList<>();

  /** That of each measure. */
  private final List<Metric> metrics = new ArrayList<>();

  /** Both by metric. */
  private final Map<Metric, Map<Address, Value>> values = new HashMap<>();

  private final Map<Metric, Map<Address, List<Function<OptionalDouble, String>>>> caveats =
      new HashMap<>();
  private final Map<Metric, Map<Address, DoubleFunction<String>>> doubts = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private final List<Curve> curves = new ArrayList<>();
  private final List<Listing> listings = new ArrayList<>();
  private final List<Attachment> attachments = new ArrayList<>();
  private final List<InputFile> inputs = new ArrayList<>();
  private final Map<String, Long> seeds = new LinkedHashMap<>();

  /**
   * Records a measure, which must be new at this address. With assertions on, it must also have
   * only the coordinates that its metric declares, and a value in its range.
   */
  public void put(Metric metric, Address address, Value value) {
    assert !STRICT || isDeclared(metric, address)
        : metric + " does not declare every coordinate of: " + address;
    assert !STRICT || isInRange(metric, value)
        : metric
            + " is "
            + value.number()
            + " at "
            + address
            + ", but its range is "
            + metric.range();
    Map<Address, Value> known = values.computeIfAbsent(metric, key -> new HashMap<>());
    if (known.put(address, value) != null) {
      throw new IllegalStateException(metric + " is measured twice at " + address);
    }
    measures.add(new Measure(metric.name(), address, value));
    metrics.add(metric);
  }

  private static boolean isDeclared(Metric metric, Address address) {
    return address.coordinates().keySet().stream()
        .allMatch(coordinate -> metric.dimensions().contains(Dimension.valueOf(coordinate.name())));
  }

  private static boolean isInRange(Metric metric, Value value) {
    return !value.isDefined()
        || (value.number() >= metric.range().least() - ROUNDING
            && value.number() <= metric.range().most() + ROUNDING);
  }

  public void put(Metric metric, Address address, double value) {
    put(metric, address, Value.of(value));
  }

  /** Records that each of these metrics has no value here. */
  public void undefined(List<Metric> absent, Address address, String reason) {
    absent.forEach(metric -> put(metric, address, Value.undefined(reason)));
  }

  /** A value that this or an earlier analysis recorded. */
  public Optional<Value> find(Metric metric, Address address) {
    return Optional.ofNullable(values.getOrDefault(metric, Map.of()).get(address));
  }

  /** A sentence that every check on this measure adds to its explanation. */
  public void caveat(Metric metric, Address address, String sentence) {
    caveats(metric, address).add(level -> sentence);
  }

  /**
   * A sentence that depends on the lower limit at which a check on this measure fails. It is worked
   * out only for checks that exist and have such a limit, and may be empty.
   */
  public void caveat(Metric metric, Address address, DoubleFunction<String> sentenceAtLimit) {
    caveats(metric, address)
        .add(level -> level.isPresent() ? sentenceAtLimit.apply(level.getAsDouble()) : "");
  }

  private List<Function<OptionalDouble, String>> caveats(Metric metric, Address address) {
    return caveats
        .computeIfAbsent(metric, key -> new HashMap<>())
        .computeIfAbsent(address, key -> new ArrayList<>());
  }

  /** The sentences to add to a check on this measure that fails below this limit, if any. */
  public List<String> caveatsOf(Metric metric, Address address, OptionalDouble limit) {
    return caveats.getOrDefault(metric, Map.of()).getOrDefault(address, List.of()).stream()
        .map(caveat -> caveat.apply(limit))
        .filter(sentence -> !sentence.isEmpty())
        .toList();
  }

  /**
   * A reason to doubt a red check on this measure, as a function of its red limit; it may be empty.
   */
  public void doubt(Metric metric, Address address, DoubleFunction<String> sentenceAtLimit) {
    doubts.computeIfAbsent(metric, key -> new HashMap<>()).put(address, sentenceAtLimit);
  }

  /** Why a check on this measure that is red below this limit may be a false alarm. */
  public Optional<String> doubtOf(Metric metric, Address address, double limit) {
    return Optional.ofNullable(doubts.getOrDefault(metric, Map.of()).get(address))
        .map(doubt -> doubt.apply(limit))
        .filter(sentence -> !sentence.isEmpty());
  }

  public void note(String code, Address address, String text) {
    findings.add(new Finding(code, Finding.Severity.NOTE, address, text));
  }

  public void warning(String code, Address address, String text) {
    findings.add(new Finding(code, Finding.Severity.WARNING, address, text));
  }

  public void curve(String name, Address address, List<Curve.Point> points) {
    curves.add(new Curve(name, address, points));
  }

  public <R extends Record> void listing(ListingType<R> type, Address address, List<R> rows) {
    listings.add(
        new Listing(type.name(), address, type.columns(), rows.stream().map(type::cells).toList()));
  }

  public void listing(
      FreeFormListing type, Address address, List<String> columns, List<List<String>> rows) {
    listings.add(new Listing(type.name(), address, columns, rows));
  }

  public void attach(Attachment attachment) {
    attachments.add(attachment);
  }

  /** Records for the provenance a further data file that an analysis read. */
  public void input(InputFile file) {
    inputs.add(file);
  }

  /** Records for the provenance a seed, under the suite key that it belongs to. */
  public void seed(String key, long seed) {
    seeds.put(key, seed);
  }

  /** Takes over all that another has collected, as if it had been recorded here. */
  public void addAll(Recorder other) {
    for (int i = 0; i < other.measures.size(); i++) {
      Measure measure = other.measures.get(i);
      put(other.metrics.get(i), measure.address(), measure.value());
    }
    other.caveats.forEach(
        (metric, places) -> places.forEach((at, more) -> caveats(metric, at).addAll(more)));
    other.doubts.forEach(
        (metric, places) -> places.forEach((at, doubt) -> doubt(metric, at, doubt)));
    findings.addAll(other.findings);
    curves.addAll(other.curves);
    listings.addAll(other.listings);
    attachments.addAll(other.attachments);
    inputs.addAll(other.inputs);
    seeds.putAll(other.seeds);
  }

  public List<InputFile> inputs() {
    return List.copyOf(inputs);
  }

  public Map<String, Long> seeds() {
    return Collections.unmodifiableMap(seeds);
  }

  public Evidence evidence() {
    return new Evidence(List.copyOf(measures), findings, curves, listings, attachments);
  }
}
