package dev.assay.harness.gate;

import dev.assay.catalogue.Catalogue;
import dev.assay.catalogue.Metric;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;

/** The keys with which rules and waivers say which measures they mean. */
final class RuleSelectors {
  /** Any value of a coordinate. */
  static final String EACH = "each";

  /** Each model but the champion. */
  static final String CHALLENGERS = "challengers";

  /** Each sample that models were not fitted on, or {@code all}. */
  static final String HELD_OUT = "held-out";

  /** The latest period that has the measure. */
  static final String LAST = "last";

  private RuleSelectors() {}

  static Metric metric(Setting owner) {
    Setting name = owner.get("metric");
    return Catalogue.find(name.text())
        .orElseThrow(() -> name.error(Catalogue.unknown(name.text())));
  }

  static Address where(Setting owner) {
    Address where = Address.NONE;
    for (Coordinate coordinate : Coordinate.values()) {
      where = where.with(coordinate, owner.optional(coordinate.key(), Setting::text).orElse(null));
    }
    return where;
  }
}
