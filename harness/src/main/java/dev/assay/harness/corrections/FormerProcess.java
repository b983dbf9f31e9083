package dev.assay.harness.corrections;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.table.RowSelection;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Value;
import dev.assay.harness.tally.CohortPooling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of the rating process as release 0.1.0 gave them: a row counted under each of its
 * flags, and rows that the champion does not rate counted like any other.
 */
final class FormerProcess {
  private final Portfolio portfolio;
  private final List<Measure> measures = new ArrayList<>();

  private FormerProcess(Portfolio portfolio) {
    this.portfolio = portfolio;
  }

  static List<Measure> measures(PdRun run, Setting suite) {
    FormerProcess process = new FormerProcess(run.portfolio());
    if (run.portfolio().hasOutcomes()) {
      process.exclusions(suite.get("data").get("exclude").entries());
      Setting tests = suite.get("tests");
      process.kept(
          tests.get("technical-default"),
          Address.NONE,
          "technical-defaults",
          "technical-default-share");
      run.champion()
          .filter(model -> model.ratings().base().isEmpty())
          .ifPresent(
              model ->
                  process.kept(
                      tests.get("overridden"), model.address(), "overrides", "override-share"));
    }
    return process.measures;
  }

  /** Without identifiers, overlapping cohorts were left out however the dates lay. */
  static CohortPooling.Choice cohorts(Portfolio portfolio, int[] rows) {
    CohortPooling.Choice choice =
        CohortPooling.choose(portfolio, Parts.of(List.of(portfolio)), part -> rows);
    BitSet present = choice.present();
    return choice.unchecked()
        ? new CohortPooling.Choice(
            present, portfolio.periods().orElseThrow().overlapping(present), false)
        : choice;
  }

  private void exclusions(Map<String, Setting> reasons) {
    BitSet everybody = new BitSet();
    portfolio.samples().forEach(sample -> Arrays.stream(sample.rows()).forEach(everybody::set));
    portfolio.exclusions().values().forEach(rows -> Arrays.stream(rows).forEach(everybody::set));
    int[] rows = RowSelection.of(everybody);
    reasons.forEach(
        (reason, flag) ->
            count(flag, rows, Address.NONE, reason, reason + "-share", reason + ".defaults"));
  }

  private void kept(Setting flag, Address owner, String count, String share) {
    for (Sample sample : flag.isPresent() ? portfolio.samples() : List.<Sample>of()) {
      count(flag, sample.rows(), owner.sample(sample.name()), count, share, null);
    }
  }

  private void count(
      Setting flag, int[] rows, Address whole, String count, String share, @Nullable String bad) {
    double[] flags = portfolio.table().flags(flag.expression());
    Outcomes outcomes = portfolio.outcomes();
    Periods periods = portfolio.periods().orElse(null);
    BitSet leftOut = cohorts(portfolio, rows).leftOut();
    Map<Address, Sums> places = new LinkedHashMap<>(Map.of(whole, new Sums()));
    for (int row : rows) {
      if (periods == null || !leftOut.get(periods.of(row))) {
        places.computeIfAbsent(whole, at -> new Sums()).add(outcomes, row, flags[row] == 1);
      }
      if (periods != null && outcomes.count(row) > 0) {
        Address period = whole.period(periods.labels().get(periods.of(row)));
        places.computeIfAbsent(period, at -> new Sums()).add(outcomes, row, flags[row] == 1);
      }
    }
    places.forEach(
        (at, sums) -> {
          measures.add(new Measure(count, at, Value.of(sums.flagged)));
          measures.add(new Measure(share, at, sums.share()));
          if (bad != null) {
            measures.add(new Measure(bad, at, Value.of(sums.defaults)));
          }
        });
  }

  private static final class Sums {
    double all;
    double flagged;
    double defaults;

    void add(Outcomes outcomes, int row, boolean isFlagged) {
      all += outcomes.count(row);
      flagged += isFlagged ? outcomes.count(row) : 0;
      defaults += isFlagged ? outcomes.defaults(row) : 0;
    }

    Value share() {
      return all > 0 ? Value.of(flagged / all) : Value.undefined("there is no observation");
    }
  }
}
