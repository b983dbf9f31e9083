package dev.assay.harness.quality;

import dev.assay.catalogue.Unit;
import dev.assay.datasets.Expression;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.population.Waterfall;
import dev.assay.datasets.table.RowSelection;
import dev.assay.datasets.target.InDefault;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Says who was taken to be in default, and where the data disagrees. All but the first count
 * observations in the samples.
 *
 * @param models those that give some row a PD of 1
 * @param unknown those whose flag is missing
 * @param certain those with a PD of 1
 * @param unflagged survivors that are in default one horizon later
 * @param partlyTechnical those in rows of counts where a technical flag could mean several things
 */
record DefaultStates(
    Set<String> models, long unknown, long certain, long unflagged, long partlyTechnical)
    implements Serializable {

  static DefaultStates of(Portfolio part) {
    InDefault inDefault = part.inDefault();
    Outcomes outcomes = part.outcomes();
    Set<String> models = new TreeSet<>();
    BitSet certain = new BitSet();
    inDefault
        .withPdOfOne()
        .forEach(
            (model, rows) -> {
              certain.or(rows);
              if (!rows.isEmpty()) {
                models.add(model);
              }
            });
    int[] next = inDefault.isEmpty() ? new int[0] : part.successors().orElse(new int[0]);
    IntPredicate unflagged =
        row ->
            next[row] >= 0
                && inDefault.has(next[row])
                && outcomes.defaults(row) == 0
                && part.technicalDefaults(row) == 0;
    IntPredicate partly =
        row -> part.technicalDefaults(row) > 1 && part.technicalDefaults(row) < outcomes.count(row);
    return new DefaultStates(
        models,
        sampled(part, inDefault.unknown()),
        sampled(part, RowSelection.of(certain)),
        sampled(part, RowSelection.where(next.length, unflagged)),
        sampled(part, RowSelection.where(outcomes.counted() ? outcomes.rows() : 0, partly)));
  }

  private static long sampled(Portfolio part, int[] rows) {
    IntStream inSamples = Arrays.stream(rows).filter(row -> part.reasonLeftOut(row).isEmpty());
    return (long) inSamples.mapToDouble(part.outcomes()::count).sum();
  }

  DefaultStates plus(DefaultStates other) {
    models.addAll(other.models);
    return new DefaultStates(
        models,
        unknown + other.unknown,
        certain + other.certain,
        unflagged + other.unflagged,
        partlyTechnical + other.partlyTechnical);
  }

  void record(Portfolio portfolio, Recorder out) {
    long found = headcount(portfolio, Waterfall.IN_DEFAULT).observations();
    Expression flag = portfolio.inDefault().flag().orElse(null);
    if (flag == null) {
      warn(
          "in-default-inferred",
          found,
          "A PD of 100%% in %s marks %s as already in default, and so in no sample. Say who is in"
              + " default with data.in-default or --in-default, or set that to false if nobody is.",
          out);
    } else {
      recordFlagged(portfolio, flag, found, out);
    }
    warn(
        "default-not-flagged",
        unflagged,
        "The samples count %2$s as surviving, but the obligor is in default one horizon later."
            + " Check data.default: the default rates may be too low.",
        out);
    recordTechnical(portfolio, out);
    warn(
        "technical-counts",
        partlyTechnical,
        "tests.technical-default flags rows of %2$s in which only some defaulted, and all those"
            + " defaults are taken as technical. If only some are, give them a row of their own.",
        out);
  }

  private static void recordTechnical(Portfolio portfolio, Recorder out) {
    long technical = headcount(portfolio, Waterfall.TECHNICAL).defaults();
    long flagged =
        technical
            + portfolio.waterfall().steps().stream()
                .filter(Waterfall.Step::sample)
                .mapToLong(step -> headcount(portfolio, step.label()).defaults())
                .sum();
    String text =
        "The samples count " + Plurals.of(technical, "technical default") + " as survivors.";
    if (isLarge(technical, flagged)) {
      out.warning(
          "technical-defaults",
          Address.NONE,
          "%s That is %s of their %s. Check tests.technical-default: the default rates may be too low."
              .formatted(
                  text,
                  Unit.RATE.format((double) technical / (double) flagged),
                  Plurals.of(flagged, "flagged default")));
    } else if (technical > 0) {
      out.note("technical-defaults", Address.NONE, text);
    }
  }

  private static boolean isLarge(long part, long whole) {
    return part > 0 && (double) part / (double) whole > UntestedShares.LARGE;
  }

  private void recordFlagged(Portfolio portfolio, Expression flag, long found, Recorder out) {
    Waterfall.Headcount all = portfolio.waterfall().total();
    long defaults = headcount(portfolio, Waterfall.IN_DEFAULT).defaults();
    String marks =
        InvalidRows.quote(flag.text())
            + " marks "
            + Plurals.of(found, "observation")
            + " as already in default, and so in no sample.";
    if (isLarge(found, all.observations()) || isLarge(defaults, all.defaults())) {
      out.warning(
          "in-default",
          Address.NONE,
          "%s That is %s of the observations read, with %s of the %s."
              .formatted(
                  marks,
                  Unit.RATE.format((double) found / (double) all.observations()),
                  Plurals.of(defaults),
                  Plurals.of(all.defaults(), "flagged default")));
    } else if (found > 0) {
      out.note("in-default", Address.NONE, marks);
    }
    warn(
        "in-default-missing",
        unknown,
        "The in-default flag is missing for %2$s in the samples, taken as performing. Fill it in"
            + " if any was in default.",
        out);
    // A constant is the suite's way to say that a PD of 1 is only a PD.
    if (!portfolio.table().columnsOf(flag).isEmpty()) {
      warn(
          "in-default-unmarked",
          certain,
          "In %s, the samples hold %s with a PD of 100%% that the in-default flag does not mark."
              + " Obligors already in default flatter a model: add them to data.in-default.",
          out);
    }
  }

  /** For a suite whose file of exposures says which facilities are in default. */
  static void warnOfFlagElsewhere(Portfolio portfolio, Recorder out) {
    if (portfolio.hasOutcomes() && portfolio.inDefault().flag().isEmpty()) {
      out.warning(
          "in-default-unread",
          Address.NONE,
          "capital.exposures.in-default marks facilities at one date, and takes no obligor out of"
              + " the samples. Say who is in default at the start of a period with data.in-default.");
    }
  }

  private static Waterfall.Headcount headcount(Portfolio portfolio, String step) {
    return portfolio.waterfall().headcount(step).orElse(Waterfall.Headcount.NONE);
  }

  /** The text takes the models that give a PD of 1, and then the number of observations. */
  @SuppressWarnings("AnnotateFormatMethod") // Not every text names the models.
  private void warn(String code, long observations, String text, Recorder out) {
    if (observations > 0) {
      String named = (models.size() == 1 ? "model " : "models ") + String.join(", ", models);
      out.warning(
          code, Address.NONE, text.formatted(named, Plurals.of(observations, "observation")));
    }
  }
}
