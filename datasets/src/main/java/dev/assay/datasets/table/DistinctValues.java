package dev.assay.datasets.table;

import dev.assay.datasets.TextColumn;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Numbers the distinct values of a column in order of appearance, with no string for each. */
public final class DistinctValues {
  private static final int SPELT_AT_ONCE = 10_000;

  private final double[] values;
  private final byte[] tags;
  private int[] firstRows = new int[16];
  private int[] slots = new int[1024];
  private int size;

  /**
   * The levels that are in the slots. While values only rise, as sorted identifiers do, none need
   * be.
   */
  private int slotted;

  private double highest = Double.NEGATIVE_INFINITY;

  private DistinctValues(double[] values, byte[] tags) {
    this.values = values;
    this.tags = tags;
  }

  /** Two rows share a level if they agree in both value and tag. NaN is missing. */
  public static TextColumn of(double[] values, byte[] tags, IntFunction<String> spelling) {
    DistinctValues levels = new DistinctValues(values, tags);
    int[] codes = new int[values.length];
    for (int row = 0; row < codes.length; row++) {
      boolean asBefore = row > 0 && levels.same(row - 1, row);
      codes[row] =
          asBefore
              ? codes[row - 1]
              : Double.isNaN(values[row]) ? TextColumn.MISSING : levels.code(row);
    }
    int[] examples = levels.firstRows;
    return TextColumn.coded(codes, list(levels.size, level -> spelling.apply(examples[level])));
  }

  private boolean same(int one, int other) {
    return values[one] == values[other] && tags[one] == tags[other];
  }

  private int code(int row) {
    if (values[row] > highest) {
      highest = values[row];
      return add(row);
    }
    if (slotted < size) {
      fillSlots();
    }
    int found = slots[slot(row)];
    return found == 0 ? add(row) : found - 1;
  }

  private int add(int row) {
    firstRows = size == firstRows.length ? Arrays.copyOf(firstRows, 2 * size) : firstRows;
    firstRows[size] = row;
    return size++;
  }

  private void fillSlots() {
    if (2 * size > slots.length) {
      slots = new int[4 * Integer.highestOneBit(size)];
      slotted = 0;
    }
    for (; slotted < size; slotted++) {
      slots[slot(firstRows[slotted])] = slotted + 1;
    }
  }

  /** The slot that holds the row's level, or the free one where it belongs. */
  private int slot(int row) {
    long key = Double.doubleToRawLongBits(values[row] + 0.0);
    int slot =
        (int)
            (((key ^ (key >>> 32)) * 0x9E3779B97F4A7C15L)
                >>> Long.numberOfLeadingZeros(slots.length - 1L));
    while (slots[slot] != 0 && !same(firstRows[slots[slot] - 1], row)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** Up to this many of the levels that the column's rows hold. */
  public static List<String> used(TextColumn column, int most) {
    boolean[] used = new boolean[column.levels().size() + 1];
    for (int row = 0; row < column.size(); row++) {
      used[column.code(row) + 1] = true;
    }
    return IntStream.range(1, used.length)
        .filter(slot -> used[slot])
        .limit(most)
        .mapToObj(slot -> column.levels().get(slot - 1))
        .toList();
  }

  /** A list of names. A long one, such as of identifiers, spells each only when it is asked for. */
  public static List<String> list(int size, IntFunction<String> spelling) {
    return size <= SPELT_AT_ONCE
        ? IntStream.range(0, size).mapToObj(spelling).toList()
        : new LazyNames(size, spelling);
  }

  private static final class LazyNames extends AbstractList<String> implements RandomAccess {
    private final int size;
    private final IntFunction<String> spelling;

    LazyNames(int size, IntFunction<String> spelling) {
      this.size = size;
      this.spelling = spelling;
    }

    @Override
    public String get(int index) {
      return spelling.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
      return size;
    }
  }
}
