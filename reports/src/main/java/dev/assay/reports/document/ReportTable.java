package dev.assay.reports.document;

import dev.assay.catalogue.Metric;
import dev.assay.harness.results.Listing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table whose first column names the rows. Formats add the reasons for undefined values and the
 * catalogue's line on each metric, and leave out a column that is blank throughout.
 */
public final class ReportTable implements Block {
  /** What a row is for. */
  public enum Role {
    BODY,
    /** A heading over the rows that follow; it has one cell. */
    GROUP,
    /** A sum, or the row that the others are compared with. */
    TOTAL
  }

  /** One row. */
  public record Row(Role role, List<Cell> cells) {}

  private final String title;
  private final List<String> columns;
  private final List<Row> rows = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private ReportTable(String title, List<String> columns) {
    this.title = title;
    this.columns = List.copyOf(columns);
  }

  public static ReportTable of(String title, String... columns) {
    return new ReportTable(title, Arrays.asList(columns));
  }

  public static ReportTable of(String title, List<String> columns) {
    return new ReportTable(title, columns);
  }

  public static ReportTable of(String title, Listing listing) {
    ReportTable table =
        new ReportTable(title, listing.columns().stream().map(Words::capital).toList());
    listing.rows().forEach(row -> table.row(row.stream().map(Cell::text).toList()));
    return table;
  }

  public ReportTable row(String label, Cell... cells) {
    return row(label, Arrays.asList(cells));
  }

  public ReportTable row(String label, List<Cell> cells) {
    return row(labelled(label, cells));
  }

  /** A row that is too short is filled with blanks. */
  public ReportTable row(List<Cell> cells) {
    return add(Role.BODY, cells);
  }

  /** A row of text alone. */
  public ReportTable textRow(String... texts) {
    return row(Arrays.stream(texts).map(Cell::text).toList());
  }

  /** A row set in bold under a rule. */
  public ReportTable total(String label, List<Cell> cells) {
    return add(Role.TOTAL, labelled(label, cells));
  }

  /** A heading over the rows that follow; it is dropped if none does. */
  public ReportTable group(String label) {
    rows.add(new Row(Role.GROUP, List.of(Cell.text(label))));
    return this;
  }

  /** A sentence under the table. */
  public ReportTable note(String text) {
    notes.add(text);
    return this;
  }

  private static List<Cell> labelled(String label, List<Cell> cells) {
    List<Cell> all = new ArrayList<>(cells);
    all.add(0, Cell.text(label));
    return all;
  }

  private ReportTable add(Role role, List<Cell> cells) {
    if (cells.size() > columns.size()) {
      throw new IllegalArgumentException(
          title + " has " + columns.size() + " columns, but a row of " + cells.size());
    }
    List<Cell> full = new ArrayList<>(cells);
    full.addAll(Collections.nCopies(columns.size() - cells.size(), Cell.BLANK));
    rows.add(new Row(role, List.copyOf(full)));
    return this;
  }

  /** The table as it is shown: without blank columns or headings over nothing. */
  public ReportTable trimmed() {
    ReportTable shown =
        select(
            title,
            IntStream.range(0, columns.size())
                .filter(at -> at == 0 || column(at).stream().anyMatch(cell -> !cell.isBlank()))
                .boxed()
                .toList());
    IntStream.range(0, shown.columns.size()).forEach(shown::alignMoney);
    return shown;
  }

  /**
   * Beside "2,595", "5.796" would be read as thousands, so a column's amounts share a precision.
   */
  private void alignMoney(int column) {
    double largest =
        column(column).stream()
            .filter(Cell::isPlainMoney)
            .mapToDouble(cell -> Math.abs(cell.number()))
            .max()
            .orElse(0);
    if (largest < 1) {
      return;
    }
    int decimals = largest >= 1000 ? 0 : largest >= 100 ? 1 : 2;
    rows.replaceAll(
        row -> {
          if (row.role() == Role.GROUP || !row.cells().get(column).isPlainMoney()) {
            return row;
          }
          List<Cell> cells = new ArrayList<>(row.cells());
          cells.set(column, cells.get(column).withDecimals(decimals));
          return new Row(row.role(), List.copyOf(cells));
        });
  }

  /** A table of just these columns. */
  public ReportTable select(String newTitle, List<Integer> kept) {
    ReportTable table = new ReportTable(newTitle, kept.stream().map(columns::get).toList());
    for (int at = 0; at < rows.size(); at++) {
      Row row = rows.get(at);
      if (row.role() != Role.GROUP) {
        List<Cell> cells = new ArrayList<>();
        kept.forEach(column -> cells.add(row.cells().get(column)));
        table.rows.add(new Row(row.role(), List.copyOf(cells)));
      } else if (at + 1 < rows.size() && rows.get(at + 1).role() != Role.GROUP) {
        table.rows.add(row);
      }
    }
    table.notes.addAll(notes);
    return table;
  }

  public String title() {
    return title;
  }

  public List<String> columns() {
    return columns;
  }

  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  /** Its notes and the reasons for its undefined values, for formats without numbered notes. */
  public List<String> footnotes() {
    List<String> all = new ArrayList<>(notes);
    if (!reasons().isEmpty()) {
      all.add(Words.stopped(Cell.UNDEFINED + ": " + String.join("; ", reasons())));
    }
    return all;
  }

  /** The cells of one column. */
  public List<Cell> column(int at) {
    List<Cell> cells = new ArrayList<>(rows.size());
    for (Row row : rows) {
      if (row.role() != Role.GROUP) {
        cells.add(row.cells().get(at));
      }
    }
    return cells;
  }

  /** Whether a column holds figures, and so is set flush right. */
  public boolean isNumeric(int at) {
    return column(at).stream().anyMatch(cell -> cell.quantity() != null);
  }

  /** The metrics of its measures, in reading order. */
  public List<Metric> metrics() {
    List<Cell> all = new ArrayList<>();
    rows.forEach(row -> all.addAll(row.cells()));
    return Cell.metrics(all);
  }

  /** The distinct reasons for its undefined values, in reading order. */
  public List<String> reasons() {
    return cells().map(Cell::reason).filter(Objects::nonNull).distinct().toList();
  }

  /** Every cell, in reading order. */
  public Stream<Cell> cells() {
    return rows.stream().flatMap(row -> row.cells().stream());
  }

  @Override
  public boolean isEmpty() {
    return rows.stream().allMatch(row -> row.role() == Role.GROUP);
  }
}
