package dev.assay.harness.pd.backtest;

import static dev.assay.catalogue.BacktestMetrics.CUSTOMERS_AFTER_EXCLUSIONS;
import static dev.assay.catalogue.BacktestMetrics.CUSTOMERS_BEFORE_EXCLUSIONS;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDES;
import static dev.assay.catalogue.BacktestMetrics.OVERRIDE_SHARE;
import static dev.assay.catalogue.BacktestMetrics.TECHNICAL_DEFAULTS;
import static dev.assay.catalogue.BacktestMetrics.TECHNICAL_DEFAULT_SHARE;

import dev.assay.catalogue.Metric;
import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.parts.Merges;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.RunPart;
import dev.assay.harness.tally.CohortPooling;
import dev.assay.models.prediction.Ratings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ECB's statistics on the rating process (2.5.2). Exclusions are shares of M, the customers
 * before any exclusion. Overrides and technical defaults are shares of N, those that remain. A
 * customer that the champion does not rate is a process deficiency, and so is not in N.
 */
record RatingProcess(Optional<Expression> overridden, Optional<Expression> technicalDefault) {

  private static final String DEFICIENCY = ExclusionMetrics.DEFICIENCY.count().name();

  /**
   * Places in a period's sums: its customers, those flagged, the defaults of those, and the number
   * and the sum of their PDs.
   */
  private static final int ALL = 0;

  private static final int FLAGGED = 1;
  private static final int DEFAULTS = 2;
  private static final int PRICED = 3;
  private static final int PDS = 4;

  static RatingProcess read(Setting tests) {
    return new RatingProcess(
        tests.optional("overridden", Setting::expression),
        tests.optional("technical-default", Setting::expression));
  }

  List<Need> needs() {
    return Stream.concat(overridden.stream(), technicalDefault.stream()).map(Need::flags).toList();
  }

  static Value share(double part, double whole) {
    return whole > 0 ? Value.of(part / whole) : Value.undefined("there is no observation");
  }

  void measure(PdRun run, Recorder out) {
    exclusions(run, out);
    technicalDefault.ifPresent(
        flag ->
            kept(
                run,
                part -> technical(part.portfolio(), flag),
                Address.NONE,
                TECHNICAL_DEFAULTS,
                TECHNICAL_DEFAULT_SHARE,
                out));
    // A champion that knows its grades before overrides has the fuller figures already.
    if (run.champion().filter(model -> model.ratings().base().isEmpty()).isPresent()) {
      Address champion = Address.model(run.championName());
      overridden.ifPresent(
          flag ->
              kept(
                  run,
                  part -> flagged(part.portfolio(), flag),
                  champion,
                  OVERRIDES,
                  OVERRIDE_SHARE,
                  out));
    }
  }

  private static IntToDoubleFunction flagged(Portfolio part, Expression flag) {
    double[] flags = part.table().flags(flag);
    return row -> flags[row] == 1 ? part.outcomes().count(row) : 0;
  }

  /** A flagged row with no default is one whose outcome the data has corrected already. */
  private static IntToDoubleFunction technical(Portfolio part, Expression flag) {
    IntToDoubleFunction flagged = flagged(part, flag);
    return row ->
        part.technicalDefaults(row) > 0 ? part.technicalDefaults(row) : flagged.applyAsDouble(row);
  }

  private static void kept(
      PdRun run,
      Parts.Job<RunPart<Portfolio, RatedModel>, IntToDoubleFunction> flagged,
      Address owner,
      Metric count,
      Metric share,
      Recorder out) {
    List<List<double[]>> bySample =
        run.parts()
            .sum(
                part -> {
                  IntToDoubleFunction customers = flagged.run(part);
                  return part.samples().stream()
                      .map(sample -> Arrays.stream(sample.rows()).filter(rated(part)).toArray())
                      .map(rows -> sums(part, rows, customers))
                      .toList();
                },
                Merges.each(Merges.each(Merges::add)));
    for (int i = 0; i < bySample.size(); i++) {
      CohortPooling pooling = run.poolings().get(i);
      each(
          run,
          owner.sample(pooling.sample().name()),
          bySample.get(i),
          pooling::pools,
          (address, sums) -> {
            out.put(count, address, sums[FLAGGED]);
            out.put(share, address, share(sums[FLAGGED], sums[ALL]));
          });
    }
  }

  private static IntPredicate rated(RunPart<Portfolio, RatedModel> part) {
    int[] grades = part.champion().map(model -> model.ratings().grades()).orElse(null);
    return row -> grades == null || grades[row] != Ratings.UNSCORED;
  }

  private static void exclusions(PdRun run, Recorder out) {
    List<String> reasons = new ArrayList<>(run.portfolio().exclusions().keySet());
    boolean unrated = run.champion().filter(model -> leavesUnrated(model, run)).isPresent();
    // The gaps of a model that is only being developed are no fault of a rating process.
    boolean live = run.champion().filter(model -> !model.system().fittedHere()).isPresent();
    if (unrated && !reasons.contains(DEFICIENCY) && (live || !reasons.isEmpty())) {
      reasons.add(DEFICIENCY);
    }
    if (reasons.isEmpty()) {
      return;
    }
    IntPredicate pooled = pooled(run);
    for (String reason : reasons) {
      List<double[]> byPeriod =
          run.parts().sum(part -> excluded(part, reason), Merges.each(Merges::add));
      each(run, Address.NONE, byPeriod, pooled, (at, sums) -> put(run, reason, at, sums, out));
    }
    each(
        run,
        Address.NONE,
        run.parts().sum(RatingProcess::remaining, Merges.each(Merges::add)),
        pooled,
        (address, sums) -> {
          out.put(CUSTOMERS_BEFORE_EXCLUSIONS, address, sums[ALL]);
          out.put(CUSTOMERS_AFTER_EXCLUSIONS, address, sums[FLAGGED]);
        });
  }

