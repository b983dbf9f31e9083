package dev.assay.harness.pd.screening;

import dev.assay.catalogue.Metric;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.run.Recorder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One metric's values at the looks of a sample. The worst of them is the sample's own value. */
final class LookMeasures {
  private record Entry(Address address, double value, String facts) {}

  private final Metric metric;
  private final Comparator<Entry> worstFirst;
  private final List<Entry> entries = new ArrayList<>();

  private LookMeasures(Metric metric, double sign) {
    this.metric = metric;
    this.worstFirst = Comparator.comparingDouble(entry -> sign * entry.value);
  }

  static LookMeasures badIfLow(Metric metric) {
    return new LookMeasures(metric, 1);
  }

  static LookMeasures badIfHigh(Metric metric) {
    return new LookMeasures(metric, -1);
  }

  /** Adds a look, with a sentence that gives the figures behind its value. */
  void add(Address address, double value, String facts) {
    entries.add(new Entry(address, value, facts));
  }

  /** Records the looks, the worst first. */
  void record(Address sample, Recorder out) {
    if (entries.isEmpty()) {
      return;
    }
    entries.sort(worstFirst);
    Entry worst = entries.get(0);
    out.put(metric, sample, worst.value);
    String place =
        worst.address.with(Coordinate.MODEL, null).with(Coordinate.SAMPLE, null).toString();
    out.caveat(
        metric,
        sample,
        (entries.size() == 1
                ? ""
                : "This is the worst of " + Plurals.of(entries.size(), "look") + ". ")
            + (place.isEmpty() ? "" : "It is that of " + place + ". ")
            + worst.facts);
    for (Entry entry : entries) {
      if (!entry.address.equals(sample)) {
        out.put(metric, entry.address, entry.value);
        out.caveat(metric, entry.address, entry.facts);
      }
    }
  }
}
