package dev.assay.datasets.read;

import dev.assay.datasets.InputException;
import dev.assay.datasets.cells.ColumnOptions;
import dev.assay.datasets.cells.DecimalMark;
import dev.assay.datasets.cells.RawCells;
import dev.assay.datasets.cells.WrittenField;
import dev.assay.datasets.errors.InputLimits;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.read.detect.CellGrid;
import dev.assay.datasets.read.detect.StrayRows;
import dev.assay.datasets.read.detect.TotalLabel;
import dev.assay.datasets.read.detect.TotalsDetector;
import dev.assay.datasets.read.request.ReadRequest;
import dev.assay.datasets.table.ColumnNames;
import dev.assay.datasets.table.Field;
import dev.assay.datasets.table.RowSelection;
import dev.assay.datasets.table.RowSource;
import dev.assay.foundation.Parallel;
import dev.assay.foundation.Plurals;
import dev.assay.foundation.SpellingSuggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The cells that a reader has taken from a file, on their way to being a source. */
final class ExtractedCells implements CellGrid {
  static final String FIELD_TOO_LONG =
      "a field passes the limit of "
          + (InputLimits.FIELD_BYTES >> 20)
          + " MB. Look for a quote that is never closed, or leave that column out of the file.";

  final List<String> names;

  /** By position; null where the column is not wanted. */
  final @Nullable RawCells[] columns;

  /** The line, or other number, by which a user finds each row. */
  int[] lines;

  int rows;
  @Nullable DecimalMark likelyDecimal = DecimalMark.POINT;

  /** The labels of totals in any column, by line and then by column. */
  private final Map<Integer, Map<Integer, TotalLabel>> labels = new HashMap<>();

  private boolean straysRemoved;

  private final ReadRequest request;
  private final String unit;

  /** Starts with this many empty rows; {@code unit} is what the format calls a row's number. */
  ExtractedCells(ReadRequest request, List<String> names, String unit, int rows) {
    checkWidth(names.size(), request);
    this.request = request;
    this.names = names.stream().map(name -> name.replace('\u00a0', ' ').strip()).toList();
    this.unit = unit;
    this.rows = rows;
    long loaded = names.stream().filter(request::loads).count();
    MemoryErrors.require(rows * (9 * loaded + 14), request.file);
    this.lines = new int[rows];
    this.columns = new RawCells[names.size()];
    Parallel.each(
        columns.length, i -> columns[i] = request.loads(names.get(i)) ? new RawCells(rows) : null);
  }

  static void checkWidth(int columns, ReadRequest request) {
    if (columns > InputLimits.COLUMNS) {
      throw request.error(
          "it has more than "
              + Plurals.of(InputLimits.COLUMNS)
              + " columns, which is the limit. Export only those that are needed.");
    }
  }

  /** Adds an empty row, and returns its index. */
  int addRow(int line) {
    if (rows == InputLimits.ROWS) {
      throw request.error("it passes the limit of " + InputLimits.ROWS + " rows. Split it.");
    }
    if (rows == lines.length) {
      lines = Arrays.copyOf(lines, (int) Math.min(InputLimits.ROWS, rows + rows / 2L + 16));
    }
    lines[rows] = line;
    return rows++;
  }

  /** Writes text into the newest row, if its column is wanted. */
  void text(int column, @Nullable String text) {
    if (text != null && text.length() > InputLimits.FIELD_BYTES) {
      throw new InputException(place(rows - 1) + ": " + FIELD_TOO_LONG);
    }
    if (text != null && isSearched()) {
      label(lines[rows - 1], TotalLabel.in(column, text));
    }
    RawCells cells = columns[column];
    if (cells != null) {
      cells.text(rows - 1, text);
    }
  }

  /** Writes a number into the newest row, if its column is wanted. */
  void number(int column, double value) {
    RawCells cells = columns[column];
    if (cells != null && Double.isInfinite(value)) {
      cells.text(rows - 1, value > 0 ? "Inf" : "-Inf");
    } else if (cells != null) {
      cells.number(rows - 1, value);
    }
  }

  /** Whether the text of columns that are not wanted is still searched for labels. */
  boolean isSearched() {
    return rows <= TotalsDetector.SEARCHED;
  }

  /** Remembers a label, if there is one. */
  void label(int line, @Nullable TotalLabel label) {
    if (label != null) {
      labels.computeIfAbsent(line, key -> new TreeMap<>()).put(label.column(), label);
    }
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public @Nullable RawCells cells(int column) {
    return columns[column];
  }

  @Override
  public Map<Integer, List<TotalLabel>> labels() {
    int first = isSearched() ? 0 : rows - TotalsDetector.LAST_ROWS;
    for (int column = 0; !isSearched() && column < columns.length; column++) {
      RawCells cells = columns[column];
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
    lines = RowSelection.pick(lines, kept);
    rows = kept.length;
  }

  /** Takes out totals and the like, once all rows are written. */
  void removeStrays() {
    if (!straysRemoved) {
      straysRemoved = true;
      trim();
      BitSet data = StrayRows.dataRows(this, request);
      if (data.cardinality() < rows) {
        retain(RowSelection.of(data));
      }
    }
  }

  @Override
  public ColumnOptions options(int column) {
    return request.options.column(names.get(column), likelyDecimal);
  }

  /** Makes every column as long as the extract has rows. */
  void trim() {
    eachColumn(cells -> cells.resize(rows));
  }

  private void eachColumn(Consumer<RawCells> action) {
    Arrays.stream(columns).filter(Objects::nonNull).forEach(action);
  }

  @Override
  public String place(int row) {
    return request.file + " " + unit + " " + lines[row];
  }

  /** Settles each column's conventions. */
  RowSource source() {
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
              if (ColumnNames.find(name, names).length == 0) {
                throw setting.error(
                    request.file
                        + " has no column "
                        + InvalidRows.quote(name)
                        + "."
                        + SpellingSuggestions.suggestion(name, names));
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
    return new RowSource(request.file, rows, names, loaded, places);
  }

  private @Nullable WrittenField field(int column, IntFunction<String> places) {
    RawCells cells = columns[column];
    String name = names.get(column);
    return cells == null ? null : new WrittenField(name, cells, options(column), places);
  }
}
