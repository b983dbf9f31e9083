package dev.assay.foundation;

import java.util.Locale;

/** Counts in a sentence. */
@Internal
public final class Plurals {
  private Plurals() {}

  /** "12,000". */
  public static String of(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** "1 row", "12,000 rows". */
  public static String of(long number, String noun) {
    return of(number) + " " + noun + (number == 1 ? "" : "s");
  }
}
