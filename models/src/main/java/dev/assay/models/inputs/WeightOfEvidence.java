package dev.assay.models.inputs;

import static dev.assay.catalogue.ModellingMetrics.BIN_DEFAULT_RATE;
import static dev.assay.catalogue.ModellingMetrics.BIN_OBSERVATIONS;
import static dev.assay.catalogue.ModellingMetrics.BIN_WOE;

import dev.assay.catalogue.Listings;
import dev.assay.datasets.Outcomes;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.diagnostics.Diagnostics;
import dev.assay.models.grouping.OrderedGroups.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The weights of evidence of some bins: ln(share of survivors / share of defaults). A bin with none
 * of either counts a half there, the totals unchanged.
 */
public final class WeightOfEvidence {
  private final List<Group> bins;
  private final Group total;

  /** The bins, followed by one for the missing rows if there are any. */
  public WeightOfEvidence(List<Group> present, Outcomes outcomes, IntPredicate missing) {
    double observations = 0;
    double defaults = 0;
    for (int row = 0; row < outcomes.rows(); row++) {
      if (missing.test(row)) {
        observations += outcomes.count(row);
        defaults += outcomes.defaults(row);
      }
    }
    bins = new ArrayList<>(present);
    if (observations > 0) {
      bins.add(new Group(Double.NaN, observations, defaults, 0));
    }
    total = bins.stream().reduce(new Group(0, 0, 0, 0), Group::plus);
  }

  /** The weight of a bin, or NaN if there is no such bin. */
  double weight(int bin) {
    return bin < bins.size() ? StrictMath.log(good(bin) / bad(bin)) : Double.NaN;
  }

  /** The weights of the first bins. */
  double[] weights(int count) {
    return IntStream.range(0, count).mapToDouble(this::weight).toArray();
  }

  public double informationValue() {
    double sum = 0;
    for (int bin = 0; bin < bins.size(); bin++) {
      sum += (good(bin) - bad(bin)) * weight(bin);
    }
    return sum;
  }

  private double good(int bin) {
    return Math.max(0.5, bins.get(bin).survivors()) / total.survivors();
  }

  private double bad(int bin) {
    return Math.max(0.5, bins.get(bin).defaults()) / total.defaults();
  }

  /** Reports each bin under its label; the one past the labels is that of the missing rows. */
  DeferredDiagnostics diagnostics(String input, List<String> labels) {
    return out -> {
      List<Listings.Bin> listed = new ArrayList<>();
      for (int bin = 0; bin < bins.size(); bin++) {
        String label = bin < labels.size() ? labels.get(bin) : "(missing)";
        String name = input + " bin " + (bin + 1);
        listed.add(new Listings.Bin(name, label));
        Diagnostics at = out.variable(name);
        at.measure(BIN_OBSERVATIONS, bins.get(bin).observations());
        at.measure(BIN_DEFAULT_RATE, bins.get(bin).rate());
        at.measure(BIN_WOE, weight(bin));
      }
      out.listing(Listings.BINS, listed);
    };
  }
}
