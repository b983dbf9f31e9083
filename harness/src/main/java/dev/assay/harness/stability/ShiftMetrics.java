package dev.assay.harness.stability;

import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_CSI;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_CSI_LIMIT;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_CSI_P;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_MIX;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_MIX_LIMIT;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_MIX_P;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_PSI;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_PSI_LIMIT;
import static dev.assay.catalogue.StabilityMetrics.REPRESENTATIVENESS_PSI_P;

import dev.assay.catalogue.Metric;

/** The metrics of one use of the stability index. */
record ShiftMetrics(Metric index, Metric limit, Metric p) {
  static final ShiftMetrics BOOK_GRADES =
      new ShiftMetrics(
          REPRESENTATIVENESS_PSI, REPRESENTATIVENESS_PSI_LIMIT, REPRESENTATIVENESS_PSI_P);
  static final ShiftMetrics BOOK_INPUTS =
      new ShiftMetrics(
          REPRESENTATIVENESS_CSI, REPRESENTATIVENESS_CSI_LIMIT, REPRESENTATIVENESS_CSI_P);

  static final ShiftMetrics BOOK_MIX =
      new ShiftMetrics(
          REPRESENTATIVENESS_MIX, REPRESENTATIVENESS_MIX_LIMIT, REPRESENTATIVENESS_MIX_P);
}
