package dev.assay.datasets.read;

import dev.assay.datasets.InputException;
import dev.assay.datasets.cells.RawCells;
import dev.assay.datasets.errors.InputLimits;
import dev.assay.datasets.read.detect.DelimitedLayout;
import dev.assay.datasets.read.detect.HeaderDetector;
import dev.assay.datasets.read.detect.TotalLabel;
import dev.assay.datasets.read.detect.TotalsDetector;
import dev.assay.datasets.read.request.ReadRequest;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The second pass over one stretch of delimited text, which writes its rows into the columns. */
final class ChunkParser {
  /** The width of a row with nothing in it. Any other that is not {@link #SOUND} is wrong. */
  static final short BLANK = 0;

  static final short SOUND = -1;

  final RowChunks.Chunk chunk;

  /** By position in the row; null where the column is not wanted. */
  final @Nullable RawCells[] columns;

  /** The labels of totals, each with its line. */
  final List<Map.Entry<Integer, TotalLabel>> labels = new ArrayList<>();

  /** The first line on which a quoted field seems to swallow whole rows, or 0. */
  int swallowing;

  @Nullable InputException failure;

  /** Whether every row is {@link #SOUND}. */
  boolean sound = true;

  private final DelimitedLayout layout;
  private final ReadRequest request;

  ChunkParser(
      RowChunks.Chunk chunk,
      @Nullable RawCells[] columns,
      DelimitedLayout layout,
      ReadRequest request) {
    this.chunk = chunk;
    this.columns = new RawCells[columns.length];
    this.layout = layout;
    this.request = request;
    Arrays.setAll(this.columns, i -> columns[i] == null ? null : columns[i].fork());
  }

  /** Fills in the columns, and each row's line and width. */
  void parse(byte[] bytes, int[] lines, short[] widths) {
    DelimitedScanner fields = new DelimitedScanner(bytes, chunk.bytes(), layout.separator);
    int fewest = HeaderDetector.width(layout.names);
    int most = layout.widest();
    int searched =
        lines.length <= TotalsDetector.SEARCHED ? chunk.rows() : TotalsDetector.LAST_ROWS;
    int[] starts = new int[searched];
    int[] startLines = new int[searched];
    int slot = 0;
    int end = chunk.firstRow() + chunk.rows();
    for (int row = chunk.firstRow(); row < end && failure == null; row++) {
      int start = fields.at;
      lines[row] = chunk.firstLine() + fields.lines;
      widths[row] = row(fields, row, fewest, most);
      sound &= widths[row] == SOUND;
      if (widths[row] != BLANK) {
        starts[slot] = start;
        startLines[slot] = lines[row];
        slot = slot + 1 == searched ? 0 : slot + 1;
      }
      if (chunk.firstLine() + fields.lines > lines[row] + (fields.cutShort ? 0 : 1)
          && swallowing == 0
          && spansRows(bytes, start, fields.at, fewest)) {
        swallowing = lines[row];
      }
    }
    for (int i = 0; i < searched && startLines[i] > 0; i++) {
      fields.at = starts[i];
      findLabels(fields, startLines[i]);
    }
  }

  private void findLabels(DelimitedScanner fields, int line) {
    int column = 0;
    do {
      fields.next();
      TotalLabel label = fields.hasLetter() ? TotalLabel.in(column, fields.text()) : null;
      if (label != null) {
        labels.add(Map.entry(line, label));
      }
      column++;
    } while (!fields.last);
  }

  /** Whether each line of a row has the separators of a whole row, as between two ditto marks. */
  private boolean spansRows(byte[] bytes, int from, int to, int width) {
    char separator = layout.separator.symbol();
    return width > 1
        && separator != ' '
        && new String(bytes, from, to - from, StandardCharsets.ISO_8859_1)
            .lines()
            .allMatch(line -> line.chars().filter(c -> c == separator).count() >= width - 1);
  }

  private short row(DelimitedScanner fields, int row, int fewest, int most) {
    byte[] bytes = fields.bytes;
    boolean commas = layout.separator.symbol() != ',';
    int count = 0;
    int filled = 0;
    do {
      int numerals = fields.hasPlainSeparator() ? numerals(fields, row, count, commas) : count;
      filled = numerals > count ? numerals : filled;
      count = numerals;
      RawCells cells = count < columns.length ? columns[count] : null;
      count++;
      int end =
          cells == null || !fields.hasRow()
              ? -1
              : cells.numeral(row, bytes, fields.at, fields.limit, commas);
      if (end >= 0 && end < fields.limit && fields.ends(bytes[end])) {
        fields.endAt(end);
        filled = count;
      } else {
        field(fields, cells, row);
        filled = fields.isBlank() ? filled : count;
      }
    } while (!fields.last);
    if (filled == 0) {
      return BLANK;
    }
    boolean fits = count >= fewest && count <= most && filled <= layout.names.size();
    return fits ? SOUND : (short) Math.min(count, Short.MAX_VALUE);
  }

  /**
   * Reads the short numerals from this column on that a separator follows, and gives the next
   * column.
   */
  private int numerals(DelimitedScanner fields, int row, int first, boolean commas) {
    byte[] bytes = fields.bytes;
    byte separator = fields.separator;
    int at = fields.at;
    int column = first;
    for (; column < columns.length - 1; column++) {
      RawCells cells = columns[column];
      int end = cells == null ? -1 : cells.shortNumeral(row, bytes, at, fields.limit, commas);
      if (end < 0 || bytes[end] != separator) {
        break;
      }
      at = end + 1;
    }
    fields.at = at;
    return column;
  }

  private void field(DelimitedScanner fields, @Nullable RawCells cells, int row) {
    int line = chunk.firstLine() + fields.lines;
    fields.next();
    if (fields.broken || fields.to - fields.from > InputLimits.FIELD_BYTES) {
      String problem =
          fields.broken
              ? "a quote opens here and does not close at the end of a field. If the file was cut"
                  + " short, export it again; otherwise close the quote."
              : ExtractedCells.FIELD_TOO_LONG;
      failure = failure == null ? request.error(line, problem) : failure;
    } else if (cells != null && fields.escaped) {
      cells.text(row, fields.text());
    } else if (cells != null) {
      cells.write(row, fields.bytes, fields.from, fields.to);
    }
  }
}
