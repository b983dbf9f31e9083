package dev.assay.datasets.cells;

/** Reads ASCII digits eight at a time, as the bytes of one long. */
final class AsciiDigits {
  /** The bytes that a sign, two words and a mark can span. */
  static final int REACH = 2 * Long.BYTES + 2;

  private static final long ZEROS = 0x3030303030303030L;

  private AsciiDigits() {}

  /** The top bit of each byte that is no digit, as far as the first that is not ASCII. */
  static long nonDigits(long word) {
    long offsets = word ^ ZEROS;
    return ((offsets + 0x7676767676767676L) | offsets) & ByteWords.TOPS;
  }

  /** How many bytes lie before the first of these {@link #nonDigits}. */
  static int before(long others) {
    return Long.numberOfTrailingZeros(others) >>> 3;
  }

  /** The word without the byte at this index, the later ones moving up. */
  static long without(long word, int index) {
    long earlier = (1L << (Byte.SIZE * index)) - 1;
    return (word & earlier) | ((word >>> Byte.SIZE) & ~earlier);
  }

  /** The value of the first one to eight digits, which are joined in twos, fours and then all. */
  static long value(long word, int count) {
    long digits = (word ^ ZEROS) << (Long.SIZE - Byte.SIZE * count);
    digits = ((digits * (1 + (10 << 8))) >>> 8) & 0x00FF00FF00FF00FFL;
    digits = ((digits * (1 + (100 << 16))) >>> 16) & 0x0000FFFF0000FFFFL;
    return (digits * (1 + (10_000L << 32))) >>> 32;
  }
}
