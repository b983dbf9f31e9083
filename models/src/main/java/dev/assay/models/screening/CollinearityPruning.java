package dev.assay.models.screening;

import static dev.assay.catalogue.ModellingMetrics.INPUT_CORRELATION;
import static dev.assay.catalogue.ModellingMetrics.INPUT_VIF;

import dev.assay.models.diagnostics.Diagnostics;
import dev.assay.models.inputs.DesignMatrix;
import dev.assay.models.likelihood.CrossProducts;
import dev.assay.models.likelihood.RegressionTerm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Drops inputs that repeat others, one at a time. Those with several terms always stay. */
final class CollinearityPruning {
  private final CrossProducts all;
  private final List<RegressionTerm> kept;
  private final List<RegressionTerm> single;
  private final Diagnostics out;
  private final Map<String, String> dropped = new LinkedHashMap<>();

  CollinearityPruning(DesignMatrix design, Diagnostics out) {
    this.out = out;
    all = design.moments();
    kept = new ArrayList<>(design.terms());
    single =
        design.parts().stream()
            .filter(part -> part.terms().size() == 1)
            .map(part -> part.terms().get(0))
            .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Why each dropped input went. A limit that is NaN drops nothing. */
  Map<String, String> prune(double correlation, double vif) {
    for (RegressionTerm term : List.copyOf(single)) {
      if (!(all.of(List.of(term)).deviation(0) > 0)) {
        drop(term, "one value only");
      }
    }
    reportCorrelations();
    boolean more = true;
    while (more) {
      more = dropCorrelated(correlation);
    }
    more = !Double.isNaN(vif);
    while (more) {
      more = dropInflated(vif);
    }
    return dropped;
  }

  private void drop(RegressionTerm term, String why) {
    single.remove(term);
    kept.removeIf(each -> each.input().equals(term.input()));
    dropped.put(term.input(), why);
  }

  private double[][] correlations() {
    CrossProducts moments = all.of(single);
    double[][] sizes = new double[single.size()][single.size()];
    for (int j = 0; j < sizes.length; j++) {
      for (int k = 0; k < sizes.length; k++) {
        // Single precision, so that inputs that repeat each other tie.
        sizes[j][k] = j == k ? 0 : (float) Math.abs(moments.correlation(j, k));
      }
    }
    return sizes;
  }

  private void reportCorrelations() {
    CrossProducts moments = all.of(single);
    for (int j = 0; single.size() > 1 && j < single.size(); j++) {
      double highest = 0;
      for (int k = 0; k < single.size(); k++) {
        highest = k == j ? highest : Math.max(highest, Math.abs(moments.correlation(j, k)));
      }
      out.variable(single.get(j).input()).measure(INPUT_CORRELATION, Math.min(1, highest));
    }
  }

  /** Of the closest pair, the one that is more like all the rest goes; if level, the later. */
  private boolean dropCorrelated(double limit) {
    double[][] sizes = correlations();
    int first = -1;
    int second = -1;
    double highest = limit;
    for (int j = 0; j < sizes.length; j++) {
      for (int k = j + 1; k < sizes.length; k++) {
        if (sizes[j][k] > highest) {
          highest = sizes[j][k];
          first = j;
          second = k;
        }
      }
    }
    if (first < 0) {
      return false;
    }
    boolean firstGoes =
        Arrays.stream(sizes[first]).sum() > Arrays.stream(sizes[second]).sum() + 1e-6;
    RegressionTerm stays = single.get(firstGoes ? second : first);
    drop(single.get(firstGoes ? first : second), "correlation with " + stays.input());
    return true;
  }

  private boolean dropInflated(double limit) {
    CrossProducts moments = all.of(List.copyOf(kept));
    Optional<CrossProducts.LinearDependence> dependence = moments.dependence();
    if (dependence.isPresent()) {
      drop(dependence.get().term(), "collinearity");
      return true;
    }
    double[] vifs = moments.vifs();
    ToDoubleFunction<RegressionTerm> vif = term -> vifs[kept.indexOf(term)];
    RegressionTerm worst = null;
    for (RegressionTerm term : single) {
      worst =
          worst == null || vif.applyAsDouble(term) >= (1 - 1e-9) * vif.applyAsDouble(worst)
              ? term
              : worst;
    }
    if (worst == null || vif.applyAsDouble(worst) <= limit + 1e-9) {
      return false;
    }
    out.variable(worst.input()).measure(INPUT_VIF, vif.applyAsDouble(worst));
    drop(worst, "VIF");
    return true;
  }
}
