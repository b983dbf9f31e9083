package dev.assay.harness.corrections;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import java.util.Set;
import java.util.regex.Pattern;

/** A set of figures. */
@FunctionalInterface
public interface Scope {
  Scope ALL = (metric, address) -> true;
  Scope NONE = (metric, address) -> false;

  boolean has(String metric, Address address);

  /** Whether it takes in who is counted, and so the waterfall. */
  default boolean hasPopulation() {
    return has("observations.read", Address.NONE);
  }

  default Scope and(Scope other) {
    return (metric, address) -> has(metric, address) && other.has(metric, address);
  }

  default Scope or(Scope other) {
    return (metric, address) -> has(metric, address) || other.has(metric, address);
  }

  default Scope negate() {
    return (metric, address) -> !has(metric, address);
  }

  /** This scope if the condition holds, and otherwise none. */
  default Scope when(boolean condition) {
    return condition ? this : NONE;
  }

  /** The metrics whose names start with one of these. */
  static Scope ofMetrics(String... starts) {
    Pattern pattern = Pattern.compile(String.join("|", starts).replace(".", "\\."));
    return (metric, address) -> pattern.matcher(metric).lookingAt();
  }

  /** The figures of these models, and the comparisons of models, which are adjusted together. */
  static Scope ofModels(Set<String> models) {
    return (metric, address) ->
        models.stream()
            .anyMatch(
                model ->
                    model.equals(address.get(Coordinate.MODEL)) || address.has(Coordinate.AGAINST));
  }
}
