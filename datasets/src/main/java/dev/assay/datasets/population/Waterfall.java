package dev.assay.datasets.population;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What became of every input row: the steps' rows add up to {@code read}.
 *
 * @param headcounts what the rows of each step stand for, by its label. Stored results may have
 *     none
 */
public record Waterfall(long read, List<Step> steps, Map<String, Headcount> headcounts)
    implements Serializable {
  /** The label of the rows whose obligor was in default at the start of the period. */
  public static final String IN_DEFAULT = "already in default";

  /** The label of the rows that start within the horizon of the same obligor's earlier row. */
  public static final String OVERLAP = "overlaps an earlier observation of the obligor";

  /** The label of a step with defaults and no rows: those rows are in the samples, as survivors. */
  public static final String TECHNICAL = "technical defaults, kept as survivors";

  /**
   * Rows that were left out for one reason, or that make up one sample.
   *
   * @param label the reason in words, or the sample's name
   */
  public record Step(String label, long rows, boolean sample) implements Serializable {}

  /** The observations that some rows stand for, and their known defaults. */
  public record Headcount(long observations, long defaults) implements Serializable {
    public static final Headcount NONE = new Headcount(0, 0);

    Headcount plus(Headcount other) {
      return new Headcount(observations + other.observations, defaults + other.defaults);
    }
  }

  public Waterfall {
    steps = List.copyOf(steps);
    headcounts = Map.copyOf(headcounts);
  }

  /** A waterfall that counts rows alone. */
  public Waterfall(long read, List<Step> steps) {
    this(read, steps, Map.of());
  }

  public Optional<Headcount> headcount(String label) {
    return Optional.ofNullable(headcounts.get(label));
  }

  /** All that was read. */
  public Headcount total() {
    return headcounts.values().stream().reduce(Headcount.NONE, Headcount::plus);
  }

  /** The sum of two that have the same steps. */
  Waterfall plus(Waterfall other) {
    List<Step> sums =
        IntStream.range(0, steps.size())
            .mapToObj(
                i ->
                    new Step(
                        steps.get(i).label,
                        steps.get(i).rows + other.steps.get(i).rows,
                        steps.get(i).sample))
            .toList();
    Map<String, Headcount> both = new HashMap<>(headcounts);
    other.headcounts.forEach((label, more) -> both.merge(label, more, Headcount::plus));
    return new Waterfall(read + other.read, sums, both);
  }

  /** Without the reasons that took nothing. A filter that removed no row is still worth showing. */
  Waterfall brief() {
    List<Step> shown = steps.stream().filter(this::isWorthShowing).toList();
    Map<String, Headcount> theirs = new HashMap<>(headcounts);
    theirs.keySet().retainAll(shown.stream().map(Step::label).toList());
    return new Waterfall(read, shown, theirs);
  }

  private boolean isWorthShowing(Step step) {
    return step.rows > 0
        || step.sample
        || step.label.equals(KeepFilter.REMOVED)
        || headcount(step.label).orElse(Headcount.NONE).defaults > 0;
  }
}
