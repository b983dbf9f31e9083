package dev.assay.spark;

import dev.assay.datasets.InputException;
import dev.assay.datasets.Progress;
import dev.assay.datasets.Table;
import dev.assay.datasets.population.InputFile;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.DistributedSuite;
import dev.assay.harness.Suite;
import dev.assay.harness.results.Results;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Runs a suite on a Dataset, which stands in for its {@code data.file}. The results are those of a
 * local run, and are written in the same way.
 *
 * <pre>{@code
 * Results results = SparkRun.of(Suite.load(path)).on(spark.table("book"));
 * }</pre>
 */
public final class SparkRun {
  private static final long ROWS_PER_PART = 1_000_000;

  private final DistributedSuite suite;
  private final int parts;

  private SparkRun(DistributedSuite suite, int parts) {
    this.suite = suite;
    this.parts = parts;
  }

  /**
   * Readies a suite.
   *
   * @throws InputException naming any setting that cannot be run on a cluster
   */
  public static SparkRun of(Suite suite) {
    return new SparkRun(suite.distributed(), 0);
  }

  /**
   * The same run in this many parts, in place of one for each million rows and at least one per
   * core.
   */
  public SparkRun withParts(int count) {
    if (count < 1) {
      throw new InputException("the number of parts is " + count + ". Give 1 or more.");
    }
    return new SparkRun(suite, count);
  }

  /**
   * Runs the suite on these rows, which must not change while it does.
   *
   * @throws InputException if the rows do not fit the suite
   */
  public Results on(Dataset<Row> rows) {
    return on(rows, "the Dataset");
  }

  Results on(Dataset<Row> rows, String name) {
    DatasetColumns columns = new DatasetColumns(rows.schema(), suite);
    var context = rows.sparkSession().sparkContext();
    List<JavaRDD<?>> kept = new ArrayList<>();
    try {
      int count =
          parts > 0
              ? parts
              : (int)
                  Math.max(context.defaultParallelism(), (rows.count() - 1) / ROWS_PER_PART + 1);
      SparkParts<PartitionColumns> loaded = SparkParts.kept(columns.parts(rows, count), kept);
      InputFile input =
          new InputFile(name, columns.digest(loaded.sum(PartitionColumns::checksum, Long::sum)));
      Parts<Table> tables = loaded.view(PartitionColumns::table);
      Progress progress = step -> context.setJobDescription("Assay: " + step);
      return suite.run(tables, input, progress);
    } catch (Exception failure) { // Spark throws checked exceptions without declaring them.
      for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
        if (cause instanceof InputException input) {
          throw input;
        }
      }
      throw failure;
    } finally {
      context.setJobDescription(null);
      kept.forEach(values -> values.unpersist(true));
    }
  }

  DistributedSuite suite() {
    return suite;
  }
}
