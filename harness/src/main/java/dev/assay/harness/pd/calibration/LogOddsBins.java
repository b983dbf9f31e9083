package dev.assay.harness.pd.calibration;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * Observations in narrow bins of the log-odds of their PDs, each bin with the moments of the
 * distances from its centre. A logistic regression on these agrees with one on the rows, which are
 * read only once. Not thread-safe.
 *
 * <p>A bin is named by the leading bits of the odds, so that no row needs a call of the logarithm.
 */
final class LogOddsBins implements Serializable {
  /** The bits of the mantissa that name a bin at first: 32 bins for each doubling of the odds. */
  static final int COARSEST = 5;

  static final int FINEST = 47;

  private static final long serialVersionUID = 1L;
  private static final int MANTISSA = 52;

  /** Odds are held times 2 to this power, which gives the smallest PDs a full mantissa. */
  private static final int LIFT = 64;

  private static final double LIFTED = Math.scalb(1.0, LIFT);
  private static final double LN_2 = StrictMath.log(2);

  /** A bin holds its defaults, the sum of their distances, and then the moments 0 to 7 of all. */
  private static final int WIDTH = 10;

  private static final int FIRST_MOMENT = 2;

  private final int bits;

  /** A hash table with open addressing. No bin is named 0, which marks a free slot. */
  private long[] keys = new long[16];

  private double[] sums = new double[keys.length * WIDTH];
  private int size;

  private double lowestDefault = 1;
  private double highestDefault;
  private double lowestSurvivor = 1;
  private double highestSurvivor;
  private double certain;
  private double contradicted;

  LogOddsBins(int bits) {
    this.bits = bits;
  }

  /** Adds {@code n} observations with this PD, of which {@code d} defaulted. */
  void add(double pd, double n, double d) {
    if (!(pd > 0 && pd < 1)) {
      certain += n;
      contradicted += pd == 0 ? d : n - d;
      return;
    }
    double odds = pd * LIFTED / (1 - pd);
    long key = Double.doubleToRawLongBits(odds) >>> (MANTISSA - bits);
    double centre = centre(key);
    // ln(odds/centre) = 2 artanh(s), and |s| is under 1/128.
    double s = (odds - centre) / (odds + centre);
    double s2 = s * s;
    double u = s * (2 + s2 * (2.0 / 3 + s2 * (2.0 / 5 + s2 * (2.0 / 7))));
    int at = slot(key) * WIDTH;
    double[] bin = sums;
    if (d > 0) {
      bin[at] += d;
      bin[at + 1] += d * u;
      lowestDefault = Math.min(lowestDefault, pd);
      highestDefault = Math.max(highestDefault, pd);
    }
    if (d < n && (pd < lowestSurvivor || pd > highestSurvivor)) {
      lowestSurvivor = Math.min(lowestSurvivor, pd);
      highestSurvivor = Math.max(highestSurvivor, pd);
    }
    double power = n;
    for (int k = FIRST_MOMENT; k < WIDTH; k++) {
      bin[at + k] += power;
      power *= u;
    }
  }

  /** Adds other bins of the same width to these. */
  LogOddsBins merge(LogOddsBins other) {
    addAll(other.keys, other.sums);
    lowestDefault = Math.min(lowestDefault, other.lowestDefault);
    highestDefault = Math.max(highestDefault, other.highestDefault);
    lowestSurvivor = Math.min(lowestSurvivor, other.lowestSurvivor);
    highestSurvivor = Math.max(highestSurvivor, other.highestSurvivor);
    certain += other.certain;
    contradicted += other.contradicted;
    return this;
  }

  /** The observations with a PD of 0 or 1, which have no log-odds and are in no bin. */
  double certain() {
    return certain;
  }

  /** Of those, the defaults at a PD of 0 and the survivors at a PD of 1. */
  double contradicted() {
    return contradicted;
  }

  CalibrationLine line() {
    List<CalibrationLine.Point> points =
        Arrays.stream(keys).filter(key -> key != 0).sorted().mapToObj(this::point).toList();
    return new CalibrationLine(
        points,
        Math.scalb(1.0, -bits - 1),
        CalibrationLine.Span.ofPds(lowestDefault, highestDefault),
        CalibrationLine.Span.ofPds(lowestSurvivor, highestSurvivor));
  }

  private CalibrationLine.Point point(long key) {
    int at = slot(key) * WIDTH;
    double centre = centre(key);
    int exponent = Math.getExponent(centre);
    double x = StrictMath.log(Math.scalb(centre, -exponent)) + (exponent - LIFT) * LN_2;
    return new CalibrationLine.Point(
        x, sums[at], sums[at + 1], Arrays.copyOfRange(sums, at + FIRST_MOMENT, at + WIDTH));
  }

  private double centre(long key) {
    return Double.longBitsToDouble((2 * key + 1) << (MANTISSA - bits - 1));
  }

  /** The slot of a bin, which is opened if it is new. */
  private int slot(long key) {
    int mask = keys.length - 1;
    // Fibonacci hashing, which spreads neighbouring keys evenly.
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (keys[slot] != key) {
      if (keys[slot] == 0) {
        return open(key, slot);
      }
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private int open(long key, int slot) {
    if (2 * size < keys.length) {
      keys[slot] = key;
      size++;
      return slot;
    }
    long[] oldKeys = keys;
    double[] oldSums = sums;
    keys = new long[2 * oldKeys.length];
    sums = new double[2 * oldSums.length];
    size = 0;
    addAll(oldKeys, oldSums);
    return slot(key);
  }

  private void addAll(long[] otherKeys, double[] otherSums) {
    for (int from = 0; from < otherKeys.length; from++) {
      if (otherKeys[from] != 0) {
        int at = slot(otherKeys[from]) * WIDTH;
        for (int k = 0; k < WIDTH; k++) {
          sums[at + k] += otherSums[from * WIDTH + k];
        }
      }
    }
  }
}
