package dev.assay.datasets.read;

import dev.assay.datasets.Counts;
import dev.assay.datasets.InputException;
import dev.assay.datasets.Limits;
import dev.assay.datasets.Offenders;
import dev.assay.datasets.Parallel;
import dev.assay.datasets.Spelling;
import dev.assay.datasets.cells.Cells;
import dev.assay.datasets.cells.ColumnOptions;
import dev.assay.datasets.cells.Mark;
import dev.assay.datasets.cells.WrittenField;
import dev.assay.datasets.table.Field;
import dev.assay.datasets.table.Names;
import dev.assay.datasets.table.Rows;
import dev.assay.datasets.table.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The cells that a reader has taken from a file, on their way to being a source. */
final class Extract {
  static final String FIELD_TOO_LONG =
      "a field passes the limit of "
          + (Limits.FIELD_BYTES >> 20)
          + " MB. Look for a quote that is never closed, or leave that column out of the file.";

  final List<String> names;

  /** By position; null where the column is not wanted. */
  final @Nullable Cells[] columns;

  /** The line, or other number, by which a user finds each row. */
  int[] lines;

  int rows;
  @Nullable Mark likelyDecimal = Mark.POINT;

  /** The labels of totals in any column, by line and then by column. */
  private final Map<Integer, Map<Integer, TotalLabel>> labels = new HashMap<>();

  private boolean straysRemoved;

  private final Request request;
  private final String unit;

  /** Starts with this many empty rows; {@code unit} is what the format calls a row's number. */
  Extract(Request request, List<String> names, String unit, int rows) {
    checkWidth(names.size(), request);
    this.request = request;
    this.names = names.stream().map(name -> name.replace('\u00a0', ' ').strip()).toList();
    this.unit = unit;
    this.rows = rows;
    long loaded = names.stream().filter(request::loads).count();
    Memory.require(rows * (9 * loaded + 14), request.file);
    this.lines = new int[rows];
    this.columns = new Cells[names.size()];
    Parallel.each(
        columns.length, i -> columns[i] = request.loads(names.get(i)) ? new Cells(rows) : null);
  }

  static void checkWidth(int columns, Request request) {
    if (columns > Limits.COLUMNS) {
      throw request.error(
          "it has more than "
              + Counts.of(Limits.COLUMNS)
              + " columns, which is the limit. Export only those that are needed.");
    }
  }

  /** Adds an empty row, and returns its index. */
  int addRow(int line) {
    if (rows == Limits.ROWS) {
      throw request.error("it passes the limit of " + Limits.ROWS + " rows. Split it.");
    }
    if (rows == lines.length) {
      lines = Arrays.copyOf(lines, (int) Math.min(Limits.ROWS, rows + rows / 2L + 16));
    }
    lines[rows] = line;
    return rows++;
  }

  /** Writes text into the newest row, if its column is wanted. */
  void text(int column, @Nullable String text) {
    if (text != null && text.length() > Limits.FIELD_BYTES) {
      throw new InputException(place(rows - 1) + ": " + FIELD_TOO_LONG);
    }
    if (text != null && isSearched()) {
      label(lines[rows - 1], TotalLabel.in(column, text));
    }
    Cells cells = columns[column];
    if (cells != null) {
      cells.text(rows - 1, text);
    }
  }

  /** Writes a number into the newest row, if its column is wanted. */
  void number(int column, double value) {
    Cells cells = columns[column];
    if (cells != null && Double.isInfinite(value)) {
      cells.text(rows - 1, value > 0 ? "Inf" : "-Inf");
    } else if (cells != null) {
      cells.number(rows - 1, value);
    }
  }

  /** Whether the text of columns that are not wanted is still searched for labels. */
  boolean isSearched() {
    return rows <= Totals.SEARCHED;
  }

  /** Remembers a label, if there is one. */
  void label(int line, @Nullable TotalLabel label) {
    if (label != null) {
      labels.computeIfAbsent(line, key -> new TreeMap<>()).put(label.column(), label);
    }
  }

  /** The labels by row. Of a long table, only the last rows have theirs. */
  Map<Integer, List<TotalLabel>> labels() {
    int first = isSearched() ? 0 : rows - Totals.LAST_ROWS;
    for (int column = 0; !isSearched() && column < columns.length; column++) {
      Cells cells = columns[column];
      for (int row = first; cells != null && row < rows; row++) {
        label(lines[row], TotalLabel.in(column, cells.spelling(row)));
      }
    }
    Map<Integer, List<TotalLabel>> byRow = new TreeMap<>();
    labels.forEach(
        (line, found) -> {
          int row = Arrays.binarySearch(lines, first, rows, line);
          if (row >= 0) {
            byRow.put(row, new ArrayList<>(found.values()));
          }
        });
    return byRow;
  }

  void noteBlankRows(int count) {
    if (count > 0) {
      request.found("Blank rows", count + " skipped", "", false);
    }
  }

  /** Keeps only these rows, which ascend. */
  void retain(int[] kept) {
    eachColumn(cells -> cells.retain(kept));
    lines = Rows.pick(lines, kept);
    rows = kept.length;
  }

  /** Takes out totals and the like, once all rows are written. */
  void removeStrays() {
    if (!straysRemoved) {
      straysRemoved = true;
      StrayRows.remove(this, request);
    }
  }

  ColumnOptions options(int column) {
    return request.options.column(names.get(column), likelyDecimal);
  }

  /** Makes every column as long as the extract has rows. */
  void trim() {
    eachColumn(cells -> cells.resize(rows));
  }

  private void eachColumn(Consumer<Cells> action) {
    Arrays.stream(columns).filter(Objects::nonNull).forEach(action);
  }

  String place(int row) {
    return request.file + " " + unit + " " + lines[row];
  }

  /** Settles each column's conventions. */
  Source source() {
    removeStrays();
    if (rows == 0) {
      throw request.error(
          request.options.footerRows == null
              ? "it has no rows of data. Check the export."
              : "it has no rows of data. Check the export and data.footer-rows.");
    }
    request
        .options
        .columns()
        .forEach(
            (name, setting) -> {
              if (Names.find(name, names).length == 0) {
                throw setting.error(
                    request.file
                        + " has no column "
                        + Offenders.quote(name)
                        + "."
                        + Spelling.suggestion(name, names));
              }
            });
    IntFunction<String> places = this::place;
    @Nullable WrittenField[] fields = new WrittenField[columns.length];
    Parallel.each(columns.length, i -> fields[i] = field(i, places));
    for (int i = 0; i < columns.length; i++) {
      WrittenField field = fields[i];
      List<String> conventions = field == null ? List.of() : field.conventions();
      if (!conventions.isEmpty()) {
        request.found("Column " + names.get(i), String.join("; ", conventions), "columns", false);
      }
    }
    IntFunction<Field> loaded =
        i -> Objects.requireNonNull(fields[i], () -> "no Need declared the column " + names.get(i));
    return new Source(request.file, rows, names, loaded, places);
  }

  private @Nullable WrittenField field(int column, IntFunction<String> places) {
    Cells cells = columns[column];
    String name = names.get(column);
    return cells == null ? null : new WrittenField(name, cells, options(column), places);
  }
}
