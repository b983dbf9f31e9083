package dev.assay.harness.comparison;

import dev.assay.datasets.population.Periods;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.keys.TestKeys;
import dev.assay.harness.pd.run.PdAnalysis;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Refits on the past and tests on the next period, over the rows of all samples. The past is every
 * cohort whose outcome was known by then, so one whose horizon is still running is left out.
 */
record WalkForward(Optional<Setting> from, Setting setting) implements PdAnalysis {
  static final String NAME = "walk-forward";

  static WalkForward read(Setting method, Setting data) {
    ComparisonAnalysis.allow(method, TestKeys.WALK_FORWARD);
    if (!data.get("period").isPresent() && !data.get("history").isPresent()) {
      throw method.error("this needs periods. Set data.period, or remove it.");
    }
    return new WalkForward(
        ComparisonAnalysis.option(method, "from", Optional::of, Optional.empty()), method);
  }

  @Override
  public void measure(PdRun run, Recorder out) {
    Periods periods = run.portfolio().periods().orElseThrow();
    int[] rows =
        run.samples().stream()
            .flatMapToInt(sample -> Arrays.stream(sample.rows()))
            .sorted()
            .toArray();
    BitSet present = new BitSet();
    Arrays.stream(rows).map(periods::of).forEach(present::set);
    int[] steps = present.stream().toArray();
    int earliest = steps[0];
    int[] testable = present.stream().filter(t -> isKnownBy(earliest, t, periods)).toArray();
    if (testable.length == 0) {
      throw setting.error(
          "no period has an earlier one whose horizon has ended. Give more periods, or remove it.");
    }
    List<String> choices = Arrays.stream(testable).mapToObj(periods.labels()::get).toList();
    int first =
        from.map(label -> testable[choices.indexOf(label.oneOf(choices))])
            .orElse(steps[steps.length / 2]);
    FoldRefits refits = new FoldRefits(run, NAME, out);
    for (int t : testable) {
      if (t >= first) {
        String label = periods.labels().get(t);
        IntPredicate past = row -> isKnownBy(periods.of(row), t, periods);
        refits.add(
            new Fold(
                Address.NONE.sample(NAME).period(label),
                "the step to " + label,
                Arrays.stream(rows).filter(past).toArray(),
                Arrays.stream(rows).filter(row -> periods.of(row) == t).toArray()));
      }
    }
    refits.summarise();
  }

  private static boolean isKnownBy(int cohort, int period, Periods periods) {
    return cohort < period && !periods.overlap(cohort, period);
  }
}
