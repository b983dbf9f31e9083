package dev.assay.spark;

import dev.assay.datasets.InputException;
import dev.assay.foundation.Sha256;
import dev.assay.harness.DistributedSuite;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;

/** The columns of a Dataset that a suite reads, taken as the local Parquet reader takes them. */
final class DatasetColumns {
  private final StructType schema;
  private final List<String> names;
  private final Optional<String> id;

  DatasetColumns(StructType schema, DistributedSuite suite) {
    List<String> available = List.of(schema.fieldNames());
    this.schema = schema;
    names = suite.columns(available);
    id = suite.idColumn(available);
    names.forEach(this::plain);
  }

  /** The rows in parts of whole obligors. Each is sorted, so that a part made again is the same. */
  JavaRDD<PartitionColumns> parts(Dataset<Row> rows, int count) {
    Column[] numbered =
        IntStream.range(0, names.size())
            .mapToObj(i -> functions.col("c" + i))
            .toArray(Column[]::new);
    Dataset<Row> plain =
        rows.select(
            IntStream.range(0, names.size())
                .mapToObj(i -> plain(names.get(i)).as("c" + i))
                .toArray(Column[]::new));
    Optional<Column> key = id.map(name -> numbered[names.indexOf(name)]);
    // The reader trims an identifier, so the partitioning must too.
    Dataset<Row> parted =
        key.map(
                column ->
                    plain.repartition(
                        count, functions.btrim(column.cast("string"), functions.lit(" \t\u00a0"))))
            .orElseGet(() -> plain.repartition(count));
    Column[] order = Stream.concat(key.stream(), Arrays.stream(numbered)).toArray(Column[]::new);
    List<String> columns = List.copyOf(names);
    JavaRDD<Row> sorted = parted.sortWithinPartitions(order).javaRDD();
    if (sorted.getNumPartitions() == 0) {
      throw new InputException(
          "the data has no rows. Check the path or table, and any filter on it.");
    }
    return sorted.mapPartitions(part -> List.of(PartitionColumns.of(columns, part)).iterator());
  }

  /** What stands for a file's SHA-256: that of the columns' names and the rows' checksum. */
  String digest(long checksum) {
    return Sha256.ofText(names + " " + checksum);
  }

  /** The column as doubles, longs or strings. */
  private Column plain(String name) {
    Column column = functions.col("`" + name.replace("`", "``") + "`");
    DataType type = schema.apply(name).dataType();
    if (type instanceof FloatType) {
      // The decimal that was stored: 0.1, not 0.10000000149.
      return column.cast("string").cast("double");
    }
    if (type instanceof DecimalType decimal) {
      return column.cast(decimal.scale() == 0 ? "string" : "double");
    }
    if (type instanceof NumericType || type instanceof BooleanType) {
      return type instanceof DoubleType ? column : column.cast("long");
    }
    if (type instanceof TimestampType) {
      // The day in UTC, whatever the zone that Spark is set to.
      Column days = functions.floor(functions.unix_seconds(column).divide(86_400));
      return functions.date_from_unix_date(days.cast("int")).cast("string");
    }
    if (type instanceof DateType || type instanceof TimestampNTZType) {
      return column.cast("date").cast("string");
    }
    if (type instanceof StringType) {
      return column;
    }
    throw new InputException(
        "column "
            + name
            + ": its type is "
            + type.simpleString()
            + ". Give numbers, text, flags or dates.");
  }
}
