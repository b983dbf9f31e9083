package dev.assay.datasets.cells;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at bytes eight at a time, the first being the lowest of a long. */
public final class ByteWords {
  /** The top bit of every byte. */
  public static final long TOPS = 0x8080808080808080L;

  private static final long ONES = 0x0101010101010101L;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private ByteWords() {}

  public static long at(byte[] bytes, int from) {
    return (long) WORDS.get(bytes, from);
  }

  /** The top bit of each byte that has this value. */
  public static long equal(long word, int value) {
    long difference = word ^ (ONES * value);
    return ~(((difference & ~TOPS) + ~TOPS) | difference) & TOPS;
  }

  /** Has some top bit set if a byte has this ASCII value or is not ASCII, and otherwise none. */
  public static long anyEqualOrWide(long word, char value) {
    return word | ((word ^ (ONES * value)) - ONES);
  }
}
