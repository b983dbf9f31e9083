package dev.assay.harness.capital.book;

import dev.assay.harness.capital.book.ExposureCounts.Test;
import dev.assay.harness.capital.rules.AgencyRating;
import dev.assay.harness.capital.rules.Approach;
import dev.assay.harness.capital.rules.CapitalCalculator;
import dev.assay.harness.capital.rules.Regime;
import dev.assay.harness.capital.rules.RegimeParameter;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import java.util.List;

/** Findings on exposures whose capital follows the rules and may still mislead. */
public final class ExposureWarnings {
  private ExposureWarnings() {}

  static void onBook(WholeBook whole, ExposureCounts census) {
    if (whole.isRated()) {
      census.warn(
          (book, at) -> book.rating(at).equals(AgencyRating.DEFAULTED) && !book.inDefault(at),
          "capital-rated-default",
          Address.NONE,
          "An agency's default rating stands on",
          "capital.in-default does not mark them, so they are weighted as performing");
    }
    if (whole.has(ExposureField.PROVISIONS)) {
      census.warn(
          (book, at) ->
              book.amount(ExposureField.PROVISIONS, at)
                  > book.amount(ExposureField.EAD, at) + book.amount(ExposureField.UNDRAWN, at),
          "capital-provisions-exceed",
          Address.NONE,
          "Provisions exceed the amount of",
          "their standardised RWA is 0. Check that both are in one unit");
    }
    if (whole.has(ExposureField.SALES)) {
      census.warn(
          (book, at) -> book.salesInEuros(at) <= 0,
          "capital-no-sales",
          Address.NONE,
          "Sales are 0 or less for",
          "they get the full SME relief. If their sales are not known, leave them blank");
    }
  }

  /** For the approaches that are computed under one regime. */
  public static void onRegime(
      WholeBook whole, Regime regime, List<Approach> approaches, ExposureCounts census) {
    Address address = Address.NONE.with(Coordinate.REGIME, regime.name());
    String under = "Under " + regime.name() + ", ";
    if (whole.mapping().isSecured()) {
      boolean ignored =
          regime.is(RegimeParameter.IGNORE_COLLATERAL) && approaches.contains(Approach.FOUNDATION);
      census.note(
          (book, at) -> !book.collateral(at).isEmpty(),
          "capital-collateral-ignored",
          address,
          under + "no standardised " + (ignored ? "or foundation " : "") + "relief is given to",
          "their collateral is not recognised there, which can only overstate RWA");
    }
    if (approaches.contains(Approach.ADVANCED)
        && regime.has(RegimeParameter.ADVANCED_SALES_LIMIT)) {
      double limit = regime.get(RegimeParameter.ADVANCED_SALES_LIMIT);
      Test barred = (book, at) -> book.kind(at).isFinancial() || book.salesInEuros(at) > limit;
      census.warn(
          barred.and(ExposureBook::hasOwnLgd),
          "capital-advanced-barred",
          address,
          under + "a bank may not use its own LGD for",
          "they are to financials or large corporates. Leave their LGD blank to keep them on"
              + " the foundation approach");
    }
    if (approaches.stream().anyMatch(Approach::isIrb)
        && !regime.is(RegimeParameter.DEDUCT_EXPECTED_LOSS)) {
      census.warn(
          ExposureBook::inDefault,
          "capital-default-loss",
          address,
          under + "IRB RWA covers expected loss, but not that of",
          "they are in default, and their loss is shown only as expected loss");
    }
  }

  /** For a model whose PDs go into the IRB formula of these regimes. */
  public static void onModel(String name, int model, List<Regime> regimes, ExposureCounts census) {
    Address address = Address.model(name);
    String opening = "Model " + name;
    census.note(
        (book, at) -> Double.isNaN(book.pd(model, at)) && !book.inDefault(at),
        "capital-unscored",
        address,
        opening + " gives no PD to",
        "they take their standardised RWA and have no expected loss");
    census.warn(
        (book, at) -> book.pd(model, at) == 1 && !book.inDefault(at),
        "capital-certain-default",
        address,
        opening + " gives a PD of 100% to",
        "they are not marked in default, and all their loss is expected loss");
    double lowest = CapitalCalculator.LOWEST_MATURITY_PD;
    if (regimes.stream().anyMatch(regime -> regime.get(RegimeParameter.PD_FLOOR, 1) < lowest)) {
      census.note(
          (book, at) -> book.pd(model, at) < lowest && !book.inDefault(at),
          "capital-tiny-pd",
          address,
          opening + " gives a PD under 0.001% to",
          "the maturity adjustment breaks down there, so they take its value at 0.001%");
    }
  }
}
