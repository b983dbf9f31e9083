package dev.assay.foundation;

import com.fasterxml.jackson.core.io.NumberOutput;

/** Spells numbers for files and labels, identically on every JDK and in every locale. */
@Internal
public final class Decimals {
  private Decimals() {}

  /**
   * The shortest text that reads back as the same number; whole numbers have no fraction. {@code
   * Double.toString} will not do, because its digits differ between JDK 17 and 19.
   */
  public static String exact(double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) < 0x1p53;
    return whole ? Long.toString((long) value) : NumberOutput.toString(value, true);
  }
}
