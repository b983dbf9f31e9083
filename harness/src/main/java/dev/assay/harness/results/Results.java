package dev.assay.harness.results;

import dev.assay.foundation.Internal;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;

/** The outcome of one run of a suite. Immutable. */
public final class Results {
  private final Outline outline;
  private final Provenance provenance;
  private final Evidence evidence;
  private final List<Check> checks;
  private final Verdict verdict;
  private final MeasureIndex index;

  /** Results are made by a run, or read from its file. */
  @Internal
  public Results(
      Outline outline,
      Provenance provenance,
      Evidence evidence,
      List<Check> checks,
      Verdict verdict) {
    this.outline = outline;
    this.provenance = provenance;
    this.evidence = evidence;
    this.checks = List.copyOf(checks);
    this.verdict = verdict;
    this.index = new MeasureIndex(evidence.measures());
  }

  /** The suite's name. */
  public String suite() {
    return outline.suite();
  }

  public Verdict verdict() {
    return verdict;
  }

  public List<Check> checks() {
    return checks;
  }

  public List<Finding> findings() {
    return evidence.findings();
  }

  public List<Measure> measures() {
    return evidence.measures();
  }

  /** Every measure of one metric, in the order that they were made. */
  public List<Measure> measures(String metric) {
    return index.of(metric);
  }

  /** The measure with exactly these coordinates, if the run made one. */
  public Optional<Measure> measure(String metric, Address address) {
    return index.find(metric, address);
  }

  /**
   * The number of the measure with exactly these coordinates.
   *
   * @throws NoSuchElementException with the reason, if it is absent or undefined
   */
  public double value(String metric, Address address) {
    Value value =
        measure(metric, address).map(Measure::value).orElse(Value.undefined("it was not measured"));
    if (value instanceof Value.Undefined undefined) {
      throw new NoSuchElementException(
          metric + " has no value for " + address + ": " + undefined.reason());
    }
    return value.number();
  }

  /** The models, samples and periods. */
  @Internal
  public Outline outline() {
    return outline;
  }

  /** What the results were made from. */
  @Internal
  public Provenance provenance() {
    return provenance;
  }

  /** The measures and findings, with the curves, listings and attachments beside them. */
  @Internal
  public Evidence evidence() {
    return evidence;
  }
}
