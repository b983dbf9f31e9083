package dev.assay.foundation;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a user probably meant. */
@Internal
public final class SpellingSuggestions {
  private SpellingSuggestions() {}

  /** A sentence with a leading space that offers the nearest name, or nothing if none is near. */
  public static String suggestion(String typed, Collection<String> known) {
    return nearest(typed, known).map(name -> " Did you mean \"" + name + "\"?").orElse("");
  }

  private static Optional<String> nearest(String typed, Collection<String> known) {
    return known.stream()
        .filter(name -> distance(typed, name) <= Math.max(2, typed.length() * 2 / 5))
        .min(Comparator.comparingInt(name -> distance(typed, name)));
  }

  /**
   * Levenshtein's distance, ignoring case. Commons Text has it, but only PMML requires that jar.
   */
  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
