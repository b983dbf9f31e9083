package dev.assay.harness.modelling;

import static dev.assay.catalogue.ModellingMetrics.ZONE_DEFAULTS;
import static dev.assay.catalogue.ModellingMetrics.ZONE_DEFAULT_RATE;
import static dev.assay.catalogue.ModellingMetrics.ZONE_OBSERVATIONS;
import static dev.assay.catalogue.ModellingMetrics.ZONE_SHARE;

import dev.assay.catalogue.Listings;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.Decimals;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.RunPart;
import dev.assay.models.prediction.ZoneLimits;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Counts obligors and defaults in the safe, grey and distress zones, which stand as grades. */
final class AltmanZones {
  private AltmanZones() {}

  static void measure(int index, PdRun run, Recorder out) {
    RatedModel model = run.models().get(index);
    ZoneLimits zones = model.system().zones().orElseThrow();
    String low = Decimals.exact(zones.distressBelow());
    String high = Decimals.exact(zones.safeAbove());
    out.listing(
        Listings.ZONES,
        model.address(),
        List.of(
            new Listings.Zone("safe", "above " + high),
            new Listings.Zone("grey", low + " to " + high),
            new Listings.Zone("distress", "below " + low)));
    if (!run.portfolio().hasOutcomes()) {
      return;
    }
    int size = ZoneLimits.NAMES.size();
    double[] sums =
        run.parts()
            .sum(
                part -> tally(index, part),
                (first, second) ->
                    IntStream.range(0, first.length)
                        .mapToDouble(i -> first[i] + second[i])
                        .toArray());
    int from = 0;
    for (Sample sample : run.samples()) {
      double all = Arrays.stream(sums, from, from + size).sum();
      for (int zone = 0; zone < size; zone++) {
        double obligors = sums[from + zone];
        double defaults = sums[from + size + zone];
        Address at = model.address().sample(sample.name()).grade(ZoneLimits.NAMES.get(zone));
        out.put(ZONE_OBSERVATIONS, at, obligors);
        out.put(ZONE_DEFAULTS, at, defaults);
        out.put(ZONE_SHARE, at, share(obligors, all, "no observation is scored"));
        out.put(ZONE_DEFAULT_RATE, at, share(defaults, obligors, "the zone is empty"));
      }
      from += 2 * size;
    }
  }

  /** For each sample, the zones' obligors and then their defaults. */
  private static double[] tally(int index, RunPart<Portfolio, RatedModel> part) {
    RatedModel model = part.models().get(index);
    ZoneLimits zones = model.system().zones().orElseThrow();
    Outcomes outcomes = part.portfolio().outcomes();
    double[] risks = model.ratings().risks();
    int size = ZoneLimits.NAMES.size();
    double[] sums = new double[2 * size * part.samples().size()];
    int from = 0;
    for (Sample sample : part.samples()) {
      for (int row : part.pooling(sample).rows()) {
        if (!Double.isNaN(risks[row])) {
          sums[from + zones.of(risks[row])] += outcomes.count(row);
          sums[from + size + zones.of(risks[row])] += outcomes.defaults(row);
        }
      }
      from += 2 * size;
    }
    return sums;
  }

  private static Value share(double part, double whole, String ifNone) {
    return whole > 0 ? Value.of(part / whole) : Value.undefined(ifNone);
  }
}
