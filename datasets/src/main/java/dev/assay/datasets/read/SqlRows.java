package dev.assay.datasets.read;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Takes values from a JDBC result, whatever the machine's time zone. */
final class SqlRows {
  private static final int EXACT_DIGITS = 15;

  private final ResultSet result;
  private final List<String> names = new ArrayList<>();
  private final int[] types;

  SqlRows(ResultSet result) throws SQLException {
    this.result = result;
    ResultSetMetaData columns = result.getMetaData();
    types = new int[columns.getColumnCount()];
    for (int i = 0; i < types.length; i++) {
      names.add(columns.getColumnLabel(i + 1));
      // PostgreSQL reports its zoned type as a plain timestamp.
      boolean zoned =
          String.valueOf(columns.getColumnTypeName(i + 1))
              .toLowerCase(Locale.ROOT)
              .equals("timestamptz");
      types[i] = zoned ? Types.TIMESTAMP_WITH_TIMEZONE : columns.getColumnType(i + 1);
    }
  }

  List<String> names() {
    return names;
  }

  /** A value of the current row: a {@code Double}, text, or null. */
  @Nullable Object value(int column) throws SQLException {
    return switch (types[column]) {
      case Types.DATE -> day(result.getObject(column + 1, LocalDate.class));
      case Types.TIMESTAMP -> day(result.getObject(column + 1, LocalDateTime.class));
      case Types.TIMESTAMP_WITH_TIMEZONE -> day(result.getObject(column + 1, OffsetDateTime.class));
      case Types.CLOB, Types.NCLOB -> result.getString(column + 1);
      default -> plain(result.getObject(column + 1));
    };
  }

  private static @Nullable String day(@Nullable Temporal time) {
    if (time instanceof OffsetDateTime zoned) {
      return zoned.withOffsetSameInstant(ZoneOffset.UTC).toLocalDate().toString();
    }
    return time == null ? null : LocalDate.from(time).toString();
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value == null || value instanceof Double) {
      return value;
    }
    if (value instanceof Float single) {
      // The decimal that was stored: 0.1, not 0.10000000149.
      return Double.parseDouble(NumberOutput.toString(single, true));
    }
    if (value instanceof BigDecimal decimal) {
      BigDecimal stripped = decimal.stripTrailingZeros();
      boolean identifier =
          stripped.scale() <= 0 && stripped.precision() - stripped.scale() > EXACT_DIGITS;
      return identifier ? stripped.toPlainString() : (Object) decimal.doubleValue();
    }
    return value instanceof byte[] bytes
        ? new String(bytes, StandardCharsets.UTF_8)
        : value.toString();
  }

  /** Writes such a value into the extract's newest row. */
  static void write(@Nullable Object value, ExtractedCells extract, int column) {
    if (value instanceof Double number) {
      extract.number(column, number);
    } else if (value != null) {
      extract.text(column, value.toString());
    }
  }
}
