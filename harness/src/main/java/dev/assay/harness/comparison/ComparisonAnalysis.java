package dev.assay.harness.comparison;

import dev.assay.datasets.settings.Keys;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.keys.TestKeys;
import dev.assay.harness.pd.run.PdAnalysis;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.PdSubject;
import dev.assay.harness.run.Recorder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Which candidate is better, whether the gap is real, and whether the contest was fair. */
public final class ComparisonAnalysis implements PdSubject {

  @Override
  public PdAnalysis configure(Setting suite) {
    Setting compare = suite.get("compare").allow(TestKeys.COMPARE);
    List<PdAnalysis> steps = new ArrayList<>(List.of(LeakageChecks::measure, GradeMatrix::measure));
    if (isOn(compare.get(WalkForward.NAME), suite)) {
      steps.add(WalkForward.read(compare.get(WalkForward.NAME), suite.get("data")));
    }
    if (isOn(compare.get(KFold.NAME), suite)) {
      steps.add(KFold.read(compare.get(KFold.NAME), suite.get("data")));
    }
    if (isOn(compare.get(Bootstrap.NAME), suite)) {
      steps.add(Bootstrap.read(compare.get(Bootstrap.NAME), suite.get("data")));
    }
    return new PdAnalysis() {
      @Override
      public void requireDistributable() {
        for (Setting method : compare.entries().values()) {
          if (isOn(method, suite)) {
            throw method.error(
                "this needs all rows on one machine. Remove it, or use \"assay run\".");
          }
        }
      }

      @Override
      public boolean standsAlone() {
        return compare.entries().values().stream().noneMatch(method -> isOn(method, suite));
      }

      @Override
      public void measure(PdRun run, Recorder out) {
        steps.forEach(step -> step.measure(run, out));
      }
    };
  }

  /** A method is switched on by {@code true} or by its options. */
  private static boolean isOn(Setting method, Setting suite) {
    boolean on = method.isMapping() || (method.isPresent() && method.flag());
    Setting data = suite.get("data");
    if (on && !data.get("default").isPresent() && !data.get("history").isPresent()) {
      throw method.error("this needs outcomes. Set data.default, or remove it.");
    }
    return on;
  }

  /** The option of a method that may have been switched on with a bare {@code true}. */
  static <T> T option(Setting method, String key, Function<Setting, T> reader, T otherwise) {
    return method.isMapping() ? method.optional(key, reader).orElse(otherwise) : otherwise;
  }

  static void allow(Setting method, Keys keys) {
    if (method.isMapping()) {
      method.allow(keys);
    }
  }

  static void refuseCounts(Setting method, Setting data) {
    if (data.get("count").isPresent()) {
      throw method.error(
          "this draws obligors, and a table of counts has none to draw. Give one row per obligor, or remove it.");
    }
  }
}
