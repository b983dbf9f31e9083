package dev.assay.datasets.table;

import java.util.List;
import java.util.function.IntFunction;

/**
 * The rows of one file, query or table in memory.
 *
 * @param names every column's name, loaded or not
 * @param fields a loaded column, by its index in {@code names}
 * @param places where a row came from
 */
public record RowSource(
    String name,
    int rows,
    List<String> names,
    IntFunction<Field> fields,
    IntFunction<String> places) {}
