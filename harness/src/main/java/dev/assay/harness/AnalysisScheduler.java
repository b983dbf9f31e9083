package dev.assay.harness;

import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.BackgroundTask;
import dev.assay.harness.run.Analysis;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.Run;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Runs a plan's analyses. Those that stand alone run beside the others, but all records and errors
 * are taken in the plan's order, so that timing changes no result.
 */
final class AnalysisScheduler implements AutoCloseable {
  private final List<Analysis> due;
  private final IdentityHashMap<Analysis, BackgroundTask<Recorder>> started =
      new IdentityHashMap<>();

  AnalysisScheduler(List<Analysis> analyses, Portfolio portfolio) {
    due =
        analyses.stream()
            .filter(analysis -> portfolio.hasOutcomes() || !analysis.needsOutcomes())
            .toList();
  }

  /** Starts those that need no model, given a run that has none yet. */
  void startOnData(Run unrated) {
    due.stream().filter(Analysis::ignoresModels).forEach(analysis -> start(analysis, unrated));
  }

  void measure(Run run, Recorder out) {
    // A cluster has no idle core to gain, and would have to keep more parts in memory.
    if (!run.isDistributed()) {
      due.forEach(analysis -> start(analysis, run));
    }
    for (Analysis analysis : due) {
      // Each subject has a package of its own name.
      String subject = analysis.getClass().getPackageName();
      run.progress().step("Measuring: " + subject.substring(subject.lastIndexOf('.') + 1));
      BackgroundTask<Recorder> early = started.get(analysis);
      if (early == null) {
        analysis.measure(run, out);
      } else {
        out.addAll(early.get());
      }
    }
  }

  private void start(Analysis analysis, Run run) {
    if (analysis.standsAlone() && !started.containsKey(analysis)) {
      started.put(analysis, BackgroundTask.start(() -> alone(analysis, run)));
    }
  }

  private static Recorder alone(Analysis analysis, Run run) {
    Recorder out = new Recorder();
    analysis.measure(run, out);
    return out;
  }

  /** Leaves no work running after a failure. */
  @Override
  public void close() {
    started.values().forEach(BackgroundTask::finish);
  }
}
