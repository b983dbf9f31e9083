package dev.assay.reports.chapters.summary;

import dev.assay.foundation.Plurals;
import dev.assay.harness.gate.Judgements;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Rule;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Waiver;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.StatementList;
import dev.assay.reports.document.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What fails and what holds, with checks of one kind gathered into one statement. */
public final class VerdictReasons {
  /** The heading of the {@link #failures}. */
  public static final String FOUND = "Found outside the gate's rules";

  private record Kind(String subject, Address address, Status status) {}

  private VerdictReasons() {}

  /** The failed models, then the checks that are not green, the worst first. */
  public static List<StatementList.Item> against(Results results) {
    List<StatementList.Item> items = new ArrayList<>();
    VerdictSummary.failedModels(results)
        .forEach(
            model ->
                items.add(
                    new StatementList.Item(
                        "", VerdictSummary.failure(model, results), Status.RED)));
    for (List<Check> group : grouped(CheckText.worthTelling(results), VerdictReasons::kind)) {
      Check first = group.get(0);
      items.add(
          new StatementList.Item(
              "", group.size() == 1 ? CheckText.sentence(first) : many(group), first.status()));
    }
    return items;
  }

  private static Kind kind(Check check) {
    Address wide =
        Address.NONE
            .with(Coordinate.MODEL, check.address().get(Coordinate.MODEL))
            .with(Coordinate.SAMPLE, check.address().get(Coordinate.SAMPLE));
    boolean part = !wide.equals(check.address());
    String meaning =
        CheckText.meaning(check).orElse(CheckText.isLapse(check) ? check.explanation() : "");
    return new Kind(CheckText.subject(check.rule()) + part + meaning, wide, check.status());
  }

  private static String many(List<Check> group) {
    Check first = group.get(0);
    Address wide = kind(first).address();
    List<String> places =
        group.stream()
            .map(
                check -> check.address().with(Coordinate.MODEL, null).with(Coordinate.SAMPLE, null))
            .map(CheckText::where)
            .filter(place -> !place.isEmpty())
            .distinct()
            .toList();
    boolean grades = places.size() > 1 && places.stream().allMatch(p -> p.matches("grade [^,]*"));
    String list =
        grades
            ? "grades "
                + Plurals.list(places.stream().map(place -> place.substring(6)).toList(), 12)
            : Plurals.list(places.stream().map(p -> p.replace(", ", " ")).toList(), 5);
    return ("The " + CheckText.subject(first.rule()))
        + (wide.equals(Address.NONE) ? "" : " (" + CheckText.where(wide) + ")")
        + (" is " + first.status().key() + (list.isEmpty() ? "" : " for " + list))
        + CheckText.meaning(first).map(meaning -> ": " + meaning + ".").orElse(".");
  }

  /** For each metric with a green check, its values or, if they are many, their count. */
  public static List<StatementList.Item> inFavour(Results results) {
    List<StatementList.Item> items = new ArrayList<>();
    List<Check> rules = results.checks().stream().filter(check -> !isScreen(check)).toList();
    for (List<Check> group : grouped(rules, check -> CheckText.subject(check.rule()))) {
      List<Check> green = group.stream().filter(check -> check.status() == Status.GREEN).toList();
      if (green.isEmpty()) {
        continue;
      }
      Check first = green.get(0);
      boolean oneRule =
          green.stream().allMatch(check -> check.rule().limits().equals(first.rule().limits()));
      String values =
          green.size() > 3
              ? "green in " + green.size() + " of " + Plurals.of(group.size(), "check")
              : Plurals.list(green.stream().map(check -> value(check, results)).toList());
      items.add(
          new StatementList.Item(
              Words.capital(CheckText.subject(first.rule())) + ":",
              values
                  + (oneRule
                      ? (first.baseline() == null ? "; it" : "; the change")
                          + " should be "
                          + nearest(first.rule())
                      : "")
                  + "."
                  + weakness(green),
              Status.GREEN));
    }
    List<Check> screen = results.checks().stream().filter(VerdictReasons::isScreen).toList();
    if (!screen.isEmpty()
        && screen.stream().allMatch(check -> check.status() == Status.GREEN)
        && failures(results).isEmpty()) {
      items.add(
          new StatementList.Item(
              "The screen:",
              "it finds no fault in a segment or the latest period, and no drift.",
              Status.GREEN));
    }
    return items;
  }

