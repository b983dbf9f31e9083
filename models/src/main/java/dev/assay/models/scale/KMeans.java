package dev.assay.models.scale;

import static dev.assay.catalogue.ModellingMetrics.CALINSKI_HARABASZ;
import static dev.assay.catalogue.ModellingMetrics.SCALE_CLUSTERS;

import dev.assay.foundation.parts.Parts;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.grouping.OrderedGroups;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Grades from clusters of the scores, as in Fernandes (2005), section 6.1. The number of clusters
 * is the one with the highest Calinski-Harabasz index. Neighbours are then merged, first where the
 * default rate falls and next where its rise is least significant.
 */
record KMeans(int grades, int mostClusters) implements GradingMethod {
  @Override
  public Grading cut(Parts<ScoredRows> parts, double level) {
    ScoredRows rows = ScoredRows.together(parts);
    OrderedGroups distinct = OrderedGroups.distinct(rows.values, rows.outcomes);
    int most = Math.min(mostClusters, distinct.size());
    OptimalClusters clusters = new OptimalClusters(distinct, most);
    double observations = distinct.total().observations();
    double[] sizes = IntStream.rangeClosed(1, most).asDoubleStream().toArray();
    double[] indices =
        Arrays.stream(sizes).map(k -> calinskiHarabasz(clusters, (int) k, observations)).toArray();
    int best = Math.min(grades, most);
    for (int k = best + 1; k <= most; k++) {
      best = indices[k - 1] > indices[best - 1] ? k : best;
    }
    OrderedGroups groups = OrderedGroups.cutAt(clusters.bounds(best), rows.values, rows.outcomes);
    while (groups.size() > grades) {
      groups = groups.merging(groups.cheapestPair(groups::zStatistic));
    }
    int chosen = best;
    DeferredDiagnostics diagnostics =
        out -> {
          out.measure(SCALE_CLUSTERS, chosen);
          out.measure(CALINSKI_HARABASZ, indices[chosen - 1]);
          out.curve(CALINSKI_HARABASZ.name(), sizes, indices);
        };
    return Grading.numbered(groups.bounds(), grades, diagnostics);
  }

  private static double calinskiHarabasz(OptimalClusters clusters, int k, double observations) {
    double between = clusters.within(1) - clusters.within(k);
    return (between / (k - 1)) / (clusters.within(k) / (observations - k));
  }
}
