package dev.assay.harness.pd.discrimination;

import static dev.assay.catalogue.DiscriminationMetrics.AUC_DROP;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DROP_LOWER;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_SE;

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
    Value now = out.find(AUC_SE, heldOut).orElse(absent);
    Value before = out.find(AUC_SE, inSample).orElse(absent);
    Value margin = now.flatMap(a -> before.map(b -> Z_99 * Math.sqrt(a * a + b * b)));
    out.put(
        AUC_DROP_LOWER,
        heldOut,
        out.find(AUC_DROP, heldOut).orElse(absent).flatMap(drop -> margin.map(m -> drop - m)));
  }
}
