package dev.assay.harness;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.Sha256;
import dev.assay.foundation.SplitMix;
import dev.assay.harness.run.Run;
import java.util.Objects;
import java.util.function.IntToLongFunction;

/** The checksum of a run's population, for the provenance. */
final class PopulationChecksum {
  private PopulationChecksum() {}

  /**
   * Changes when a row moves between samples or its outcome changes, whatever the cause. Rows in
   * parts have no number of their own, so there they are known by obligor and period alone.
   */
  static String of(Run run) {
    boolean numbered = !run.isDistributed();
    long sum = run.parts().sum(part -> sum(part.portfolio(), numbered), Long::sum);
    return Sha256.ofText(run.samples().stream().map(Sample::name).toList() + " " + sum);
  }

  /** A sum of the rows' hashes, which parts can add up in any order. */
  private static long sum(Portfolio portfolio, boolean numbered) {
    Outcomes outcomes = portfolio.outcomes();
    IntToLongFunction name = numbered ? row -> row : names(portfolio);
    long sum = 0;
    for (Sample sample : portfolio.samples()) {
      long seed = sample.name().hashCode();
      for (int row : sample.rows()) {
        long hash =
            SplitMix.mix(seed + 31 * (long) outcomes.count(row)) + (long) outcomes.defaults(row);
        sum += SplitMix.mix(SplitMix.mix(hash) + name.applyAsLong(row));
      }
    }
    return sum;
  }

  private static IntToLongFunction names(Portfolio portfolio) {
    TextColumn ids = portfolio.obligors().orElse(null);
    Periods periods = portfolio.periods().orElse(null);
    return row ->
        ((long) (ids == null ? 0 : Objects.hashCode(ids.text(row))) << 32)
            + (periods == null ? 0 : periods.of(row));
  }
}
