package dev.assay.harness.pd.run;

import dev.assay.datasets.target.Portfolio;
import dev.assay.harness.run.Analysis;
import dev.assay.harness.run.Recorder;
import java.util.function.BiConsumer;

/** An analysis whose target is default, predicted by a score or a PD. */
public interface PdAnalysis extends Analysis<Portfolio, PdRun> {
  /** The work as an analysis that {@link #standsAlone}, with no other setting of its own. */
  static PdAnalysis alone(BiConsumer<PdRun, Recorder> work) {
    return new PdAnalysis() {
      @Override
      public boolean standsAlone() {
        return true;
      }

      @Override
      public void measure(PdRun run, Recorder out) {
        work.accept(run, out);
      }
    };
  }
}
