package dev.assay.harness.comparison;

import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.SplitMix;
import dev.assay.harness.keys.TestKeys;
import dev.assay.harness.pd.run.PdAnalysis;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Cross-validation within the development sample. All rows of an obligor fall in one fold, and the
 * obligors that ever default are spread evenly.
 */
record KFold(int folds, long seed, Setting setting) implements PdAnalysis {
  static final String NAME = "k-fold";

  static KFold read(Setting method, Setting data) {
    ComparisonAnalysis.allow(method, TestKeys.K_FOLD);
    ComparisonAnalysis.refuseCounts(method, data);
    return new KFold(
        ComparisonAnalysis.option(method, "folds", Setting::integer, 5),
        ComparisonAnalysis.option(method, "seed", Setting::wholeNumber, 1L),
        method);
  }

  @Override
  public void measure(PdRun run, Recorder out) {
    out.seed("compare." + NAME, seed);
    int[] rows = run.development().rows();
    int[] foldOfRow = deal(run.portfolio(), rows);
    FoldRefits refits = new FoldRefits(run, NAME, out);
    for (int k = 0; k < folds; k++) {
      int fold = k;
      refits.add(
          new Fold(
              Address.NONE.sample(NAME).segment("fold=" + (k + 1)),
              "fold " + (k + 1),
              Arrays.stream(rows).filter(row -> foldOfRow[row] != fold).toArray(),
              Arrays.stream(run.pooling(run.development()).rows())
                  .filter(row -> foldOfRow[row] == fold)
                  .toArray()));
    }
    refits.summarise();
  }

  /** The fold of each of these rows, by row number. */
  int[] deal(Portfolio portfolio, int[] rows) {
    ObligorIndex obligors = new ObligorIndex(portfolio, rows);
    if (obligors.size() < folds) {
      throw setting.error(
          "there are "
              + folds
              + " folds but only "
              + obligors.size()
              + " obligors. Ask for fewer folds.");
    }
    BitSet defaulters = new BitSet();
    Arrays.stream(rows)
        .filter(row -> portfolio.outcomes().defaults(row) > 0)
        .map(obligors::of)
        .forEach(defaulters::set);
    int[] shuffled = IntStream.range(0, obligors.size()).toArray();
    SplitMix random = new SplitMix(seed);
    for (int i = shuffled.length - 1; i > 0; i--) {
      int j = (int) (random.uniform() * (i + 1));
      int held = shuffled[i];
      shuffled[i] = shuffled[j];
      shuffled[j] = held;
    }
    int[] foldOfObligor = new int[shuffled.length];
    int nextDefaulter = 0;
    int nextSurvivor = defaulters.cardinality();
    for (int obligor : shuffled) {
      foldOfObligor[obligor] = (defaulters.get(obligor) ? nextDefaulter++ : nextSurvivor++) % folds;
    }
    int[] foldOfRow = new int[portfolio.table().rows()];
    Arrays.stream(rows).forEach(row -> foldOfRow[row] = foldOfObligor[obligors.of(row)]);
    return foldOfRow;
  }
}
