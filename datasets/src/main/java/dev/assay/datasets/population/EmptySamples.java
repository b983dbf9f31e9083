package dev.assay.datasets.population;

import dev.assay.datasets.InputException;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.foundation.Plurals;
import java.util.List;

/** Refuses a portfolio in which some sample has no rows, and says where they went. */
final class EmptySamples {
  private EmptySamples() {}

  /** The waterfall starts with the {@code skipped} rows, which were never data. */
  static void refuse(
      Waterfall waterfall,
      long skipped,
      DataSettings settings,
      List<SampleRule> rules,
      Target<?> target) {
    long rows = waterfall.read() - skipped;
    if (rows == 0) {
      throw settings.data.error("there are no rows of data. Check the source.");
    }
    List<Waterfall.Step> steps = waterfall.steps();
    long removed =
        steps.stream()
            .filter(
                step -> List.of(KeepFilter.REMOVED, KeepFilter.UNDECIDED).contains(step.label()))
            .mapToLong(Waterfall.Step::rows)
            .sum();
    if (settings.keep != null && removed == rows) {
      throw new InputException(
          settings.keep.place()
              + ": none of the "
              + Plurals.of(rows, "row")
              + " meets "
              + InvalidRows.quote(settings.keep.text())
              + ". Correct the condition.");
    }
    List<String> reasons =
        steps.stream()
            .filter(step -> !step.sample() && step.rows() > 0)
            .map(step -> Plurals.of(step.rows()) + " (" + step.label() + ")")
            .toList();
    String account = reasons.isEmpty() ? "" : " Rows left out: " + String.join(", ", reasons) + ".";
    List<String> empty =
        steps.stream()
            .filter(step -> step.sample() && step.rows() == 0)
            .map(Waterfall.Step::label)
            .toList();
    for (SampleRule rule : rules) {
      if (empty.contains(rule.name())) {
        throw rule.setting()
            .error(
                "the sample "
                    + rule.name()
                    + " is empty."
                    + account
                    + " Correct its definition, or remove it.");
      }
    }
    if (!empty.isEmpty()) {
      String problem = "the sample " + empty.get(0) + " is empty." + account;
      throw rules.isEmpty()
          ? settings.data.error(problem + " " + target.adviceOnEmptySample(waterfall))
          : rules.get(0).setting().error(problem + " Hold out fewer rows.");
    }
  }
}
