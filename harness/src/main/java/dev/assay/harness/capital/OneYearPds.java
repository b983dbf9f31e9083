package dev.assay.harness.capital;

import dev.assay.datasets.population.PdHorizon;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.capital.rules.Approach;
import dev.assay.harness.modelling.ModelHorizons;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.run.Recorder;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Keeps PDs of any other horizon out of the rules that take one-year PDs: the IRB formula, and the
 * built-in table of PDs by rating. No conversion is right for every portfolio, so none is made.
 *
 * @param unstated the models whose saved files do not say their horizon
 */
record OneYearPds(List<String> unstated) {
  static final String PERIODS_PER_YEAR = "periods-per-year";

  /** Refuses the suite if it breaks the rule. No data is read. */
  static OneYearPds require(Setting suite, CapitalSettings settings) {
    Setting capital = suite.get("capital");
    Optional<Integer> perYear = capital.optional(PERIODS_PER_YEAR, Setting::integer);
    Setting ratings = capital.get("rating-from-pd");
    boolean irb = usesIrb(settings);
    boolean table =
        settings.pdsByRating() != null
            && !ratings.isMapping()
            && settings.approaches().contains(Approach.STANDARDISED);
    if (!irb && !table) {
      return new OneYearPds(List.of());
    }
    String rule =
        (irb ? "the IRB formula" : "the table of capital.rating-from-pd")
            + " takes one-year PDs, but ";
    String otherwise =
        irb
            ? ", or set capital.approaches to [standardised]."
            : ", or list PDs of this horizon under capital.rating-from-pd.";
    ModelHorizons horizons = new ModelHorizons(suite);
    if (!isOneYear(horizons.suite(), perYear)) {
      throw suite
          .get("data")
          .get("horizon")
          .error(
              rule
                  + "the horizon is "
                  + explained(horizons.suite(), perYear)
                  + " Work out capital in a suite whose PDs and defaults cover 12 months"
                  + otherwise);
    }
    horizons
        .saved()
        .forEach(
            (model, saved) -> {
              PdHorizon horizon = saved.horizon().orElse(horizons.suite());
              if (!isOneYear(horizon, perYear)) {
                throw saved
                    .file()
                    .error(
                        rule
                            + "those of model "
                            + model
                            + " cover "
                            + explained(horizon, perYear)
                            + " Fit it on 12 months, or calibrate it to a one-year default rate"
                            + otherwise);
              }
            });
    return new OneYearPds(
        horizons.saved().keySet().stream().filter(model -> horizons.of(model).isEmpty()).toList());
  }

  private static boolean usesIrb(CapitalSettings settings) {
    return settings.regimes().stream()
        .map(source -> source.in(OptionalInt.empty()))
        .anyMatch(
            regime ->
                settings.approaches().stream().filter(Approach::isIrb).anyMatch(regime::offers));
  }

  private static boolean isOneYear(PdHorizon horizon, Optional<Integer> perYear) {
    return horizon.length() == (horizon.inPeriods() ? perYear.orElse(0) : 12);
  }

  private static String explained(PdHorizon horizon, Optional<Integer> perYear) {
    if (!horizon.inPeriods()) {
      return horizon.text() + ".";
    }
    return horizon.text()
        + perYear
            .map(n -> ", of which a year has " + n + ".")
            .orElse(
                " of unknown length. If that is one year, say so with \"%s: %s\" under capital."
                    .formatted(PERIODS_PER_YEAR, horizon.length()));
  }

  /** Says which PDs were taken on trust. */
  void record(PdRun run, Recorder out) {
    for (RatedModel model : run.models()) {
      if (unstated.contains(model.name()) && model.ratings().hasPds()) {
        out.note(
            "capital-horizon-not-stated",
            model.address(),
            "The saved model does not say what time its PDs cover. Capital takes them to be one-year"
                + " PDs, and is wrong if they are not. State it in the file, beside \"format\","
                + " as in \"horizon\": \"12 months\".");
      }
    }
  }
}
