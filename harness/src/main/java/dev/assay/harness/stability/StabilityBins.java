package dev.assay.harness.stability;

import dev.assay.catalogue.Unit;
import dev.assay.datasets.Column;
import dev.assay.datasets.NumberColumn;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.TextColumn;
import dev.assay.foundation.CutPointIndex;
import dev.assay.foundation.RowBlocks;
import dev.assay.foundation.parts.Quantiles;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An input's deciles or levels, and a last bin for all else. */
final class StabilityBins implements Serializable {
  private static final long serialVersionUID = 1L;

  static final int DECILES = 10;

  private final double[] cuts;
  private final double[] shared;
  private final List<String> levels;
  private final List<String> names;

  private StabilityBins(double[] cuts, double[] shared, List<String> levels, List<String> names) {
    this.cuts = cuts;
    this.shared = shared;
    this.levels = levels;
    this.names = names;
  }

  /** A bin includes its upper bound. A value that is two or more deciles has a bin of its own. */
  static StabilityBins ofDeciles(double[] deciles) {
    double[] cuts = Quantiles.binBounds(deciles);
    double[] shared = Quantiles.repeated(deciles);
    List<String> names = new ArrayList<>();
    for (double cut : cuts) {
      if (holds(shared, cut)) {
        names.add("exactly " + Unit.NUMBER.format(cut));
      } else if (holds(shared, Math.nextUp(cut))) {
        names.add("under " + Unit.NUMBER.format(Math.nextUp(cut) + 0.0));
      } else {
        names.add("up to " + Unit.NUMBER.format(cut));
      }
    }
    names.add(cuts.length == 0 ? "any value" : "over " + Unit.NUMBER.format(cuts[cuts.length - 1]));
    names.add("missing");
    return new StabilityBins(cuts, shared, List.of(), names);
  }

  /** Any other level is missing, as it is to a model that was fitted on these. */
  static StabilityBins ofLevels(SortedSet<String> levels) {
    List<String> names = new ArrayList<>(levels);
    names.add("missing or new");
    return new StabilityBins(new double[0], new double[0], List.copyOf(levels), names);
  }

  private static boolean holds(double[] values, double value) {
    return Arrays.stream(values).anyMatch(each -> each == value);
  }

  boolean hasSharedValue() {
    return shared.length > 0;
  }

  /** The shared values whose own bin parts them from lower values, in either set of counts. */
  List<String> parted(double[] first, double[] second) {
    return IntStream.range(1, cuts.length)
        .filter(i -> holds(shared, cuts[i]) && first[i - 1] + second[i - 1] > 0)
        .mapToObj(i -> Unit.NUMBER.format(cuts[i]))
        .toList();
  }

  List<String> names() {
    return names;
  }

  /** The obligors of these rows in each bin. */
  double[] counts(Column column, int[] rows, Outcomes outcomes) {
    if (column instanceof TextColumn text) {
      int other = levels.size();
      int[] bins =
          text.levels().stream()
              .mapToInt(level -> Collections.binarySearch(levels, level))
              .map(bin -> bin < 0 ? other : bin)
              .toArray();
      return count(rows, other + 1, r -> text.isMissing(r) ? other : bins[text.code(r)], outcomes);
    }
    double[] values = ((NumberColumn) column).values();
    double[] counts = outcomes.counts();
    CutPointIndex groups = new CutPointIndex(cuts);
    double[] found = new double[names.size()];
    for (int from = 0; from < rows.length; from += RowBlocks.STRETCH) {
      count(groups, values, counts, rows, from, found);
    }
    return found;
  }

  /** Counts one stretch of the rows. */
  private static void count(
      CutPointIndex groups,
      double[] values,
      double @Nullable [] counts,
      int[] rows,
      int from,
      double[] found) {
    for (int i = from, to = Math.min(rows.length, from + RowBlocks.STRETCH); i < to; i++) {
      double value = values[rows[i]];
      found[Double.isNaN(value) ? found.length - 1 : groups.group(value)] +=
          counts == null ? 1 : counts[rows[i]];
    }
  }

  /** The obligors of these rows in each of {@code size} bins. A negative bin is left out. */
  static double[] count(int[] rows, int size, IntUnaryOperator binOf, Outcomes outcomes) {
    double[] counts = new double[size];
    for (int row : rows) {
      int bin = binOf.applyAsInt(row);
      if (bin >= 0) {
        counts[bin] += outcomes.count(row);
      }
    }
    return counts;
  }
}
