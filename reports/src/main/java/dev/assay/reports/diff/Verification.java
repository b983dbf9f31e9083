package dev.assay.reports.diff;

import dev.assay.foundation.Plurals;
import dev.assay.harness.corrections.Corrections;
import dev.assay.harness.corrections.Repeat;
import dev.assay.harness.corrections.Scope;
import dev.assay.harness.gate.Gate;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.reports.chapters.summary.CheckText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Whether stored results are what their suite gives, and what corrections have changed since. */
public final class Verification {
  /** A smaller move comes from the order of a sum or the last step of a solver. */
  private static final double ROUNDING = 1e-8;

  private final Results stored;
  private final Repeat repeat;
  private final String release;
  private final Differences unexplained = new Differences();
  private final Map<String, Differences> unconfirmed = new LinkedHashMap<>();

  /** Measures within the relative tolerance count as the same. */
  public Verification(Results stored, Repeat repeat, double tolerance) {
    this.stored = stored;
    this.repeat = repeat;
    release = stored.provenance().version();
    Results expected = repeat.expected();
    if (!Corrections.isEarlier(stored) && !release.equals(expected.provenance().version())) {
      unexplained.add(
          "Assay",
          List.of("the results name release " + release + ", which this one does not know"));
    }
    unexplained.add("Suite", InputChanges.suite(stored.provenance(), expected.provenance()));
    unexplained.add("Data", InputChanges.dataFiles(stored.provenance(), expected.provenance()));
    unexplained.add("Models", InputChanges.championAndFiles(stored, expected));
    if (Gate.verdict(stored.checks(), stored.outline()) != stored.verdict()) {
      String verdict = stored.verdict().key();
      unexplained.add(
          "Checks",
          List.of("the stored verdict, " + verdict + ", does not follow from the stored checks"));
    }
    Scope rest = Scope.ALL;
    for (Map.Entry<String, Scope> correction : repeat.unconfirmable().entrySet()) {
      Differences own = new Differences();
      new RepeatChanges(stored, expected, tolerance, rest.and(correction.getValue())).addTo(own);
      if (!own.isEmpty()) {
        unconfirmed.put(correction.getKey(), own);
      }
      rest = rest.and(correction.getValue().negate());
    }
    new RepeatChanges(stored, expected, tolerance, rest).addTo(unexplained);
  }

  public boolean isVerified() {
    return unexplained.isEmpty() && unconfirmed.isEmpty();
  }

  /** The answer, with all lines or the leading ones. */
  public String text(boolean all) {
    List<String> parts = new ArrayList<>();
    boolean earlier = Corrections.isEarlier(stored);
    if (isVerified()) {
      parts.add(
          "Verified: the suite, its inputs and all "
              + stored.measures().size()
              + (earlier
                  ? " measures are as Assay " + release + " works them out.\n"
                  : " measures are the same.\n"));
      if (earlier) {
        parts.add(corrections(all));
        parts.add(verdict(all));
      }
    } else if (unexplained.isEmpty()) {
      parts.add("Not confirmed. Only Assay " + release + " can check some of these results.\n");
    } else {
      parts.add(
          earlier
              ? "Not verified. No listed correction explains these differences. From the stored"
                  + " results to a new run as Assay "
                  + release
                  + " would make it:\n"
              : "Not verified. From the stored results to a new run:\n");
      parts.add(unexplained.text(all));
    }
    unconfirmed.forEach(
        (correction, differences) ->
            parts.add(
                "Changed by the correction \""
                    + correction
                    + "\" in CHANGELOG.md, or edited. This release cannot confirm the stored values; verify"
                    + " with "
                    + release
                    + ".\n\n"
                    + differences.text(all)));
    return String.join("\n", parts);
  }

  private String corrections(boolean all) {
    Differences changed = new Differences();
    for (Repeat.Step step : repeat.steps()) {
      MeasureChanges measures =
          new MeasureChanges(step.before(), step.after(), ROUNDING, step.known());
      List<String> lines =
          new ArrayList<>(InputChanges.rows(step.before().provenance(), step.after().provenance()));
      if (!measures.metrics().isEmpty()) {
        lines.add(
            0, Plurals.of(measures.size(), "figure") + " of " + list(measures.metrics(), all));
      }
      lines.addAll(measures.others());
      lines.addAll(measures.ofModels());
      changed.add("Correction \"" + step.correction() + "\"", lines);
    }
    return changed.isEmpty()
        ? "No correction in CHANGELOG.md changes a figure.\n"
        : "Assay "
            + repeat.today().provenance().version()
            + " corrects some figures, as CHANGELOG.md lists. Each correction starts from the"
            + " figures of the one above:\n\n"
            + changed.text(all);
  }

  private static String list(List<String> metrics, boolean all) {
    int shown = all ? metrics.size() : Math.min(Differences.SHOWN, metrics.size());
    return String.join(", ", metrics.subList(0, shown))
        + (shown < metrics.size() ? " and " + (metrics.size() - shown) + " more metrics" : "");
  }

  private String verdict(boolean all) {
    Results today = repeat.today();
    Set<String> had = stored.checks().stream().map(CheckText::name).collect(Collectors.toSet());
    List<Check> telling =
        today.checks().stream()
            .filter(check -> check.status() != Status.GREEN || had.contains(CheckText.name(check)))
            .toList();
    Differences checks = new Differences();
    checks.add("Checks", CheckChanges.between(stored.checks(), telling));
    return (today.verdict() == stored.verdict()
            ? "The verdict stays " + stored.verdict().key()
            : "The verdict changes from " + stored.verdict().key() + " to " + today.verdict().key())
        + " under Assay "
        + today.provenance().version()
        + ".\n"
        + (checks.isEmpty() ? "" : "\n" + checks.text(all));
  }
}
