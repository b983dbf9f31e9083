package dev.assay.datasets.cells;

/**
 * What kinds of cell a column holds.
 *
 * @param marks the bits of all the shapes together
 */
record Shapes(int empty, boolean anyText, int marks) {
  static Shapes of(Cells cells) {
    byte[] shapes = cells.shapes;
    int empty = 0;
    long texts = 0;
    long bits = 0;
    int row = 0;
    for (; row + Long.BYTES <= shapes.length; row += Long.BYTES) {
      long word = ByteWords.at(shapes, row);
      empty += Long.bitCount(ByteWords.equal(word, Cells.EMPTY));
      texts |= ByteWords.equal(word, Cells.TEXT);
      bits |= word;
    }
    for (; row < shapes.length; row++) {
      empty += shapes[row] == Cells.EMPTY ? 1 : 0;
      texts |= shapes[row] == Cells.TEXT ? 1 : 0;
      bits |= shapes[row];
    }
    bits |= bits >>> 32;
    bits |= bits >>> 16;
    return new Shapes(empty, texts != 0, (byte) (bits | bits >>> 8));
  }

  /** Whether every cell is a plain numeral. */
  boolean allNumerals() {
    return empty == 0 && !anyText;
  }
}
