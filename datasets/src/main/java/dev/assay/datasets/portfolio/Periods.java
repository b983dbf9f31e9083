package dev.assay.datasets.portfolio;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** The period of every row. Periods are numbered from 0 in time order. */
public interface Periods {
  /** The {@code period} coordinate of each period. */
  List<String> labels();

  /** The period of a row. */
  int of(int row);

  /** The rows of a period, ascending. The array must not be changed. */
  int[] rowsIn(int period);

  /** The period that lies one horizon after this one, or -1 if the data has none. */
  int oneHorizonAfter(int period);

  /** Whether the horizon of the earlier period is still running when the later one starts. */
  boolean overlap(int earlier, int later);

  /** The period's last day, unless periods are plain numbers that are no calendar years. */
  Optional<LocalDate> lastDay(int period);
}
