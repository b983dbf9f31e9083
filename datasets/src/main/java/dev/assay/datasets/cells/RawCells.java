package dev.assay.datasets.cells;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import dev.assay.datasets.errors.InputLimits;
import dev.assay.datasets.table.TextPool;
import dev.assay.foundation.Decimals;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One column as it was written, in nine bytes a cell. A plain numeral is held as its value and a
 * shape from which its spelling can be recovered; anything else is a code into a pool of texts. So
 * a file is parsed once, before it is known whether 1.234 is about one or about a thousand.
 */
public final class RawCells {
  static final byte EMPTY = 0;
  static final byte TEXT = 1;

  /** A whole number with no leading zero, or a number that its file stores as one. */
  static final byte EXACT = 2;

  /** Bits for a numeral with a mark. The low four count its decimals, or are 0 if it is long. */
  static final int POINT = 16;

  static final int COMMA = 32;
  private static final int NO_LEADING_ZERO = 64;
  private static final int DECIMALS = 15;

  /** Up to this many digits, a numeral and its power of ten are both exact as doubles. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] TENS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  double[] values;
  byte[] shapes;
  final TextPool pool;

  /** False as long as every {@link #EXACT} cell is known to be whole. */
  boolean anyStored;

  public RawCells(int rows) {
    this(new double[rows], new byte[rows], new TextPool());
  }

  private RawCells(double[] values, byte[] shapes, TextPool pool) {
    this.pool = pool;
    this.values = values;
    this.shapes = shapes;
  }

  /** The same rows with a pool of their own, for one thread to fill a stretch of. */
  public RawCells fork() {
    return new RawCells(values, shapes, new TextPool());
  }

  /** A copy to be read, which shares the pool. */
  RawCells copy() {
    RawCells copy = new RawCells(values.clone(), shapes.clone(), pool);
    copy.anyStored = anyStored;
    return copy;
  }

  /** Takes over the texts that a fork wrote in these rows. */
  public void join(RawCells fork, int from, int to) {
    anyStored |= fork.anyStored;
    if (fork.pool.size() == 0) {
      return;
    }
    int[] codes = new int[fork.pool.size()];
    Arrays.setAll(codes, code -> pool.add(fork.pool, code));
    for (int row = from; row < to; row++) {
      if (shapes[row] == TEXT) {
        values[row] = codes[(int) values[row]];
      }
    }
  }

  public int size() {
    return shapes.length;
  }

  /** Cuts the column short, or lengthens it with empty cells. */
  public void resize(int rows) {
    if (rows != size()) {
      values = Arrays.copyOf(values, rows);
      shapes = Arrays.copyOf(shapes, rows);
    }
  }

  /** Keeps only these rows, which ascend. */
  public void retain(int[] rows) {
    for (int i = 0; i < rows.length; i++) {
      values[i] = values[rows[i]];
      shapes[i] = shapes[rows[i]];
    }
    resize(rows.length);
  }

  /** Writes a number that needs no interpreting. One that is not finite is missing. */
  public void number(int row, double value) {
    makeRoom(row);
    anyStored = true;
    values[row] = value + 0.0;
    shapes[row] = Double.isFinite(value) ? EXACT : EMPTY;
  }

  public void text(int row, @Nullable String text) {
    makeRoom(row);
    byte[] bytes = text == null ? new byte[0] : text.getBytes(StandardCharsets.UTF_8);
    write(row, bytes, 0, bytes.length);
  }

  private void makeRoom(int row) {
    if (row >= size()) {
      resize((int) Math.min(InputLimits.ROWS, row + row / 2L + 16));
    }
  }

