package dev.assay.reports.diff;

import dev.assay.harness.corrections.Scope;
import dev.assay.harness.results.Results;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The differences between two results, under headings. */
public final class Differences {
  static final int SHOWN = 12;

  private final Map<String, List<String>> lines = new LinkedHashMap<>();

  Differences() {}

  /** Everything that moved. Measures within the relative tolerance count as the same. */
  public static Differences between(Results older, Results newer, double tolerance) {
    MeasureChanges measures = new MeasureChanges(older, newer, tolerance, Scope.ALL);
    Differences all = new Differences();
    all.add("Suite", InputChanges.suite(older.provenance(), newer.provenance()));
    all.add("Data", InputChanges.data(older.provenance(), newer.provenance()));
    all.add("Models", InputChanges.models(older, newer));
    all.add("Models", measures.ofModels());
    if (older.verdict() != newer.verdict()) {
      all.add(
          "Checks", List.of("verdict: " + older.verdict().key() + " -> " + newer.verdict().key()));
    }
    all.add("Checks", CheckChanges.between(older.checks(), newer.checks()));
    all.add("Measures", measures.others());
    if (!older.provenance().version().equals(newer.provenance().version())) {
      all.add(
          "Assay", List.of(older.provenance().version() + " -> " + newer.provenance().version()));
    }
    return all;
  }

  /** A heading with no lines is not shown. */
  void add(String heading, List<String> more) {
    if (!more.isEmpty()) {
      lines.computeIfAbsent(heading, key -> new ArrayList<>()).addAll(more);
    }
  }

  public boolean isEmpty() {
    return lines.isEmpty();
  }

  /** The lines under each heading: all of them, or the leading ones and a count of the rest. */
  public String text(boolean all) {
    StringBuilder text = new StringBuilder();
    lines.forEach(
        (heading, under) -> {
          text.append(heading).append('\n');
          int shown = all ? under.size() : Math.min(SHOWN, under.size());
          under.subList(0, shown).forEach(line -> text.append("  ").append(line).append('\n'));
          if (shown < under.size()) {
            text.append("  and ").append(under.size() - shown).append(" more; --all lists them\n");
          }
        });
    return text.toString();
  }
}
