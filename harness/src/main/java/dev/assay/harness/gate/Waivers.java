package dev.assay.harness.gate;

import dev.assay.catalogue.Metric;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.gate.wording.WaiverWording;
import dev.assay.harness.keys.GateKeys;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Rule;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Value;
import dev.assay.harness.results.Waiver;
import dev.assay.harness.run.Recorder;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;

/** A suite's waivers. One in force lets a breach through; one that has expired fails the gate. */
final class Waivers {
  private record Entry(Metric metric, Address where, Waiver waiver) {
    /** Without a model it covers the champion alone, as a rule does. */
    boolean covers(Check check, Outline outline) {
      Address at = check.address();
      Address selector =
          where.has(Coordinate.MODEL) || !at.has(Coordinate.MODEL)
              ? where
              : where.with(Coordinate.MODEL, outline.champion());
      return check.metric().equals(metric.name()) && RuleScope.matches(selector, at);
    }
  }

  private final List<Entry> entries;

  Waivers(Setting waivers) {
    entries = waivers.items().stream().map(Waivers::read).toList();
  }

  private static Entry read(Setting item) {
    item.allow(GateKeys.WAIVER);
    Waiver waiver =
        new Waiver(words(item.get("reason")), words(item.get("owner")), date(item.get("expires")));
    return new Entry(RuleSelectors.metric(item), RuleSelectors.where(item), waiver);
  }

  private static String words(Setting text) {
    if (!text.isPresent() || text.text().isBlank()) {
      throw text.error("this is missing. A waiver needs a reason, an owner and an expiry date.");
    }
    return text.text().strip();
  }

  private static LocalDate date(Setting date) {
    try {
      return LocalDate.parse(words(date));
    } catch (DateTimeParseException e) {
      throw date.error("\"" + date.text() + "\" is not a date. Write it like 2027-06-30.");
    }
  }

  List<Check> apply(List<Check> judged, Outline outline, LocalDate today, Recorder out) {
    List<Check> checks = new ArrayList<>(judged);
    List<Entry> expired =
        entries.stream().filter(e -> today.isAfter(e.waiver().expires())).toList();
    for (Entry entry : entries) {
      if (!expired.contains(entry) && !waive(entry, checks, outline)) {
        out.note(
            "waiver-unused", entry.where(), WaiverWording.unused(entry.metric(), entry.waiver()));
      }
    }
    expired.forEach(entry -> checks.add(lapsed(entry)));
    return checks;
  }

  private static boolean waive(Entry entry, List<Check> checks, Outline outline) {
    boolean used = false;
    Waiver waiver = entry.waiver();
    for (int i = 0; i < checks.size(); i++) {
      Check check = checks.get(i);
      if (check.status() != Status.GREEN && entry.covers(check, outline)) {
        used = true;
        if (check.status() != Status.WAIVED) {
          String explanation = WaiverWording.waived(check, waiver);
          checks.set(i, check.restated(Status.WAIVED, explanation, waiver));
        }
      }
    }
    return used;
  }

  /** A check of its own, so that the waiver fails even if the breach has gone or is only amber. */
  private static Check lapsed(Entry entry) {
    Waiver waiver = entry.waiver();

    return new Check(
        entry.metric().name(),
        entry.where(),
        Value.undefined("the waiver has expired"),
        null,
        Status.RED,
        new Rule(entry.metric().name(), entry.where(), List.of(), null, Rule.SUITE),
        WaiverWording.expired(entry.metric(), entry.where(), waiver),
        waiver);
  }
}
