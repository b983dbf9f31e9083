package dev.assay.harness.capital.impact;

import static dev.assay.catalogue.CapitalMetrics.MISSING_CAPITAL_LOWER;
import static dev.assay.catalogue.CapitalMetrics.MISSING_CAPITAL_UPPER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.harness.capital.book.CapitalTotalsByGroup;
import dev.assay.harness.capital.rules.*;
import dev.assay.harness.capital.rules.AgencyRating;
import dev.assay.harness.capital.rules.Approach;
import dev.assay.harness.capital.rules.CapitalCalculator;
import dev.assay.harness.capital.rules.Collateral;
import dev.assay.harness.capital.rules.Exposure;
import dev.assay.harness.capital.rules.ExposureClass;
import dev.assay.harness.capital.rules.RegimeSource;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import java.util.*;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MissingCapitalTest {
  private static final double[] PDS = {0.001, 0.003, 0.01, 0.03, 0.1};
  private static final List<String> GRADES = List.of("1", "2", "3", "4", "5");
  private static final int TRIALS = 400;
  private static final CapitalCalculator CALCULATOR =
      CapitalCalculator.of(
          RegimeSource.shipped("basel3").in(OptionalInt.empty()), Approach.FOUNDATION);

  private static BookValuation valuation(double multiple) {
    Exposure.Obligor obligor =
        new Exposure.Obligor(
            ExposureClass.CORPORATE, AgencyRating.UNRATED, false, Double.NaN, Double.NaN, false);
    Exposure loan =
        new Exposure(
            obligor,
            100,
            0,
            false,
            false,
            false,
            false,
            0,
            Collateral.NONE,
            Exposure.Estimates.NONE);
    CapitalTotalsByGroup ledger = new CapitalTotalsByGroup(GRADES, List.of());
    for (int grade = 0; grade < PDS.length; grade++) {
      ledger.add(grade, 1, loan, CALCULATOR.charge(loan, multiple * PDS[grade]));
    }
    return new BookValuation("m", 0, CALCULATOR, ledger);
  }

  /** True PDs are twice the model's. The limits are three standard errors around 95%. */
  @ParameterizedTest
  @ValueSource(ints = {200, 2000})
  void theIntervalCoversTheTrueGapAboutNineteenTimesInTwenty(int obligors) {
    BookValuation model = valuation(1);
    double truth = 0.08 * (valuation(2).rwa() - model.rwa());
    Address at = model.address().sample("all");
    SplittableRandom random = new SplittableRandom(7);
    int covered = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      List<Tally> tallies = new ArrayList<>();
      for (double pd : PDS) {
        double defaults = (double) random.doubles(obligors).filter(u -> u < 2 * pd).count();
        tallies.add(Tally.of(obligors, defaults, pd));
      }
      Recorder out = new Recorder();
      new MissingCapital("all", new GradeTable(GRADES, tallies, Tally.EMPTY)).record(model, out);
      double lower = out.find(MISSING_CAPITAL_LOWER, at).orElseThrow().number();
      double upper = out.find(MISSING_CAPITAL_UPPER, at).orElseThrow().number();
      covered += lower <= truth && truth <= upper ? 1 : 0;
    }

    assertThat(covered / (double) TRIALS).isBetween(0.917, 0.983);
  }
}
