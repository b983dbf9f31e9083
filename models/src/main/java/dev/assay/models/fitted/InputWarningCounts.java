package dev.assay.models.fitted;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What each of a system's input warnings counted in some rows. */
public record InputWarningCounts(List<Map<String, Long>> counts) implements Serializable {
  public InputWarningCounts plus(InputWarningCounts other) {
    List<Map<String, Long>> sums = new ArrayList<>();
    for (int i = 0; i < counts.size(); i++) {
      Map<String, Long> sum = new TreeMap<>(counts.get(i));
      other.counts.get(i).forEach((key, rows) -> sum.merge(key, rows, Long::sum));
      sums.add(sum);
    }
    return new InputWarningCounts(sums);
  }
}
