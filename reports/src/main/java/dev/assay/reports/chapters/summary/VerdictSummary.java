package dev.assay.reports.chapters.summary;

import dev.assay.foundation.Plurals;
import dev.assay.harness.gate.Judgements;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.StatementList;
import dev.assay.reports.document.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The verdict and its cause in a few plain sentences. */
public final class VerdictSummary {

  private static final int MOST_SCREENED = 6;

  private VerdictSummary() {}

  /** "Red: the gate fails". */
  public static String heading(Results results) {
    return switch (results.verdict()) {
      case GREEN ->
          "Green: "
              + (caution(results).isEmpty()
                  ? "every check passes"
                  : "the gate passes" + caution(results));
      case AMBER -> "Amber: nothing is red, but there are reservations";
      case RED -> "Red: the gate fails";
      case UNKNOWN -> "Unknown: the gate fails, as a check cannot be judged";
      case NONE -> "No verdict: no rule applies to this run";
    };
  }

  /** What keeps a heading from reading as an all-clear. */
  private static String caution(Results results) {
    int failures = VerdictReasons.failures(results).size();
    if (failures > 0) {
      return ", but "
          + Plurals.of(failures, "fault")
          + (failures == 1 ? " was" : " were")
          + " found outside its rules";
    }
    return VerdictReasons.warnings(results).isEmpty() ? "" : ", but read the warnings";
  }

  /** The status whose look the verdict takes, if any. A green beside a fault has none. */
  public static @Nullable Status status(Results results) {
    return switch (results.verdict()) {
      case GREEN -> VerdictReasons.failures(results).isEmpty() ? Status.GREEN : null;
      case AMBER -> Status.AMBER;
      case RED -> Status.RED;
      case UNKNOWN -> Status.UNKNOWN;
      case NONE -> null;
    };
  }

  public static List<Outline.Model> failedModels(Results results) {
    return results.outline().models().stream().filter(model -> model.failure() != null).toList();
  }

  /** "Model x could not be fitted: ...". */
  public static String failure(Outline.Model model) {
    return Words.stopped("Model " + model.name() + " could not be fitted: " + model.failure());
  }

  /** The same, with a count of the checks that are unknown as a result. */
  public static String failure(Outline.Model model, Results results) {
    long lost = results.checks().stream().filter(check -> CheckText.follows(check, model)).count();
    return failure(model)
        + (lost == 0 ? "" : " This leaves " + Plurals.of(lost, "check") + " unknown.");
  }

  /** How the champion ranks, and why the verdict is what it is. */
  public static List<StatementList.Item> statements(ResultsLookup look) {
    ChampionStatements champion = new ChampionStatements(look);
    List<StatementList.Item> statements = new ArrayList<>();
    champion.ranking().ifPresent(statements::add);
    if (look.results().verdict().passes()) {
      champion.soundLevel().ifPresent(statements::add);
    }
    List<String> sentences = new ArrayList<>();
    List<String> failed = failedModels(look.results()).stream().map(Outline.Model::name).toList();
    if (!failed.isEmpty()) {
      sentences.add(
          (failed.size() == 1 ? "Model " : "Models ")
              + (Plurals.list(failed, 3) + " could not be fitted, which fails the gate."));
    }
    cause(look).ifPresent(sentences::add);
    champion.faultyLevel().ifPresent(sentences::add);
    look.findings(Address.NONE, Judgements.UNCONFIRMED)
        .forEach(doubt -> sentences.add(doubt.text()));
    if (!sentences.isEmpty()) {
      statements.add(
          new StatementList.Item("", String.join(" ", sentences), status(look.results())));
    }
    screened(look).ifPresent(statements::add);
    JudgedScope.basis(look)
        .ifPresent(basis -> statements.add(new StatementList.Item("", basis, null)));
    return statements;
  }