  private static boolean leavesUnrated(RatedModel model, PdRun run) {
    return run.samples().stream()
        .map(model::slice)
        .flatMap(
            slice ->
                Stream.concat(
                    Stream.of(slice.grades()), slice.cohorts().stream().map(c -> c.grades())))
        .anyMatch(table -> !table.unscored().isEmpty());
  }

  /** Whole cohorts are left out here only if a sample leaves some out. */
  private static IntPredicate pooled(PdRun run) {
    if (run.poolings().stream().allMatch(pooling -> pooling.cohortsLeftOut() == 0)) {
      return period -> true;
    }
    Parts<Portfolio> parts = run.parts().map(RunPart::portfolio);
    BitSet leftOut =
        CohortPooling.choose(run.portfolio(), parts, RatingProcess::everybody).leftOut();
    parts.release();
    return period -> !leftOut.get(period);
  }

  private static void put(PdRun run, String reason, Address at, double[] sums, Recorder out) {
    ExclusionMetrics metrics = ExclusionMetrics.of(reason);
    out.put(metrics.count(), at, sums[FLAGGED]);
    out.put(metrics.share(), at, share(sums[FLAGGED], sums[ALL]));
    out.put(metrics.defaults(), at, sums[DEFAULTS]);
    Metric meanPd = metrics.meanPd();
    if (meanPd != null && run.champion().filter(m -> m.ratings().hasPds()).isPresent()) {
      out.put(
          meanPd,
          at,
          sums[PRICED] > 0
              ? Value.of(sums[PDS] / sums[PRICED])
              : Value.undefined("no such customer has a PD"));
    }
  }

  private static List<double[]> excluded(RunPart<Portfolio, RatedModel> part, String reason) {
    Portfolio portfolio = part.portfolio();
    BitSet flagged = new BitSet();
    Arrays.stream(portfolio.exclusions().getOrDefault(reason, new int[0])).forEach(flagged::set);
    if (reason.equals(DEFICIENCY)) {
      sampled(portfolio).filter(rated(part).negate()).forEach(flagged::set);
    }
    return ofEverybody(part, flagged);
  }

  private static List<double[]> remaining(RunPart<Portfolio, RatedModel> part) {
    BitSet flagged = new BitSet();
    sampled(part.portfolio()).filter(rated(part)).forEach(flagged::set);
    return ofEverybody(part, flagged);
  }

  private static List<double[]> ofEverybody(RunPart<Portfolio, RatedModel> part, BitSet flagged) {
    Portfolio portfolio = part.portfolio();
    return sums(
        part, everybody(portfolio), row -> flagged.get(row) ? portfolio.outcomes().count(row) : 0);
  }

  private static IntStream sampled(Portfolio part) {
    return part.samples().stream().map(Sample::rows).flatMapToInt(Arrays::stream);
  }

  private static int[] everybody(Portfolio part) {
    BitSet rows = new BitSet();
    sampled(part).forEach(rows::set);
    part.exclusions().values().stream().flatMapToInt(Arrays::stream).forEach(rows::set);
    return rows.stream().toArray();
  }

  /** The sums of each period, or of all rows if there are no periods. */
  private static List<double[]> sums(
      RunPart<Portfolio, RatedModel> part, int[] rows, IntToDoubleFunction flagged) {
    Portfolio portfolio = part.portfolio();
    Periods periods = portfolio.periods().orElse(null);
    Ratings ratings = part.champion().map(RatedModel::ratings).filter(Ratings::hasPds).orElse(null);
    double[][] sums = new double[periods == null ? 1 : periods.labels().size()][PDS + 1];
    for (int row : rows) {
      double[] own = sums[periods == null ? 0 : periods.of(row)];
      own[ALL] += portfolio.outcomes().count(row);
      double customers = flagged.applyAsDouble(row);
      if (customers > 0) {
        own[FLAGGED] += customers;
        own[DEFAULTS] += portfolio.outcomes().defaults(row);
        double pd = ratings == null ? Double.NaN : ratings.assignedPd(row);
        if (!Double.isNaN(pd)) {
          own[PRICED] += customers;
          own[PDS] += customers * pd;
        }
      }
    }
    return List.of(sums);
  }

  /** Gives the pooled sums, and then those of each period that has obligors. */
  private static void each(
      PdRun run,
      Address address,
      List<double[]> sums,
      IntPredicate pooled,
      BiConsumer<Address, double[]> action) {
    action.accept(
        address,
        IntStream.range(0, sums.size())
            .filter(pooled)
            .mapToObj(sums::get)
            .reduce(new double[PDS + 1], Merges::add));
    List<String> periods = run.portfolio().periods().map(Periods::labels).orElse(List.of());
    for (int period = 0; period < periods.size(); period++) {
      if (sums.get(period)[ALL] > 0) {
        action.accept(address.period(periods.get(period)), sums.get(period));
      }
    }
  }
}
