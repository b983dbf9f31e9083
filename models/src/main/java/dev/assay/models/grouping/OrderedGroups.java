package dev.assay.models.grouping;

import dev.assay.datasets.Outcomes;
import dev.assay.foundation.CutPointIndex;
import dev.assay.foundation.parts.Quantiles;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Neighbouring groups of observations in rising order of a value. None is empty. */
public final class OrderedGroups {
  /**
   * One group.
   *
   * @param upperBound the value up to which it reaches
   * @param sum the sum of its observations' values
   */
  public record Group(double upperBound, double observations, double defaults, double sum) {
    public double survivors() {
      return observations - defaults;
    }

    public double rate() {
      return defaults / observations;
    }

    public double mean() {
      return sum / observations;
    }

    /** This group and the next above it as one. */
    public Group plus(Group next) {
      return new Group(
          next.upperBound,
          observations + next.observations,
          defaults + next.defaults,
          sum + next.sum);
    }
  }

  private final List<Group> groups;

  private final boolean parted;

  private OrderedGroups(List<Group> groups) {
    this(groups, false);
  }

  private OrderedGroups(List<Group> groups, boolean parted) {
    this.groups = groups;
    this.parted = parted;
  }

  /** A group for each distinct value. Missing values are left out. */
  public static OrderedGroups distinct(double[] values, Outcomes outcomes) {
    double[] sorted = Arrays.stream(values).filter(v -> !Double.isNaN(v)).sorted().toArray();
    int size = 0;
    for (double value : sorted) {
      if (size == 0 || value != sorted[size - 1]) {
        sorted[size++] = value;
      }
    }
    return cutAt(Arrays.copyOf(sorted, size), values, outcomes);
  }

  /**
   * At most this many groups of equal size, as far as ties allow. A value that is two or more of
   * the cuts has a group of its own.
   */
  public static OrderedGroups quantiles(double[] values, Outcomes outcomes, int parts) {
    double[] cuts = Quantiles.cuts(values, outcomes.counts(), parts);
    double[] plain = CutPointIndex.distinct(cuts);
    double[] bounds = Quantiles.binBounds(cuts);
    if (bounds.length == plain.length) {
      return cutAt(plain, values, outcomes);
    }
    // A bound is shown and saved, so one just under a shared value drops to the next value in use.
    double[] highest = new double[bounds.length + 1];
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    CutPointIndex index = new CutPointIndex(bounds);
    for (int row = 0; row < values.length; row++) {
      if (!Double.isNaN(values[row]) && outcomes.count(row) > 0) {
        int group = index.group(values[row]);
        highest[group] = Math.max(highest[group], values[row] + 0.0);
      }
    }
    double[] used =
        CutPointIndex.distinct(
            IntStream.range(0, bounds.length)
                .mapToDouble(
                    i -> Arrays.binarySearch(plain, bounds[i]) >= 0 ? bounds[i] : highest[i])
                .toArray());
    return new OrderedGroups(cutAt(used, values, outcomes).groups, used.length > plain.length);
  }

  /** Notes it if {@link #quantiles} parted a shared value from lower ones, when cutting this. */
  public DeferredDiagnostics noteOfSharedValue(String subject) {
    return !parted
        ? DeferredDiagnostics.NONE
        : out ->
            out.note(
                "shared-value-bin",
                "In cutting "
                    + subject
                    + ", a value that is two or more of the quantiles is kept apart from lower values.");
  }

  /** The groups between these bounds that hold any observation. */
  public static OrderedGroups cutAt(double[] bounds, double[] values, Outcomes outcomes) {
    double[] observations = new double[bounds.length + 1];
    double[] defaults = new double[observations.length];
    double[] sums = new double[observations.length];
    CutPointIndex index = new CutPointIndex(bounds);
    for (int row = 0; row < values.length; row++) {
      if (!Double.isNaN(values[row])) {
        int group = index.group(values[row]);
        observations[group] += outcomes.count(row);
        defaults[group] += outcomes.defaults(row);
        sums[group] += outcomes.count(row) * values[row];
      }
    }
    List<Group> groups = new ArrayList<>();
    for (int i = 0; i < observations.length; i++) {
      if (observations[i] > 0) {
        double upperBound = i < bounds.length ? bounds[i] : Double.POSITIVE_INFINITY;
        groups.add(new Group(upperBound, observations[i], defaults[i], sums[i]));
      }
    }
    return new OrderedGroups(groups);
  }

  public int size() {
    return groups.size();
  }

  public Group get(int index) {
    return groups.get(index);
  }

  public List<Group> list() {
    return List.copyOf(groups);
  }

  public Group total() {
    return groups.stream().reduce(new Group(0, 0, 0, 0), Group::plus);
  }

  /** The cuts between the groups. */
  public double[] bounds() {
    return groups.stream().limit(Math.max(0, size() - 1)).mapToDouble(Group::upperBound).toArray();
  }

  /**
   * The two-proportion z statistic of the next group's default rate against this one's: negative if
   * the rate falls, and 0 if they cannot be told apart at all.
   */
  public double zStatistic(int index) {
    Group low = get(index);
    Group high = get(index + 1);
    double rate = low.plus(high).rate();
    double variance = rate * (1 - rate) * (1 / low.observations() + 1 / high.observations());
    return variance > 0 ? (high.rate() - low.rate()) / Math.sqrt(variance) : 0;
  }

  /** The first group of the neighbouring pair that costs least. There must be a pair. */
  public int cheapestPair(IntToDoubleFunction cost) {
    int best = 0;
    for (int i = 1; i < size() - 1; i++) {
      if (cost.applyAsDouble(i) < cost.applyAsDouble(best)) {
        best = i;
      }
    }
    return best;
  }

  /** The same groups with this one and the next as one. */
  public OrderedGroups merging(int index) {
    List<Group> fewer = new ArrayList<>(groups);
    fewer.set(index, get(index).plus(get(index + 1)));
    fewer.remove(index + 1);
    return new OrderedGroups(fewer);
  }

  /** The accuracy ratio of the value, ties counting half; negative if higher values are safer. */
  public double accuracyRatio() {
    double survivorsBelow = 0;
    double pairs = 0;
    for (Group group : groups) {
      pairs += group.defaults() * (survivorsBelow + group.survivors() / 2);
      survivorsBelow += group.survivors();
    }
    return 2 * pairs / (total().defaults() * survivorsBelow) - 1;
  }
}
