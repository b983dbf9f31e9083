package dev.assay.models.scorers.trees;

import dev.assay.catalogue.Listings.NamedValue;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Decimals;
import java.util.List;

/**
 * How trees are grown. The defaults are cautious, since defaults are rare.
 *
 * @param subsample the share of rows for each tree; for a forest, 1 means a bootstrap sample
 * @param inputsPerSplit 0 for the square root of their number
 */
record TreeSettings(
    boolean boosted,
    long seed,
    int trees,
    int depth,
    int leafSize,
    double subsample,
    double learningRate,
    int inputsPerSplit) {

  static TreeSettings read(Setting model, boolean boosted) {
    return new TreeSettings(
        boosted,
        model.optional("seed", Setting::wholeNumber).orElse(1L),
        model.optional("trees", Setting::integer).orElse(boosted ? 150 : 100),
        model.optional("depth", Setting::integer).orElse(boosted ? 3 : 8),
        model.optional("leaf-size", Setting::integer).orElse(50),
        model.optional("subsample", Setting::number).orElse(boosted ? 0.7 : 1),
        model.optional("learning-rate", Setting::number).orElse(0.05),
        model.optional("inputs-per-split", Setting::integer).orElse(0));
  }

  /** How many of these terms a split of a forest chooses from. */
  int triedOf(int terms) {
    return Math.min(terms, inputsPerSplit > 0 ? inputsPerSplit : (int) Math.ceil(Math.sqrt(terms)));
  }

  List<NamedValue> describe(int terms) {
    return List.of(
        new NamedValue("Trees", Integer.toString(trees)),
        new NamedValue("Depth", Integer.toString(depth)),
        new NamedValue("Least observations in a leaf", Integer.toString(leafSize)),
        new NamedValue("Share of rows for each tree", Decimals.exact(subsample)),
        boosted
            ? new NamedValue("Learning rate", Decimals.exact(learningRate))
            : new NamedValue("Inputs tried at each split", Integer.toString(triedOf(terms))),
        new NamedValue("Seed", Long.toString(seed)));
  }
}
