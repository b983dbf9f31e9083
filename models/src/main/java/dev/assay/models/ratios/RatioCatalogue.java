package dev.assay.models.ratios;

import dev.assay.datasets.settings.Resources;
import dev.assay.datasets.settings.Setting;
import java.util.List;
import java.util.Map;

/** The parts of ratios.yaml, which is read when first needed. */
public final class RatioCatalogue {
  private static final class Loaded {
    static final Setting FILE = Resources.settings("dev/assay/models/ratios.yaml").orElseThrow();
  }

  private RatioCatalogue() {}

  /** Refuses a suite's {@code statements} unless each key is an item with one expression. */
  public static void check(Setting statements) {
    if (statements.isPresent()) {
      statements.reserving(List.of("industry")).allow(List.copyOf(items().keySet()));
      statements.entries().values().forEach(Setting::expression);
    }
  }

  public static Map<String, Setting> items() {
    return Loaded.FILE.get("items").entries();
  }

  public static Map<String, Setting> ratios() {
    return Loaded.FILE.get("ratios").entries();
  }

  public static Map<String, Setting> sets() {
    return Loaded.FILE.get("sets").entries();
  }
}
