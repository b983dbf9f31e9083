package dev.assay.datasets.population;

import dev.assay.datasets.Table;
import dev.assay.datasets.cells.ColumnFormatStats;
import dev.assay.datasets.cells.DecimalMark;
import dev.assay.datasets.cells.HeldField;
import dev.assay.datasets.cells.WrittenField;
import dev.assay.datasets.read.request.ReadOptions;
import dev.assay.datasets.table.DataFrame;
import dev.assay.datasets.table.Field;
import dev.assay.datasets.table.RowSource;
import dev.assay.foundation.Lazy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A table in memory as a source, with the suite's missing values and conventions applied. */
final class InMemorySource {
  private InMemorySource() {}

  static RowSource source(Table table, ReadOptions options) {
    RowSource given = DataFrame.source("the table", table);
    return reread(given, options, Map.of(), given.places());
  }

  /**
   * One part of the data. Its rows have no lines, so they are known by their keys.
   *
   * @param keys the obligor's and the period's columns, if any
   */
  static RowSource part(
      Table table,
      String name,
      ReadOptions options,
      Map<String, ColumnFormatStats> habits,
      List<String> keys) {
    RowSource given = DataFrame.source(name, table);
    IntFunction<String> places =
        row -> {
          StringBuilder place = new StringBuilder(name);
          for (String key : keys) {
            String value = given.fields().apply(given.names().indexOf(key)).labels().text(row);
            place
                .append(", ")
                .append(key)
                .append(' ')
                .append(Objects.requireNonNullElse(value, "missing"));
          }
          return place.toString();
        };
    return reread(given, options, habits, places);
  }

  /** The habits of each column that has any. */
  static Map<String, ColumnFormatStats> habits(RowSource source) {
    Map<String, ColumnFormatStats> habits = new LinkedHashMap<>();
    for (int i = 0; i < source.names().size(); i++) {
      if (source.fields().apply(i) instanceof WrittenField field) {
        habits.put(source.names().get(i), field.formatStats());
      }
    }
    return habits;
  }

  private static RowSource reread(
      RowSource given,
      ReadOptions options,
      Map<String, ColumnFormatStats> habits,
      IntFunction<String> places) {
    List<String> names = given.names();
    List<Supplier<Field>> fields =
        IntStream.range(0, names.size())
            .<Supplier<Field>>mapToObj(
                i -> {
                  String name = names.get(i);
                  return new Lazy<>(
                      () ->
                          HeldField.reread(
                              given.fields().apply(i),
                              name,
                              options.column(name, DecimalMark.POINT),
                              places,
                              habits.get(name)));
                })
            .toList();
    return new RowSource(given.name(), given.rows(), names, i -> fields.get(i).get(), places);
  }
}