  /** The screen's amber checks are always named, however much else is wrong. */
  private static Optional<StatementList.Item> screened(ResultsLookup look) {
    List<Check> amber =
        CheckText.notGreen(look.results()).stream().filter(VerdictSummary::isScreened).toList();
    return amber.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new StatementList.Item(
                "",
                "The screen finds that "
                    + String.join(", and that ", clauses(amber.stream(), look, MOST_SCREENED))
                    + ".",
                Status.AMBER));
  }

  private static boolean isScreened(Check check) {
    return check.status() == Status.AMBER && VerdictReasons.isScreen(check);
  }

  private static List<String> clauses(Stream<Check> checks, ResultsLookup look, int mostPlaces) {
    return checks
        .collect(
            Collectors.groupingBy(VerdictSummary::clause, LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(group -> group.getKey() + places(group.getValue(), look, mostPlaces))
        .toList();
  }

  private static Optional<String> cause(ResultsLookup look) {
    List<Check> adverse =
        CheckText.notGreen(look.results()).stream().filter(check -> !isScreened(check)).toList();
    if (adverse.isEmpty()) {
      return Optional.empty();
    }
    Status worst = adverse.get(0).status();
    if (worst == Status.UNKNOWN && !failedModels(look.results()).isEmpty()) {
      return Optional.empty();
    }
    List<Check> causes = adverse.stream().filter(check -> check.status() == worst).toList();
    Set<String> whole =
        causes.stream()
            .filter(VerdictSummary::isWhole)
            .map(VerdictSummary::topic)
            .collect(Collectors.toSet());

    // Where a whole sample fails, its grades and periods add nothing to the headline.
    List<String> shortest =
        clauses(
            causes.stream().filter(check -> isWhole(check) || !whole.contains(topic(check))),
            look,
            3);
    String opening =
        switch (worst) {
          case RED, UNKNOWN ->
              failedModels(look.results()).isEmpty()
                  ? "The gate fails because "
                  : "It also fails because ";
          case AMBER -> "The reservation is that ";
          default -> "A waiver accepts that ";
        };
    return Optional.of(
        opening
            + String.join(
                worst == Status.RED || worst == Status.UNKNOWN ? ", and because " : ", and that ",
                shortest.subList(0, Math.min(3, shortest.size())))
            + (shortest.size() > 3
                ? ", with " + Plurals.of(shortest.size() - 3L, "more reason") + " below"
                : "")
            + ".");
  }

  /** Where a check is, less the champion and the main sample, which the opening is about. */
  private static String place(Check check, ResultsLookup look) {
    Address at = check.address();
    if (look.champion().equals(at.get(Coordinate.MODEL))) {
      at = at.with(Coordinate.MODEL, null);
    }
    if (look.mainSample().equals(at.get(Coordinate.SAMPLE))) {
      at = at.with(Coordinate.SAMPLE, null);
    }
    return CheckText.isLapse(check) ? "" : CheckText.where(at);
  }

  private static String places(List<Check> alike, ResultsLookup look, int most) {
    List<String> places = alike.stream().map(check -> place(check, look)).distinct().toList();
    return places.contains("")
        ? ""
        : " ("
            + String.join("; ", places.subList(0, Math.min(most, places.size())))
            + (places.size() > most ? "; and " + (places.size() - most) + " more)" : ")");
  }

  private static boolean isWhole(Check check) {
    return check
        .address()
        .with(Coordinate.MODEL, null)
        .with(Coordinate.SAMPLE, null)
        .equals(Address.NONE);
  }

  private static String topic(Check check) {
    return CheckText.metric(check).subject() + " " + check.address().get(Coordinate.MODEL);
  }

  private static String clause(Check check) {
    if (CheckText.isLapse(check)) {
      return "a waiver has expired";
    }
    String subject = "the " + CheckText.subject(check.rule());
    return check.status() == Status.UNKNOWN || !check.value().isDefined()
        ? subject + " cannot be judged"
        : CheckText.meaning(check)
            .orElse(
                check.rule().change() == null
                    ? subject + " is past its limit"
                    : "the "
                        + CheckText.metric(check).title()
                        + " has moved too far from the baseline");
  }
}