  /** Writes a cell from UTF-8, leaving out spaces around it. The row must exist. */
  public void write(int row, byte[] bytes, int start, int end) {
    int from = start;
    int to = end;
    while (from < to && spaceAt(bytes, from, to) > 0) {
      from += spaceAt(bytes, from, to);
    }
    while (from < to
        && (isSpace(bytes[to - 1]) || (to - from > 1 && spaceAt(bytes, to - 2, to) == 2))) {
      to -= isSpace(bytes[to - 1]) ? 1 : 2;
    }
    if (from == to) {
      shapes[row] = EMPTY;
      return;
    }
    int stop = numeral(row, bytes, from, to, true);
    if (stop != to && !(stop > 0 && exponent(row, bytes, from, stop, to))) {
      values[row] =
          hasCombiningMark(bytes, from, to)
              ? pool.add(composed(bytes, from, to))
              : pool.add(bytes, from, to);
      shapes[row] = TEXT;
    }
  }

  /**
   * Completes a numeral that stopped at an exponent, as R and pandas write small numbers. The
   * exponent must have a sign, since 12E3 may be an identifier.
   */
  private boolean exponent(int row, byte[] bytes, int from, int stop, int to) {
    boolean signed =
        to - stop >= 3
            && to - stop <= 4
            && (bytes[stop] | ' ') == 'e'
            && (bytes[stop + 1] == '-' || bytes[stop + 1] == '+');
    if (!signed || !isDigit(bytes[stop + 2]) || !isDigit(bytes[to - 1])) {
      return false;
    }
    int mark = shapes[row] & (POINT | COMMA);
    values[row] = longNumeral(bytes, from, to, mark);
    shapes[row] = mark == 0 ? EXACT : (byte) mark;
    anyStored |= mark == 0;
    return Double.isFinite(values[row]);
  }

  private static boolean isDigit(byte b) {
    return (char) (b - '0') <= 9;
  }

