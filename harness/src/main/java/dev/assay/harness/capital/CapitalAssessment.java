package dev.assay.harness.capital;

import static dev.assay.catalogue.CapitalMetrics.CAPITAL;
import static dev.assay.catalogue.CapitalMetrics.EXPECTED_LOSS;
import static dev.assay.catalogue.CapitalMetrics.RISK_WEIGHT;
import static dev.assay.catalogue.CapitalMetrics.RWA;

import dev.assay.catalogue.Listings;
import dev.assay.datasets.population.Sample;
import dev.assay.harness.capital.book.BookSums;
import dev.assay.harness.capital.book.CapitalTotalsByGroup;
import dev.assay.harness.capital.book.ExposureCounts;
import dev.assay.harness.capital.book.ExposureField;
import dev.assay.harness.capital.book.ExposureWarnings;
import dev.assay.harness.capital.book.WholeBook;
import dev.assay.harness.capital.impact.BookValuation;
import dev.assay.harness.capital.impact.CapitalBreakdown;
import dev.assay.harness.capital.impact.MissingCapital;
import dev.assay.harness.capital.impact.ModelChange;
import dev.assay.harness.capital.impact.OutputFloor;
import dev.assay.harness.capital.impact.ProvisionShortfall;
import dev.assay.harness.capital.impact.RwaBridge;
import dev.assay.harness.capital.rules.Approach;
import dev.assay.harness.capital.rules.CapitalCalculator;
import dev.assay.harness.capital.rules.Regime;
import dev.assay.harness.capital.rules.RegimeParameter;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.Run;
import dev.assay.models.fit.FitAttempt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Weighs one run's book under every model, regime and approach, and records what follows. */
final class CapitalAssessment {
  private static final String NO_PDS = "the model ranks but gives no PDs";

  private final CapitalSettings settings;
  private final PdRun run;
  private final Recorder out;
  private final ExposureCounts census;
  private final WholeBook book;
  private final OutputFloor floor;
  private final List<CapitalCalculator> calculators = new ArrayList<>();
  private final Map<Address, BookValuation> valuations = new HashMap<>();

  CapitalAssessment(CapitalSettings settings, PdRun run, Recorder out) {
    this.settings = settings;
    this.run = run;
    this.out = out;
    census = new ExposureCounts(out);
    book = settings.book().load(run, census);
    floor = new OutputFloor(book);
  }

  void record() {
    describe();
    value();
    run.models().forEach(this::measure);
    for (FitAttempt.Failed failure : run.failures()) {
      calculators.forEach(calculator -> undefined(failure.name(), calculator, Run.reason(failure)));
    }
    for (String model : run.candidates().names()) {
      if (!model.equals(run.championName())) {
        compare(model);
      }
    }
    book.parts().release();
  }

  private void describe() {
    List<Regime> regimes =
        settings.regimes().stream().map(source -> source.in(book.year())).toList();
    regimes.forEach(this::open);
    if (settings.pdsByRating() != null) {
      Listings.PdsByRating line = new Listings.PdsByRating(settings.pdsByRating().spelt());
      out.listing(Listings.CAPITAL_RATING_FROM_PD, Address.NONE, List.of(line));
    }
    boolean irb = calculators.stream().anyMatch(calculator -> calculator.approach().isIrb());
    for (int model = 0; model < run.models().size(); model++) {
      if (irb && run.models().get(model).ratings().hasPds()) {
        ExposureWarnings.onModel(run.models().get(model).name(), model, regimes, census);
      }
    }
    census.take(book);
  }

  private void open(Regime regime) {
    List<Approach> approaches = settings.approaches().stream().filter(regime::offers).toList();
    approaches.forEach(approach -> calculators.add(settings.calculator(regime, approach)));
    List<Listings.CapitalParameter> table = new ArrayList<>();
    table.add(
        new Listings.CapitalParameter(
            "regime", "The rules that the table follows", regime.title(), ""));
    table.addAll(regime.table());
    out.listing(
        Listings.CAPITAL_PARAMETERS, Address.NONE.with(Coordinate.REGIME, regime.name()), table);

    ExposureWarnings.onRegime(book, regime, approaches, census);
  }