  static boolean isScreen(Check check) {
    return CheckText.isScreen(check.metric());
  }

  private static String weakness(List<Check> green) {
    long weak = green.stream().filter(Judgements::provesLittle).count();
    if (weak == 0) {
      return "";
    }
    return green.size() == 1
        ? " The test has little statistical power."
        : " In " + weak + " of these the test has little statistical power.";
  }

  /** The amber limits, or the red ones if there are none: what a green check has kept within. */
  private static String nearest(Rule rule) {
    boolean amber = rule.limits().stream().anyMatch(limit -> limit.status() == Status.AMBER);
    return Plurals.list(
        rule.limits().stream()
            .filter(limit -> !amber || limit.status() == Status.AMBER)
            .map(limit -> (limit.below() ? "at least " : "at most ") + CheckText.bound(rule, limit))
            .toList());
  }

  private static String value(Check check, Results results) {
    Address at = check.address();
    boolean champion = results.outline().champion().equals(at.get(Coordinate.MODEL));
    String where = CheckText.where(champion ? at.with(Coordinate.MODEL, null) : at);
    return (check.baseline() == null ? "" : CheckText.baseline(check).text() + " to ")
        + CheckText.value(check).text()
        + (where.isEmpty()
            ? ""
            : where.equals(at.get(Coordinate.SAMPLE))
                ? " " + HeadlineFigures.on(where)
                : " (" + where + ")");
  }

  /** Each waiver with the checks that it covers. */
  public static ReportTable waivers(Results results) {
    ReportTable table = ReportTable.of("Waivers", "Checks", "State", "Reason", "Owner", "Last day");
    List<Check> covered = results.checks().stream().filter(c -> c.waiver() != null).toList();
    for (List<Check> group : grouped(covered, Check::waiver)) {
      Waiver waiver = Objects.requireNonNull(group.get(0).waiver());
      Status worst = Objects.requireNonNull(ResultsLookup.worst(group));
      String state =
          switch (worst) {
            case WAIVED -> "in force";
            case GREEN -> "not needed";
            default -> "expired";
          };
      table.row(
          Plurals.list(
              group.stream()
                  .map(check -> CheckText.name(check).replace(CheckText.LAPSE, ""))
                  .toList(),
              3),
          Cell.text(state).marked(worst),
          Cell.text(waiver.reason()),
          Cell.text(waiver.owner()),
          Cell.text(waiver.expires().toString()));
    }
    return table;
  }

  /** The failures that were measured outside the gate's rules. */
  public static List<String> failures(Results results) {
    return results.findings().stream().filter(Judgements::isFailure).map(Finding::text).toList();
  }

  /**
   * The first of each other kind of warning on each variable, preferring the champion's, with a
   * count.
   */
  public static List<String> warnings(Results results) {
    String champion = results.outline().champion();
    List<Finding> warnings =
        results.findings().stream()
            .filter(finding -> finding.severity() == Finding.Severity.WARNING)
            .filter(
                finding ->
                    !Judgements.isFailure(finding)
                        && !finding.code().equals(Judgements.UNCONFIRMED))
            .sorted(
                Comparator.comparing(
                    (Finding finding) ->
                        finding.address().has(Coordinate.MODEL)
                            && !champion.equals(finding.address().get(Coordinate.MODEL))))
            .toList();
    List<List<Finding>> kinds =
        new ArrayList<>(
            grouped(warnings, each -> each.code() + " " + each.address().get(Coordinate.VARIABLE)));
    return varied(kinds, kind -> kind.get(0).code()).stream().map(VerdictReasons::warning).toList();
  }

  private static String warning(List<Finding> alike) {
    return Words.located(alike.get(0))
        + (alike.size() == 1 ? "" : " (" + (alike.size() - 1) + " more of this kind.)");
  }

  /** The first of each kind, then the second of each, and so on. */
  public static <T> List<T> varied(List<T> items, Function<T, String> kind) {
    Map<String, Integer> seen = new HashMap<>();
    List<List<T>> rounds = new ArrayList<>();
    for (T item : items) {
      int round = seen.merge(kind.apply(item), 1, Integer::sum);
      if (round > rounds.size()) {
        rounds.add(new ArrayList<>());
      }
      rounds.get(round - 1).add(item);
    }
    return rounds.stream().flatMap(List::stream).toList();
  }

  private static <T, K> Collection<List<T>> grouped(List<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
