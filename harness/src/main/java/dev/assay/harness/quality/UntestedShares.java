package dev.assay.harness.quality;

import static dev.assay.catalogue.QualityMetrics.UNTESTED_SHARE;
import static dev.assay.catalogue.QualityMetrics.UNTESTED_SHARE_DEFAULTS;

import dev.assay.catalogue.Metric;
import dev.assay.catalogue.Unit;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.population.Waterfall;
import dev.assay.datasets.target.DefaultEvents;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.Plurals;
import dev.assay.foundation.parts.Merges;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.pd.tally.Cohort;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Slice;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.RunPart;
import dev.assay.models.prediction.Ratings;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How much of what was read no test of a model rests on, and why. */
final class UntestedShares {
  /** Above this share of the observations or of the defaults, a loss is large. */
  static final double LARGE = 0.2;

  private static final String TESTED = "";
  private static final String UNSCORED = "the model gives no score";
  private static final String UNPOOLED = "in a cohort that overlaps a later one";

  private UntestedShares() {}

  /** Numbers of observations or defaults: those that are tested, and the others by cause. */
  private record Fates(Map<String, Double> byFate) implements Serializable {
    Fates() {
      this(new TreeMap<>());
    }

    void add(String fate, double number) {
      byFate.merge(fate, number, Double::sum);
    }

    Fates plus(Fates other) {
      other.byFate.forEach(this::add);
      return this;
    }

    double all() {
      return byFate.values().stream().mapToDouble(number -> number).sum();
    }

    double lost() {
      return all() - byFate.getOrDefault(TESTED, 0.0);
    }

    double share() {
      return lost() == 0 ? 0 : lost() / all();
    }

    /** A sentence on the loss, if it is large. */
    String describe(String what) {
      if (share() <= LARGE) {
        return "";
      }
      Map<String, Double> causes = new TreeMap<>(byFate);
      causes.remove(TESTED);
      Map.Entry<String, Double> largest =
          Collections.max(causes.entrySet(), Map.Entry.comparingByValue());
      return "No test uses %s of the %s %s (%s). The largest cause, with %s, is: %s."
          .formatted(
              Plurals.of((long) lost()),
              Plurals.of((long) all()),
              what,
              Unit.RATE.format(share()),
              Plurals.of(largest.getValue().longValue()),
              largest.getKey());
    }
  }

  static void record(PdRun run, Recorder out) {
    List<Fates> defaults = run.parts().sum(UntestedShares::defaults, Merges.each(Fates::plus));
    for (int i = 0; i < run.models().size(); i++) {
      RatedModel model = run.models().get(i);
      Fates observations = observations(run, model);
      out.put(UNTESTED_SHARE, model.address(), observations.share());
      out.put(UNTESTED_SHARE_DEFAULTS, model.address(), defaults.get(i).share());
      String ofRows = observations.describe("observations read");
      String ofDefaults = defaults.get(i).describe("known defaults");
      if (model.name().equals(run.championName()) && !(ofRows + ofDefaults).isEmpty()) {
        out.warning("large-loss", Address.NONE, (ofRows + " " + ofDefaults).strip());
        caveat(UNTESTED_SHARE, model.address(), ofRows, out);
        caveat(UNTESTED_SHARE_DEFAULTS, model.address(), ofDefaults, out);
      }
    }
  }

  private static void caveat(Metric metric, Address address, String sentence, Recorder out) {
    if (!sentence.isEmpty()) {
      out.caveat(metric, address, sentence);
    }
  }

  private static Fates observations(PdRun run, RatedModel model) {
    Fates fates = new Fates();
    Waterfall waterfall = run.portfolio().waterfall();
    for (Waterfall.Step step : waterfall.steps()) {
      if (!step.sample()) {
        long observations = waterfall.headcount(step.label()).orElseThrow().observations();
        fates.add(step.label(), (double) observations);
      }
    }
    for (Sample sample : run.samples()) {
      Slice slice = model.slice(sample);
      fates.add(TESTED, slice.grades().total().observations());
      fates.add(UNSCORED, slice.grades().unscored().observations());
      for (Cohort cohort : slice.cohorts()) {
        GradeTable table = cohort.grades();
        fates.add(
            UNPOOLED, cohort.pooled() ? 0 : table.total().plus(table.unscored()).observations());
      }
    }
    return fates;
  }

  /** For each model. An event that several rows show is tested if any of them is. */
  private static List<Fates> defaults(RunPart<Portfolio, RatedModel> part) {
    DefaultEvents events = part.portfolio().defaultEvents();
    List<Fates> byModel = part.models().stream().map(model -> new Fates()).toList();
    byModel.forEach(fates -> events.removed().forEach(fates::add));
    events.forEach(
        (rows, defaults) -> {
          if (!events.areLinked() && isInUnpooledPeriod(part, rows[0])) {
            return;
          }
          for (int model = 0; model < byModel.size(); model++) {
            Ratings ratings = part.models().get(model).ratings();
            String fate = UNPOOLED;
            for (int i = 0; i < rows.length && !fate.equals(TESTED); i++) {
              String own = fate(part, ratings, rows[i]);
              fate = own.equals(UNPOOLED) ? fate : own;
            }
            byModel.get(model).add(fate, defaults);
          }
        });
    return byModel;
  }

  /** Without obligors to follow, the defaults of such a snapshot are taken to be repeats. */
  private static boolean isInUnpooledPeriod(RunPart<Portfolio, RatedModel> part, int row) {
    Periods periods = part.portfolio().periods().orElse(null);
    return periods != null
        && part.poolings().stream().anyMatch(pooling -> !pooling.pools(periods.of(row)))
        && !isPooled(part, row);
  }

  private static boolean isPooled(RunPart<Portfolio, RatedModel> part, int row) {
    return part.poolings().stream().anyMatch(one -> Arrays.binarySearch(one.rows(), row) >= 0);
  }

  private static String fate(RunPart<Portfolio, RatedModel> part, Ratings ratings, int row) {
    Portfolio portfolio = part.portfolio();
    if (!isPooled(part, row)) {
      return portfolio.reasonLeftOut(row).orElse(UNPOOLED);
    }
    return ratings.grades()[row] == Ratings.UNSCORED ? UNSCORED : TESTED;
  }
}
