package dev.assay.harness.run;

import dev.assay.harness.results.Address;
import java.util.List;

/** A fitted model with its predictions for some rows, as far as every target's are alike. */
public interface ScoredModel {
  String name();

  /** The scorer type, as the suite spells it. */
  String type();

  /** The names of its grades or pools, safest first. */
  List<String> grades();

  /** Whether it estimates the outcome, as a PD does, and does not merely rank the rows. */
  boolean givesEstimates();

  /** Whether it was estimated on this run's development sample. */
  boolean fittedHere();

  default Address address() {
    return Address.model(name());
  }
}
