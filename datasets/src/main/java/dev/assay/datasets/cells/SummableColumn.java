package dev.assay.datasets.cells;

import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The numbers in a column that may still hold totals, their labels and other strays. */
public final class SummableColumn {
  /**
   * The numbers of some rows.
   *
   * @param terms how many are not 0
   * @param largest the row of the greatest, or -1
   */
  public record Summary(
      int count, int terms, double sum, double least, double most, int largest, boolean whole) {}

  private static final int SAMPLED_TEXTS = 64;

  private final RawCells cells;
  private final ColumnOptions options;

  /** Null for a column of names, dates or padded identifiers, which nobody adds up. */
  private final @Nullable ColumnScan scan;

  private final DecimalMark mark;

  public SummableColumn(RawCells cells, ColumnOptions options) {
    this.cells = cells;
    this.options = options;
    CellKinds shapes = CellKinds.of(cells);
    scan = options.text() || holdsNames(cells, shapes) ? null : new ColumnScan(cells, shapes);
    DecimalMark known =
        options.decimal() != null || scan == null
            ? options.decimal()
            : scan.formatStats().evidentMark();
    mark =
        known != null
            ? known
            : Objects.requireNonNullElse(options.likelyDecimal(), DecimalMark.POINT);
  }

  private static boolean holdsNames(RawCells cells, CellKinds shapes) {
    boolean anyNumeral = (shapes.marks() & ~RawCells.TEXT) != 0;
    return (!anyNumeral || cells.pool.size() > SAMPLED_TEXTS)
        && IntStream.range(0, Math.min(SAMPLED_TEXTS, cells.pool.size()))
            .mapToObj(cells.pool::text)
            .allMatch(text -> Numeral.parse(text) == null || text.matches("0\\d++"));
  }

  /** The cell's number, or NaN. */
  public double value(int row) {
    return scan == null || cells.shapes[row] == RawCells.EMPTY ? Double.NaN : scan.value(row, mark);
  }

  /** Whether the cell is empty, a missing value, or a mere sign such as a dash. */
  public boolean isGap(int row) {
    String text = cells.spelling(row);
    return text.chars().noneMatch(Character::isLetterOrDigit)
        || MissingValues.isUsual(text)
        || options.missingValues().stream().anyMatch(text::equalsIgnoreCase);
  }

  public Summary summarise(BitSet rows) {
    int count = 0;
    int terms = 0;
    int largest = -1;
    double sum = 0;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    boolean whole = true;
    for (int row = scan == null ? -1 : rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row)) {
      for (int end = rows.nextClearBit(row); row < end; row++) {
        double value = value(row);
        if (Double.isNaN(value)) {
          continue;
        }
        count++;
        terms += value == 0 ? 0 : 1;
        sum += value;
        whole &= value == Math.rint(value);
        if (value < least) {
          least = value;
        }
        if (value > most) {
          most = value;
          largest = row;
        }
      }
    }
    return new Summary(count, terms, sum, least, most, largest, whole);
  }
}
