package dev.assay.datasets.target;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.population.KeptRows;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.PreparedRows;
import dev.assay.datasets.population.RemovedRows;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.population.TargetRows;
import dev.assay.datasets.population.Waterfall;
import dev.assay.datasets.table.DataFrame;
import dev.assay.datasets.table.RowSelection;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The defaults of the kept rows: as recorded, without the technical ones, and as counted. */
final class DefaultRows implements TargetRows<Portfolio> {
  private final DefaultTarget target;
  private final KeptRows kept;
  private final RemovedDefaults removed;
  private final InDefault inDefault;
  private final BitSet afterDefault;

  /** As the data gives them. The array may be the table's own. */
  private final double[] recorded;

  /** Without technical defaults. */
  private final double[] real;

  /** Those again, but unknown where they cannot be used. */
  private double[] counted;

  DefaultRows(DefaultTarget target, KeptRows kept, RemovedRows removed) {
    this.target = target;
    this.kept = kept;
    recorded = recorded(target.outcome(), kept);
    real = withoutTechnical(recorded, target, kept.table());
    counted = real;
    inDefault = new InDefault(target, kept.table(), kept.table()::flags);
    afterDefault =
        target.isDefined() && !kept.areFromHistory() && kept.followers().isPresent()
            ? afterDefault(
                real,
                kept.obligors().orElseThrow(),
                kept.periods().orElseThrow(),
                kept.followers().orElseThrow())
            : new BitSet();
    this.removed = new RemovedDefaults(target, removed);
    if (target.absorbing()) {
      forget(afterDefault::get);
    }
  }

  private static double[] recorded(@Nullable Expression outcome, KeptRows kept) {
    if (outcome != null) {
      return DefaultColumn.read(kept.table(), outcome, kept.counts());
    }
    double[] unknown = new double[kept.table().rows()];
    Arrays.fill(unknown, Double.NaN);
    return unknown;
  }

  /** A technical default is no default, and its obligor stays in (ECB 2.3(c)). */
  private static double[] withoutTechnical(double[] given, DefaultTarget target, DataFrame table) {
    Expression technical = target.technical();
    if (technical == null || !target.isDefined()) {
      return given;
    }
    double[] flags = table.flags(technical);
    double[] defaults = new double[given.length];
    Arrays.setAll(defaults, row -> flags[row] == 1 && given[row] > 0 ? 0 : given[row]);
    return defaults;
  }

  /**
   * The rows at which the obligor has already defaulted. A later row whose horizon overlaps that of
   * the first default, and which is flagged too, still lies before that same default.
   */
  private static BitSet afterDefault(
      double[] defaults, TextColumn obligors, Periods periods, int[] following) {
    BitSet after = new BitSet();
    int[] first = new int[obligors.levels().size()];
    Arrays.fill(first, -1);
    for (int row = 0; row < following.length; row++) {
      if (defaults[row] > 0) {
        int known = first[obligors.code(row)];
        first[obligors.code(row)] = known < 0 || periods.of(row) < periods.of(known) ? row : known;
      }
    }
    for (int row : first) {
      for (int later = row < 0 ? -1 : following[row]; later >= 0; later = following[later]) {
        boolean sameDefault =
            periods.overlap(periods.of(row), periods.of(later)) && defaults[later] != 0;
        after.set(later, !sameDefault);
      }
    }
    return after;
  }

  @Override
  public double[] values() {
    return counted;
  }

  @Override
  public Map<String, BitSet> ineligible() {
    Map<String, BitSet> rows = new LinkedHashMap<>();
    rows.put(Waterfall.IN_DEFAULT, inDefault.asSet());
    if (target.absorbing()) {
      rows.put("after the obligor's default", afterDefault);
    }
    return rows;
  }

  @Override
  public void forget(IntPredicate rows) {
    double[] known = new double[counted.length];
    Arrays.setAll(known, row -> rows.test(row) ? Double.NaN : counted[row]);
    counted = known;
  }

  @Override
  public IntToDoubleFunction events() {
    return row -> counted[row];
  }

  @Override
  public IntToDoubleFunction recordedEvents() {
    return row -> recorded[row];
  }

  @Override
  public IntToDoubleFunction removedEvents() {
    return removed.outcomes::defaults;
  }

  @Override
  public Map<String, Long> disregardedEvents(List<Sample> samples) {
    if (target.technical() == null) {
      return Map.of();
    }
    IntStream rows = samples.stream().flatMapToInt(sample -> Arrays.stream(sample.rows()));
    return Map.of(Waterfall.TECHNICAL, (long) rows.mapToDouble(this::technical).sum());
  }

  @Override
  public Portfolio join(PreparedRows rows) {
    return new Portfolio(rows, this);
  }

  Outcomes outcomes() {
    return withCounts(counted);
  }

  private Outcomes withCounts(double[] defaults) {
    double[] counts = kept.counts();
    return counts == null ? Outcomes.of(defaults) : Outcomes.ofCounts(counts, defaults);
  }

  InDefault inDefault() {
    return inDefault;
  }

  boolean isAfterDefault(int row) {
    return afterDefault.get(row);
  }

  double technical(int row) {
    return recorded[row] > 0 ? recorded[row] - real[row] : 0;
  }

  DefaultEvents distinctEvents() {
    int[] rows =
        RowSelection.where(
            real.length,
            row ->
                real[row] > 0
                    && !inDefault.has(row)
                    && !(target.absorbing() && afterDefault.get(row)));
    return new DefaultEvents(
        rows,
        withCounts(real),
        kept.obligors().orElse(null),
        kept.periods().orElse(null),
        removed.defaultEvents());
  }
}