  /** macOS may write é as e and an accent, which in UTF-8 starts with CC or CD. */
  private static boolean hasCombiningMark(byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      if ((bytes[i] & 0xFE) == 0xCC) {
        return true;
      }
    }
    return false;
  }

  private static String composed(byte[] bytes, int from, int to) {
    return Normalizer.normalize(
        new String(bytes, from, to - from, StandardCharsets.UTF_8), Normalizer.Form.NFC);
  }

  private static boolean isSpace(byte b) {
    return b >= 0 && b <= ' ';
  }

  /** The length of the space here, which is 2 for a no-break space and 0 for anything else. */
  private static int spaceAt(byte[] bytes, int at, int to) {
    boolean noBreak = bytes[at] == (byte) 0xC2 && at + 1 < to && bytes[at + 1] == (byte) 0xA0;
    return noBreak ? 2 : isSpace(bytes[at]) ? 1 : 0;
  }

  /**
   * Writes the plain numeral that starts at {@code from}. If the cell goes on past it, the caller
   * must write the cell again in full.
   *
   * @param commas whether a comma can be a mark, as it can unless it separates fields
   * @return where the numeral ends, or -1 if none starts here
   */
  public int numeral(int row, byte[] bytes, int from, int limit, boolean commas) {
    int end = shortNumeral(row, bytes, from, limit, commas);
    return end >= 0 ? end : anyNumeral(row, bytes, from, limit, commas);
  }

  /**
   * As {@link #numeral}, for just the common case of up to seven digits on each side of the mark.
   */
  public int shortNumeral(int row, byte[] bytes, int from, int limit, boolean commas) {
    if (from + AsciiDigits.REACH > limit) {
      return -1;
    }
    int minus = (((bytes[from] & 0xFF) ^ '-') - 1) >>> 31;
    int first = from + minus;
    long word = ByteWords.at(bytes, first);
    long others = AsciiDigits.nonDigits(word);
    int whole = AsciiDigits.before(others);
    if (whole == 0 || whole == Long.BYTES || (whole > 1 && (byte) word == '0')) {
      return -1;
    }
    int mark = markAt((byte) (word >>> (Byte.SIZE * whole)), commas);
    if (mark == 0) {
      values[row] = (double) ((AsciiDigits.value(word, whole) ^ -minus) + minus);
      shapes[row] = EXACT;
      return first + whole;
    }
    int length = AsciiDigits.before(others & (others - 1));
    int decimals = length - whole - 1;
    long digits;
    if (isDigit(bytes[first + length])) {
      long fraction = ByteWords.at(bytes, first + whole + 1);
      decimals = AsciiDigits.before(AsciiDigits.nonDigits(fraction));
      digits =
          AsciiDigits.value(word, whole) * (long) TENS[decimals]
              + AsciiDigits.value(fraction, decimals);
    } else {
      digits = AsciiDigits.value(AsciiDigits.without(word, whole), length - 1);
    }
    if (decimals == 0 || decimals == Long.BYTES) {
      return -1;
    }
    values[row] = (double) ((digits ^ -minus) + minus) / TENS[decimals];
    shapes[row] = (byte) (mark | decimals);
    return first + whole + 1 + decimals;
  }

  private static int markAt(byte b, boolean commas) {
    return b == '.' ? POINT : commas && b == ',' ? COMMA : 0;
  }

  private int anyNumeral(int row, byte[] bytes, int from, int limit, boolean commas) {
    boolean negative = bytes[from] == '-';
    int first = negative ? from + 1 : from;
    int at = first;
    long digits = 0;
    for (int digit; at < limit && (digit = bytes[at] - '0') >= 0 && digit <= 9; at++) {
      digits = digits * 10 + digit;
    }
    int whole = at - first;
    if (whole > EXACT_DIGITS || (whole > 1 && bytes[first] == '0')) {
      return -1;
    }
    int mark = at == limit ? 0 : markAt(bytes[at], commas);
    if (mark == 0) {
      values[row] = (double) (negative ? -digits : digits);
      shapes[row] = EXACT;
      return whole == 0 ? -1 : at;
    }
    int markIndex = at++;
    for (int digit; at < limit && (digit = bytes[at] - '0') >= 0 && digit <= 9; at++) {
      digits = digits * 10 + digit;
    }
    int decimals = at - markIndex - 1;
    if (decimals == 0) {
      return -1;
    }
    if (whole + decimals > EXACT_DIGITS) {
      values[row] = longNumeral(bytes, from, at, mark);
      shapes[row] = (byte) mark;
    } else {
      values[row] = (double) (negative ? -digits : digits) / TENS[decimals];
      shapes[row] = (byte) (mark | decimals | (whole == 0 ? NO_LEADING_ZERO : 0));
    }
    return at;
  }

  private static double longNumeral(byte[] bytes, int from, int to, int mark) {
    if (mark != COMMA) {
      return JavaDoubleParser.parseDouble(bytes, from, to - from) + 0.0;
    }
    String text = new String(bytes, from, to - from, StandardCharsets.US_ASCII);
    return JavaDoubleParser.parseDouble(text.replace(',', '.')) + 0.0;
  }

  /** Whether the cell's mark could as well be a thousands separator, as in 1.234. */
  boolean groupable(int row) {
    double size = Math.abs(values[row]);
    return shapes[row] >= POINT && (shapes[row] & DECIMALS) == 3 && size >= 1 && size < 1000;
  }

  /** The rows that hold this text. */
  public BitSet rowsOf(String text) {
    BitSet rows = new BitSet();
    int code = pool.find(text);
    for (int row = 0; code >= 0 && row < size(); row++) {
      if (shapes[row] == TEXT && values[row] == code) {
        rows.set(row);
      }
    }
    return rows;
  }

  /** The cell as it was written. */
  public String spelling(int row) {
    int shape = shapes[row];
    if (shape == EMPTY || shape == TEXT) {
      return shape == EMPTY ? "" : pool.text((int) values[row]);
    }
    String text = Decimals.exact(values[row]);
    if (shape >= POINT && (shape & DECIMALS) > 0) {
      text = new BigDecimal(text).setScale(shape & DECIMALS).toPlainString();
    }
    text = (shape & NO_LEADING_ZERO) != 0 ? text.replace("0.", ".") : text;
    return (shape & COMMA) != 0 ? text.replace('.', ',') : text;
  }
}
