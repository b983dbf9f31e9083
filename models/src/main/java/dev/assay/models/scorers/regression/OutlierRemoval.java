package dev.assay.models.scorers.regression;

import static dev.assay.catalogue.ModellingMetrics.OUTLIERS_DEFAULTS;
import static dev.assay.catalogue.ModellingMetrics.OUTLIERS_REMOVED;

import dev.assay.catalogue.Listings;
import dev.assay.datasets.Table;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Decimals;
import dev.assay.foundation.Plurals;
import dev.assay.models.diagnostics.Diagnostics;
import dev.assay.models.keys.RegressionKeys;
import dev.assay.models.likelihood.BinaryResponse;
import dev.assay.models.likelihood.Influence;
import dev.assay.models.likelihood.Influence.Case;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Takes out of the fit, once, the observations that it both explains badly and leans on heavily.
 * With few defaults nearly every default has a large residual, so that alone is no ground.
 * Fernandes (2005), section 5.2.
 */
record OutlierRemoval(double residual, double dbeta) {
  private static final int LISTED = 50;

  static OutlierRemoval read(Setting setting) {
    setting.allow(RegressionKeys.OUTLIERS);

    return new OutlierRemoval(
        setting.optional("residual", Setting::number).orElse(2.0),
        setting.optional("dbeta", Setting::number).orElse(1.0));
  }

  BinaryResponse remove(
      Influence influence, BinaryResponse response, Table fitted, Diagnostics out) {
    List<Case> removed =
        influence
            .cases()
            .filter(c -> Math.abs(c.studentised()) > residual && c.dbeta() > dbeta)
            .toList();
    double observations = removed.stream().mapToDouble(Case::observations).sum();
    double defaults =
        removed.stream().filter(Case::defaulted).mapToDouble(Case::observations).sum();
    out.measure(OUTLIERS_REMOVED, observations);
    out.measure(OUTLIERS_DEFAULTS, defaults);
    if (removed.isEmpty()) {
      return response;
    }
    out.warning(
        "outliers-removed",
        "The fit leaves out "
            + Plurals.of((long) observations, "observation")
            + " as outliers, with "
            + Plurals.of((long) defaults, "default")
            + ": the studentised residual is beyond "
            + Decimals.exact(residual)
            + " and dbeta above "
            + Decimals.exact(dbeta)
            + ". They are still scored and tested. Leaving out defaults lowers the PDs.");
    List<Case> worst =
        removed.stream()
            .sorted(Comparator.comparingDouble(Case::dbeta).reversed())
            .limit(LISTED)
            .toList();
    Residuals.list(Listings.OUTLIER, worst, fitted, out);
    BitSet defaulters = new BitSet();
    BitSet survivors = new BitSet();
    removed.forEach(each -> (each.defaulted() ? defaulters : survivors).set(each.row()));
    return response.times(row -> defaulters.get(row) ? 0 : 1, row -> survivors.get(row) ? 0 : 1);
  }
}
