package dev.assay.harness.engine;

import dev.assay.datasets.population.Population;
import dev.assay.foundation.BackgroundTask;
import dev.assay.harness.run.Analysis;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.Run;
import dev.assay.harness.run.RunData;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;

/**
 * Runs a plan's analyses. Those that stand alone run beside the others, but all records and errors
 * are taken in the plan's order, so that timing changes no result.
 */
final class AnalysisScheduler<P extends Population, R extends Run<P, ?>> implements AutoCloseable {
  private final List<? extends Analysis<P, R>> due;
  private final IdentityHashMap<Analysis<P, R>, BackgroundTask<Recorder>> started =
      new IdentityHashMap<>();

  AnalysisScheduler(List<? extends Analysis<P, R>> analyses, P portfolio) {
    due =
        analyses.stream()
            .filter(analysis -> portfolio.hasOutcomes() || !analysis.needsOutcomes())
            .toList();
  }

  /** Starts those that need no model. */
  void startOnData(RunData<P> data) {
    for (Analysis<P, R> analysis : due) {
      analysis.withoutModels().ifPresent(work -> start(analysis, out -> work.accept(data, out)));
    }
  }

  void measure(R run, Recorder out) {
    // A cluster has no idle core to gain, and would have to keep more parts in memory.
    if (!run.isDistributed()) {
      due.forEach(analysis -> start(analysis, own -> analysis.measure(run, own)));
    }
    for (Analysis<P, R> analysis : due) {
      run.progress().step("Measuring: " + analysis.subject());
      BackgroundTask<Recorder> early = started.get(analysis);
      if (early == null) {
        analysis.measure(run, out);
      } else {
        out.addAll(early.get());
      }
    }
  }

  private void start(Analysis<P, R> analysis, Consumer<Recorder> work) {
    if (analysis.standsAlone() && !started.containsKey(analysis)) {
      started.put(analysis, BackgroundTask.start(() -> alone(work)));
    }
  }

  private static Recorder alone(Consumer<Recorder> work) {
    Recorder out = new Recorder();
    work.accept(out);
    return out;
  }

  /** Leaves no work running after a failure. */
  @Override
  public void close() {
    started.values().forEach(BackgroundTask::finish);
  }
}
