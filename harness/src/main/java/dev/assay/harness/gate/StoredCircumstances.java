package dev.assay.harness.gate;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Evidence;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Provenance;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Value;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The day and the baseline under which stored results were judged, as their checks show them. */
public final class StoredCircumstances {
  /** No model can have this name, so the baseline's champion is kept apart from all of them. */
  private static final String CHAMPION = " ";

  private StoredCircumstances() {}

  public static GateContext of(Results stored) {
    // A waiver that has expired makes a check of its own, which has no limits.
    LocalDate day =
        stored.checks().stream()
            .filter(check -> check.rule().limits().isEmpty() && check.waiver() != null)
            .map(check -> Objects.requireNonNull(check.waiver()).expires())
            .filter(expires -> expires.getYear() <= 9999)
            .max(Comparator.naturalOrder())
            .orElse(LocalDate.EPOCH)
            .plusDays(1);
    Clock clock = Clock.fixed(day.atStartOfDay(ZoneOffset.UTC).toInstant(), ZoneOffset.UTC);
    boolean compared = stored.checks().stream().anyMatch(check -> check.baseline() != null);
    return new GateContext(clock, compared ? baseline(stored) : null, false);
  }

  private static Results baseline(Results stored) {
    Map<List<Object>, Measure> measures = new LinkedHashMap<>();
    for (Check check : stored.checks()) {
      Value value = check.baseline();
      if (value != null) {
        Address at = Baseline.counterpart(check.rule(), check.address(), CHAMPION);
        measures.put(List.of(check.metric(), at), new Measure(check.metric(), at, value));
      }
    }
    Outline outline = stored.outline();
    Provenance made = stored.provenance();
    return new Results(
        new Outline(outline.suite(), Map.of(), CHAMPION, List.of(), List.of(), List.of()),
        new Provenance(
            made.version(),
            made.suite(),
            made.data(),
            made.models(),
            made.seeds(),
            made.waterfall(),
            stored.findings().stream().anyMatch(Baseline::isRefusal) ? "" : made.population()),
        new Evidence(List.copyOf(measures.values()), List.of(), List.of(), List.of(), List.of()),
        List.of(),
        stored.verdict());
  }
}
