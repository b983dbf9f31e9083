package dev.assay.harness.engine;

import dev.assay.datasets.TextColumn;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Population;
import dev.assay.datasets.population.Sample;
import dev.assay.foundation.Sha256;
import dev.assay.foundation.SplitMix;
import dev.assay.harness.run.RunData;
import java.util.Objects;
import java.util.function.IntToLongFunction;

/** The checksum of a run's population, for the provenance. */
final class PopulationChecksum {
  private PopulationChecksum() {}

  /**
   * Changes when a row moves between samples or its outcome changes, whatever the cause. Rows in
   * parts have no number of their own, so there they are known by obligor and period alone.
   */
  static String of(RunData<?> run) {
    boolean numbered = !run.isDistributed();
    long sum = run.sum(part -> sum(part, numbered), Long::sum);
    return Sha256.ofText(run.portfolio().samples().stream().map(Sample::name).toList() + " " + sum);
  }

  /** A sum of the rows' hashes, which parts can add up in any order. */
  private static long sum(Population portfolio, boolean numbered) {

    IntToLongFunction name = numbered ? row -> row : names(portfolio);
    long sum = 0;
    for (Sample sample : portfolio.samples()) {
      long seed = sample.name().hashCode();
      for (int row : sample.rows()) {
        long hash =
            SplitMix.mix(seed + 31 * (long) portfolio.count(row)) + bits(portfolio.outcome(row));
        sum += SplitMix.mix(SplitMix.mix(hash) + name.applyAsLong(row));
      }
    }
    return sum;
  }

  private static IntToLongFunction names(Population portfolio) {
    TextColumn ids = portfolio.obligors().orElse(null);
    Periods periods = portfolio.periods().orElse(null);
    return row ->
        ((long) (ids == null ? 0 : Objects.hashCode(ids.text(row))) << 32)
            + (periods == null ? 0 : periods.of(row));
  }

  /** A whole number stands for itself and an unknown outcome is 0, as stored checksums have it. */
  private static long bits(double outcome) {
    long whole = (long) outcome;
    return (double) whole == outcome || Double.isNaN(outcome)
        ? whole
        : Double.doubleToLongBits(outcome);
  }
}
