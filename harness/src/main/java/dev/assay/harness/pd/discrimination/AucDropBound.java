package dev.assay.harness.pd.discrimination;

import dev.assay.foundation.StandardNormal;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;

/**
 * The drop in AUC that is beyond doubt. The ECB's test takes the in-sample AUC as exact, and so
 * rejects a sound model far more often than its level says.
 */
final class AucDropBound {
  private static final double Z_99 = StandardNormal.quantile(0.99);

  private AucDropBound() {}

  /** From the recorded drop and the standard errors of both samples. */
  static void measure(Address heldOut, Address inSample, Recorder out) {
    Value absent = Value.undefined("the AUC was not measured");
    Value now = out.find("auc.se", heldOut).orElse(absent);
    Value before = out.find("auc.se", inSample).orElse(absent);
    Value margin = now.flatMap(a -> before.map(b -> Z_99 * Math.sqrt(a * a + b * b)));
    out.put(
        "auc.drop.lower",
        heldOut,
        out.find("auc.drop", heldOut).orElse(absent).flatMap(drop -> margin.map(m -> drop - m)));
  }
}
