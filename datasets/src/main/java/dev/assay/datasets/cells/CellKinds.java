package dev.assay.datasets.cells;

/**
 * What kinds of cell a column holds.
 *
 * @param marks the bits of all the shapes together
 */
record CellKinds(int empty, boolean anyText, int marks) {
  static CellKinds of(RawCells cells) {
    byte[] shapes = cells.shapes;
    int empty = 0;
    long texts = 0;
    long bits = 0;
    int row = 0;
    for (; row + Long.BYTES <= shapes.length; row += Long.BYTES) {
      long word = ByteWords.at(shapes, row);
      empty += Long.bitCount(ByteWords.equal(word, RawCells.EMPTY));
      texts |= ByteWords.equal(word, RawCells.TEXT);
      bits |= word;
    }
    for (; row < shapes.length; row++) {
      empty += shapes[row] == RawCells.EMPTY ? 1 : 0;
      texts |= shapes[row] == RawCells.TEXT ? 1 : 0;
      bits |= shapes[row];
    }
    bits |= bits >>> 32;
    bits |= bits >>> 16;
    return new CellKinds(empty, texts != 0, (byte) (bits | bits >>> 8));
  }

  /** Whether every cell is a plain numeral. */
  boolean allNumerals() {
    return empty == 0 && !anyText;
  }
}
