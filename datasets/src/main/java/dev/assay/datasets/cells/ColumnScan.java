package dev.assay.datasets.cells;

import dev.assay.datasets.table.BooleanReader;
import dev.assay.datasets.table.DateColumn;
import dev.assay.datasets.table.DateText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Looks through a column's cells for their habits, and for each one's number under either mark. */
final class ColumnScan {
  private static final Pattern SHORT_DATE = Pattern.compile("\\d\\d?[-/.] ?\\d\\d?[-/.].*");

  private final RawCells cells;
  private final double[] ifPoint;
  private final double[] ifComma;
  private final boolean[] percents;
  private final boolean anyText;
  private final boolean anyPoint;
  private final boolean anyComma;
  private final int filled;

  private final List<String> sampleWords = new ArrayList<>();
  private int words;
  private int onlyPoint;
  private int onlyComma;
  private int netDayFirstVotes;
  private boolean onlyFlags = true;
  private boolean anyFraction;
  private boolean percent;
  private String currency = "";
  private boolean severalCurrencies;
  private int firstAmbiguous = -1;

  ColumnScan(RawCells cells) {
    this(cells, CellKinds.of(cells));
  }

  ColumnScan(RawCells cells, CellKinds shapes) {
    this.cells = cells;
    int size = cells.pool.size();
    ifPoint = new double[size];
    ifComma = new double[size];
    percents = new boolean[size];
    Arrays.fill(ifPoint, Double.NaN);
    Arrays.fill(ifComma, Double.NaN);
    filled = cells.size() - shapes.empty();
    anyText = shapes.anyText();
    anyPoint = (shapes.marks() & RawCells.POINT) != 0;
    anyComma = (shapes.marks() & RawCells.COMMA) != 0;
    if (anyText || anyPoint || anyComma) {
      scanCells();
    } else {
      anyFraction = cells.anyStored && hasFraction(cells.values);
    }
  }

  private static boolean hasFraction(double[] values) {
    for (double value : values) {
      if (Math.abs(value - Math.rint(value)) > 0) {
        return true;
      }
    }
    return false;
  }

  private void scanCells() {
    // Among plain numerals with one mark, the first that is a fraction beyond doubt settles all.
    boolean uniform = !anyText && anyPoint != anyComma;
    boolean[] met = new boolean[cells.pool.size()];
    for (int row = 0;
        row < cells.size() && !(uniform && anyFraction && onlyPoint + onlyComma > 0);
        row++) {
      if (cells.shapes[row] == RawCells.TEXT && !met[(int) cells.values[row]]) {
        met[(int) cells.values[row]] = true;
        scanText((int) cells.values[row]);
      }
      if (cells.shapes[row] != RawCells.EMPTY) {
        count(row);
      }
    }
  }

  private void scanText(int code) {
    String text = cells.pool.text(code);
    Numeral numeral = Numeral.parse(text);
    if (numeral == null) {
      if (sampleWords.size() <= ColumnFormatStats.FEW_WORDS) {
        sampleWords.add(text);
      }
      onlyFlags = onlyFlags && !Double.isNaN(BooleanReader.of(text));
      if (Character.isDigit(text.charAt(0)) && SHORT_DATE.matcher(text).matches()) {
        netDayFirstVotes += DateText.parse(text, DateColumn.Order.DAY_FIRST) == null ? 0 : 1;
        netDayFirstVotes -= DateText.parse(text, DateColumn.Order.MONTH_FIRST) == null ? 0 : 1;
      }
      return;
    }
    ifPoint[code] = numeral.ifPoint();
    ifComma[code] = numeral.ifComma();
    percents[code] = numeral.percent();
    percent |= numeral.percent();
    currency = currency.isEmpty() ? numeral.currency() : currency;
    severalCurrencies |= !numeral.currency().isEmpty() && !numeral.currency().equals(currency);
  }

  private void count(int row) {
    double point = value(row, DecimalMark.POINT);
    double comma = value(row, DecimalMark.COMMA);
    if (Double.isNaN(point) && Double.isNaN(comma)) {
      words++;
      return;
    }
    if (Double.isNaN(comma)) {
      onlyPoint++;
    } else if (Double.isNaN(point)) {
      onlyComma++;
    } else if (point != comma && firstAmbiguous < 0) {
      firstAmbiguous = row;
    }
    double either = Double.isNaN(point) ? comma : point;
    anyFraction |= either != Math.rint(either);
  }

  ColumnFormatStats formatStats() {
    return new ColumnFormatStats(
        (long) filled - words,
        words,
        List.copyOf(sampleWords),
        onlyFlags,
        (long) onlyPoint - onlyComma,
        onlyPoint + onlyComma > 0,
        firstAmbiguous >= 0,
        anyFraction,
        percent,
        currency,
        netDayFirstVotes);
  }

  /** The first row whose value depends on the mark, or -1. */
  int firstAmbiguous() {
    return firstAmbiguous;
  }

  /** Whether the cells' values, as they were parsed, are their numbers under this mark. */
  boolean isAsParsed(DecimalMark mark) {
    return !anyText && !(mark == DecimalMark.POINT ? anyComma : anyPoint);
  }

  boolean hasCurrencyOtherThan(String sign) {
    return severalCurrencies || !(currency.isEmpty() || currency.equals(sign));
  }

  /** The cell's number under a mark, or NaN. */
  double value(int row, DecimalMark mark) {
    int shape = cells.shapes[row];
    double value = cells.values[row];
    if (shape == RawCells.TEXT) {
      return (mark == DecimalMark.POINT ? ifPoint : ifComma)[(int) value];
    }
    if ((shape & (mark == DecimalMark.POINT ? RawCells.COMMA : RawCells.POINT)) == 0) {
      return value;
    }
    return cells.groupable(row) ? Math.rint(value * 1000) : Double.NaN;
  }

  boolean isPercentage(int row) {
    return cells.shapes[row] == RawCells.TEXT && percents[(int) cells.values[row]];
  }
}
