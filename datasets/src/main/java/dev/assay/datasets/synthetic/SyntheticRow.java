package dev.assay.datasets.synthetic;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row being written. Each value comes with its column's name, so the header cannot drift. */
final class SyntheticRow {
  private final StringBuilder text = new StringBuilder(400);
  private final @Nullable List<String> names;

  /** The columns' names are added to {@code names}, if it is given. */
  SyntheticRow(@Nullable List<String> names) {
    this.names = names;
  }

  /** The text must need no quotes. */
  SyntheticRow text(String name, String value) {
    if (names != null) {
      names.add(name);
    }
    text.append(value).append(',');
    return this;
  }

  SyntheticRow whole(String name, long value) {
    return text(name, Long.toString(value));
  }

  SyntheticRow whole(String name, long value, boolean known) {
    return known ? whole(name, value) : text(name, "");
  }

  SyntheticRow flag(String name, boolean value) {
    return whole(name, value ? 1 : 0);
  }

  SyntheticRow decimal(String name, double value, int places) {
    long digits = Math.round(value * StrictMath.pow(10, places));
    return text(name, BigDecimal.valueOf(digits, places).toPlainString());
  }

  String text() {
    return text.substring(0, text.length() - 1) + "\n";
  }
}
