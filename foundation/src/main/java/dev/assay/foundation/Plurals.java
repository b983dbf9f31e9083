package dev.assay.foundation;

import java.util.List;
import java.util.Locale;

/** Counts and lists in a sentence. */
@Internal
public final class Plurals {
  private static final int LISTED = 8;

  private Plurals() {}

  /** "12,000". */
  public static String of(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** "1 row", "12,000 rows". */
  public static String of(long number, String noun) {
    return of(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** "a", "a and b", "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** As {@link #list(List)}, but naming at most this many and then ending in "and 3 more". */
  public static String list(List<String> items, int most) {
    return items.size() <= most
        ? list(items)
        : String.join(", ", items.subList(0, most)) + " and " + (items.size() - most) + " more";
  }

  /** A list cut short after eight items, unless that would leave out only one. */
  public static String shortList(List<String> items) {
    return items.size() <= LISTED + 1 ? list(items) : list(items, LISTED);
  }
}
