package dev.assay.datasets.read.request;

import dev.assay.datasets.table.RowSource;
import java.util.List;

/** What came of reading one file or query. */
public record ReadResult(
    RowSource source, String sha256, List<Detection> detections, List<Skipped> skipped) {
  /** Rows that are in the file but not in the source, for one reason. */
  public record Skipped(String reason, int rows) {}
}