  private void value() {
    List<BookSums.Request> requests = new ArrayList<>();
    for (CapitalCalculator calculator : calculators) {
      for (int model = 0; model < run.models().size(); model++) {
        if (!calculator.usesPds() || run.models().get(model).ratings().hasPds()) {
          requests.add(new BookSums.Request(calculator, model));
        }
      }
    }
    List<CapitalTotalsByGroup> ledgers = book.ledgers(requests);
    for (int i = 0; i < requests.size(); i++) {
      int model = requests.get(i).model();
      String name = run.models().get(model).name();
      BookValuation valuation =
          new BookValuation(name, model, requests.get(i).calculator(), ledgers.get(i));
      valuations.put(valuation.address(), valuation);
    }
  }

  private void measure(RatedModel model) {
    List<MissingCapital> backtests =
        tested().stream()
            .map(sample -> new MissingCapital(sample.name(), model.slice(sample).grades()))
            .toList();
    List<BookValuation> own = new ArrayList<>();
    for (CapitalCalculator calculator : calculators) {
      BookValuation valuation = valuations.get(BookValuation.address(model.name(), calculator));
      if (valuation == null) {
        undefined(model.name(), calculator, NO_PDS);
        continue;
      }
      own.add(valuation);
      measure(valuation);
      if (valuation.isIrb()) {
        backtests.forEach(backtest -> backtest.record(valuation, out));
      }
      if (settings.audit()) {
        out.attach(AuditFile.of(book, valuation));
      }
    }
    if (settings.sensitivity().everyModel() || model.name().equals(run.championName())) {
      settings.sensitivity().record(book, model.ratings(), own, out);
    }
  }

  private void measure(BookValuation valuation) {
    CapitalBreakdown.record(valuation, out);
    Value floored = floor.record(valuation, out);
    ProvisionShortfall provisioning = ProvisionShortfall.NONE;
    if (setsLossAgainstProvisions(valuation.calculator())) {
      provisioning = ProvisionShortfall.of(valuation);
      provisioning.record(valuation, out);
    }
    settings.bank().record(valuation, floored, provisioning, out);
  }

  /** Own funds must bear the expected loss, so ratios without provisions take them to be none. */
  private boolean setsLossAgainstProvisions(CapitalCalculator calculator) {
    return calculator.approach().isIrb()
        && calculator.regime().has(RegimeParameter.SHORTFALL_FROM_CET1)
        && (book.has(ExposureField.PROVISIONS) || settings.bank().cet1().isPresent());
  }

  /** The samples whose default rates are set against the PDs. */
  private List<Sample> tested() {
    if (!run.portfolio().hasOutcomes()) {
      return List.of();
    }
    return run.heldOut().isEmpty() ? run.samples() : run.heldOut();
  }

  private void undefined(String model, CapitalCalculator calculator, String reason) {
    Address at = BookValuation.address(model, calculator);
    out.undefined(List.of(RWA, CAPITAL, RISK_WEIGHT), at, reason);
    out.undefined(OutputFloor.metrics(calculator), at, reason);
    out.undefined(settings.bank().metrics(calculator.regime()), at, reason);
    if (calculator.approach().isIrb()) {
      out.undefined(List.of(EXPECTED_LOSS), at, reason);
      tested().forEach(s -> out.undefined(MissingCapital.METRICS, at.sample(s.name()), reason));
    }
  }

  private void compare(String model) {
    List<RwaBridge.Span> spans = new ArrayList<>();
    for (CapitalCalculator calculator : calculators) {
      Address at = BookValuation.address(model, calculator);
      BookValuation champion =
          valuations.get(BookValuation.address(run.championName(), calculator));
      BookValuation challenger = valuations.get(at);
      if (champion == null || challenger == null) {
        out.undefined(
            ModelChange.metrics(calculator.approach().isIrb()),
            at.against(run.championName()),
            (champion == null ? "the champion" : "the model") + " has no RWA under this approach");
        continue;
      }
      ModelChange.record(champion, challenger, settings.bank(), out);
      if (challenger.isIrb()) {
        spans.add(new RwaBridge.Span(champion, challenger));
      }
    }
    RwaBridge.record(book, spans, out);
  }
}
