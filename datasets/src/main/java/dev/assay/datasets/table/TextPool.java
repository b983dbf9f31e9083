package dev.assay.datasets.table;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Distinct texts, numbered in order of arrival and held as UTF-8 in one array. */
public final class TextPool {
  private byte[] bytes = new byte[64];
  private int[] ends = new int[8];
  private int[] slots = new int[16];
  private int size;

  public int size() {
    return size;
  }

  public String text(int code) {
    return new String(bytes, start(code), ends[code] - start(code), StandardCharsets.UTF_8);
  }

  /** The text's code, which is new if the text is. */
  public int add(String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    return add(encoded, 0, encoded.length);
  }

  /** The text's code, or -1. */
  public int find(String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    return slots[slot(encoded, 0, encoded.length)] - 1;
  }

  public int add(TextPool other, int code) {
    return add(other.bytes, other.start(code), other.ends[code]);
  }

  public int add(byte[] text, int from, int to) {
    int slot = slot(text, from, to);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    int start = start(size);
    long end = (long) start + to - from;
    if (end > bytes.length) {
      if (end > Integer.MAX_VALUE - 8) {
        throw new OutOfMemoryError("the distinct texts of one column pass 2 GB");
      }
      bytes = Arrays.copyOf(bytes, (int) Math.min(Integer.MAX_VALUE - 8, end + end / 2));
    }
    ends = size == ends.length ? Arrays.copyOf(ends, 2 * size) : ends;
    System.arraycopy(text, from, bytes, start, to - from);
    ends[size++] = (int) end;
    slots[slot] = size;
    if (2 * size > slots.length) {
      slots = new int[2 * slots.length];
      for (int code = 0; code < size; code++) {
        slots[slot(bytes, start(code), ends[code])] = code + 1;
      }
    }
    return size - 1;
  }

  private int start(int code) {
    return code == 0 ? 0 : ends[code - 1];
  }

  /** The slot that holds the text, or the free one where it belongs. */
  private int slot(byte[] text, int from, int to) {
    long hash = 0;
    for (int i = from; i < to; i++) {
      hash = (hash + text[i]) * 0x9E3779B97F4A7C15L;
    }
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1L));
    while (slots[slot] != 0
        && !Arrays.equals(bytes, start(slots[slot] - 1), ends[slots[slot] - 1], text, from, to)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
