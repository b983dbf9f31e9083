package dev.assay.reports.chapters;

import dev.assay.foundation.Plurals;
import dev.assay.harness.gate.Judgements;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Rule;
import dev.assay.harness.results.Status;
import dev.assay.reports.chapters.summary.CheckText;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import dev.assay.reports.document.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The rules, and every check that they gave. */
final class ChecksChapter {
  private ChecksChapter() {}

  static Section of(Results results) {
    Section chapter = Section.of("checks", "Checks");
    if (results.checks().isEmpty()) {
      return chapter;
    }
    chapter.text(
        CheckText.tally(results)
            + ". A red check fails the gate, and so does an unknown one, whose measure is"
            + " undefined or absent. A value exactly on a limit does not breach it.");
    chapter.add(rules(results));
    chapter.add(checks("Checks that are not green", CheckText.notGreen(results)));
    List<Check> green =
        results.checks().stream().filter(check -> check.status() == Status.GREEN).toList();
    List<Check> weak = green.stream().filter(Judgements::provesLittle).toList();
    chapter.add(checks("Green checks whose tests had little or no power", weak));
    String title = weak.isEmpty() ? "Green checks" : "Other green checks";
    chapter
        .detail(title)
        .add(
            checks(
                title, green.stream().filter(check -> !Judgements.provesLittle(check)).toList()));
    return chapter;
  }

  private static ReportTable rules(Results results) {
    ReportTable table =
        ReportTable.of(
            "The rules", "Measure", "Applies to", "Amber", "Red", "From", "Worst status");
    Map<Rule, List<Check>> byRule =
        results.checks().stream()
            .filter(check -> !CheckText.isLapse(check))
            .collect(Collectors.groupingBy(Check::rule, LinkedHashMap::new, Collectors.toList()));
    byRule.forEach(
        (rule, checks) ->
            table.row(
                Words.capital(CheckText.subject(rule)),
                Cell.text(scope(rule, checks)),
                limits(rule, Status.AMBER),
                limits(rule, Status.RED),
                Cell.text(
                    rule.origin().equals(Rule.SUITE) ? "the suite" : rule.origin() + " policy"),
                Cell.of(Objects.requireNonNull(ResultsLookup.worst(checks)))));
    if (byRule.keySet().stream().anyMatch(rule -> !rule.origin().equals(Rule.SUITE))) {
      table.note("The limits in Assay's own policies are common practice, not regulation.");
    }
    return table;
  }

  /** The models and samples that were checked, and the rule's other coordinates as written. */
  private static String scope(Rule rule, List<Check> checks) {
    List<String> parts = new ArrayList<>();
    for (Coordinate coordinate : Coordinate.values()) {
      String written = rule.where().get(coordinate);
      List<String> checked =
          checks.stream()
              .map(check -> check.address().get(coordinate))
              .filter(Objects::nonNull)
              .distinct()
              .toList();
      if (checked.size() > 2 || ("each".equals(written) && coordinate != Coordinate.SAMPLE)) {
        parts.add("each " + coordinate.key());
      } else if (!checked.isEmpty()) {
        parts.add(CheckText.where(Address.NONE.with(coordinate, Plurals.list(checked))));
      }
    }
    parts.removeIf(String::isEmpty);
    return String.join(", ", parts);
  }

  private static Cell limits(Rule rule, Status status) {
    return Cell.text(
        rule.limits().stream()
            .filter(limit -> limit.status() == status)
            .map(limit -> CheckText.limit(rule, limit))
            .collect(Collectors.joining(" or ")));
  }

  private static ReportTable checks(String title, List<Check> checks) {
    ReportTable table =
        ReportTable.of(title, "Check", "Status", "Baseline", "Value", "Explanation");
    for (Check check : checks) {
      table.row(
          CheckText.name(check),
          Cell.of(check.status()),
          CheckText.baseline(check),
          CheckText.value(check),
          Cell.text(CheckText.sentence(check)));
    }
    return table;
  }
}
