package dev.assay.harness.capital.impact;

import static dev.assay.catalogue.CapitalMetrics.CAPITAL_SENSITIVITY;
import static dev.assay.catalogue.CapitalMetrics.EXPECTED_LOSS_SENSITIVITY;

import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Decimals;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.capital.book.BookSums;
import dev.assay.harness.capital.book.ExposureBook;
import dev.assay.harness.capital.book.WholeBook;
import dev.assay.harness.keys.CapitalKeys;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import dev.assay.models.prediction.Ratings;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What capital would do if PDs, grades or LGDs were worse.
 *
 * @param everyModel whether the challengers are stressed too, as they are once a suite asks
 */
public record CapitalSensitivity(
    List<Double> pdMultiples,
    List<Integer> notches,
    List<Double> lgdAdditions,
    boolean everyModel) {
  private static final CapitalSensitivity USUAL =
      new CapitalSensitivity(List.of(1.5, 2.0), List.of(1, 2), List.of(0.1), false);

  public static CapitalSensitivity read(Setting sensitivity) {
    if (!sensitivity.isPresent()) {
      return USUAL;
    }
    sensitivity.allow(CapitalKeys.SENSITIVITY);
    return new CapitalSensitivity(
        list(sensitivity.get("pd-multiples"), Setting::number),
        list(sensitivity.get("notches"), Setting::integer),
        list(sensitivity.get("lgd-additions"), Setting::number),
        true);
  }

  private static <T> List<T> list(Setting values, Function<Setting, T> reader) {
    return values.items().stream().map(reader).distinct().toList();
  }

  /** Stresses one model's valuations, going back to the exposures once for all that need it. */
  public void record(
      WholeBook book, Ratings ratings, List<BookValuation> valuations, Recorder out) {
    List<Case> cases = new ArrayList<>();
    List<Parts.Job<ExposureBook, BookSums.Sum>> passes = new ArrayList<>();
    for (BookValuation valuation : valuations) {
      for (StressScenario scenario : scenarios(ratings)) {
        if (scenario.bearsOn(valuation, book.isRated())) {
          Optional<BookSums.Sum> change = scenario.changeFromTotals(valuation);
          cases.add(new Case(valuation, scenario.name(), change));
          if (change.isEmpty()) {
            passes.add(scenario.pass(valuation));
          }
        }
      }
    }
    Iterator<BookSums.Sum> stressed = book.each(passes, BookSums.Sum::plus).iterator();
    for (Case each : cases) {
      BookValuation base = each.valuation;
      BookSums.Sum change =
          each.change.orElseGet(
              () -> stressed.next().plus(new BookSums.Sum(-base.rwa(), -base.expectedLoss())));
      Address at = base.address().variable(each.scenario);
      out.put(CAPITAL_SENSITIVITY, at, base.capital(change.rwa()));
      if (base.isIrb()) {
        out.put(EXPECTED_LOSS_SENSITIVITY, at, change.expectedLoss());
      }
    }
  }

  private record Case(BookValuation valuation, String scenario, Optional<BookSums.Sum> change) {}

  private List<StressScenario> scenarios(Ratings ratings) {
    List<StressScenario> scenarios = new ArrayList<>();
    for (double multiple : pdMultiples) {
      StressScenario.Move multiplied = (grade, pd) -> Math.min(1, multiple * pd);
      scenarios.add(new StressScenario("pd*" + Decimals.exact(multiple), multiplied, 0, 0));
    }
    for (int steps : notches) {
      scenarios.add(new StressScenario("notches+" + steps, downgraded(ratings, steps), steps, 0));
    }
    for (double addition : lgdAdditions) {
      String name = "lgd+" + Decimals.exact(addition);
      scenarios.add(new StressScenario(name, (grade, pd) -> pd, 0, addition));
    }
    return scenarios;
  }

  /** Each obligor moves down among the grades that have a PD, stopping at the last. No PD falls. */
  private static StressScenario.Move downgraded(Ratings ratings, int steps) {
    double[] pds = ratings.gradePds().orElseGet(() -> new double[ratings.gradeNames().size()]);
    int[] used = IntStream.range(0, pds.length).filter(g -> !Double.isNaN(pds[g])).toArray();
    double[] reached = new double[pds.length];
    for (int i = 0; i < used.length - 1; i++) {
      reached[used[i]] = pds[used[Math.min(used.length - 1, i + steps)]];
    }
    return (grade, pd) -> Math.max(pd, reached[grade]);
  }
}
