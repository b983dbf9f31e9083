package dev.assay.reports.chapters.summary;

import static dev.assay.catalogue.BacktestMetrics.SIGNIFICANCE_LEVEL;
import static dev.assay.catalogue.CalibrationMetrics.BINOMIAL_TOO_HIGH_P;
import static dev.assay.catalogue.CalibrationMetrics.CORRELATED_BINOMIAL_TOO_HIGH_P;
import static dev.assay.catalogue.CalibrationMetrics.DEFAULT_RATE;
import static dev.assay.catalogue.CalibrationMetrics.JEFFREYS_P;
import static dev.assay.catalogue.CalibrationMetrics.MEAN_PD;
import static dev.assay.catalogue.DiscriminationMetrics.AUC;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_LOWER;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_UPPER;
import static dev.assay.catalogue.ModellingMetrics.FIT_OBSERVATIONS;

import dev.assay.catalogue.Metric;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Status;
import dev.assay.reports.chapters.calibration.BinomialVariant;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.StatementList;
import dev.assay.reports.document.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The opening's sentences on the champion, none of which claims more than was shown. */
final class ChampionStatements {
  private static final int MOST_RIVALS = 4;

  private final ResultsLookup look;
  private final String name;
  private final Address main;
  private final Metric metric;

  ChampionStatements(ResultsLookup look) {
    this.look = look;
    name = look.champion();
    main = JudgedScope.shown(look).get(0);
    metric = JudgedScope.auc(look, main);
  }

  Optional<StatementList.Item> ranking() {
    if (Double.isNaN(look.number(metric, main))) {
      return Optional.empty();
    }
    Status status = look.cell(metric, main).status();
    String auc = look.text(metric, main);
    String where = JudgedScope.on(main);
    boolean well = look.judgements().ranksWell(main);
    boolean alone = look.results().outline().models().size() == 1;
    String text =
        (alone ? "Model " + name : "The champion, " + name + ",")
            + (well
                ? " ranks well" + where + ": its AUC is " + auc
                : " has an AUC of "
                    + auc
                    + (metric.equals(AUC) ? where + interval() : " by its grades" + where))
            + rivals()
            + (isOnItsOwnRows()
                ? " There is no hold-out sample, so the figures are optimistic."
                : "");
    return Optional.of(new StatementList.Item("", text, status));
  }

  private boolean isOnItsOwnRows() {
    return look.samples().size() == 1 && look.has(FIT_OBSERVATIONS, Address.model(name));
  }

  private String interval() {
    return Double.isNaN(look.number(AUC_LOWER, main) + look.number(AUC_UPPER, main))
        ? ""
        : " (95% interval "
            + look.text(AUC_LOWER, main)
            + " to "
            + look.text(AUC_UPPER, main)
            + ")";
  }

  private String rivals() {
    List<String> rivals =
        look.models().stream()
            .skip(1)
            .map(model -> main.with(Coordinate.MODEL, model))
            .filter(at -> !Double.isNaN(look.number(metric, at)))
            .sorted(Comparator.comparingDouble(at -> -look.number(metric, at)))
            .map(at -> look.text(metric, at) + " for " + at.get(Coordinate.MODEL))
            .toList();
    if (rivals.size() > MOST_RIVALS) {
      return ", and the others range from "
          + rivals.get(rivals.size() - 1)
          + " to "
          + rivals.get(0)
          + ".";
    }
    return rivals.isEmpty() ? "." : ", against " + Plurals.list(rivals) + ".";
  }

  /** The checks on the level of the champion's PDs over a whole sample. */
  private Stream<Check> ofLevel(List<Check> checks) {
    return checks.stream()
        .filter(check -> testsLevel(CheckText.metric(check)))
        .filter(check -> name.equals(check.address().get(Coordinate.MODEL)))
        .filter(
            check ->
                (check.address().coordinates().size() == 2
                        || JudgedScope.shown(look).contains(check.address()))
                    && check.value().isDefined())
        .filter(
            check ->
                !Double.isNaN(
                    look.number(MEAN_PD, check.address())
                        + look.number(DEFAULT_RATE, check.address())));
  }

  private static boolean testsLevel(Metric metric) {
    return metric.equals(JEFFREYS_P) || BinomialVariant.giving(metric).isPresent();
  }

  private static boolean testsTooHigh(Metric metric) {
    return metric.equals(BINOMIAL_TOO_HIGH_P) || metric.equals(CORRELATED_BINOMIAL_TOO_HIGH_P);
  }

  /** The PD against the outcome, on the sample where that is most at fault. */
  Optional<String> faultyLevel() {
    return ofLevel(CheckText.notGreen(look.results())).findFirst().map(check -> level(check) + ".");
  }

  /** The same where nothing is at fault, with the size of error that the test could have missed. */
  Optional<StatementList.Item> soundLevel() {
    return ofLevel(look.results().checks())
        .filter(check -> check.address().equals(main) && !testsTooHigh(CheckText.metric(check)))
        .findFirst()
        .filter(check -> faultyLevel().isEmpty() && look.judgements().pdsHold(main))
        .map(
            check ->
                new StatementList.Item(
                    "",
                    level(check) + ". The calibration test passes." + power(check),
                    Status.GREEN));
  }

  private String level(Check check) {
    Address at = check.address();
    return (JudgedScope.on(at).isEmpty()
            ? "Model "
            : Words.capital(JudgedScope.on(at).strip()) + ", ")
        + (name + " expects a default rate of " + look.text(MEAN_PD, at) + ", and ")
        + (look.text(DEFAULT_RATE, at) + " was observed");
  }

  private String power(Check check) {
    double factor = look.number(BinomialVariant.detectableBy(CheckText.metric(check)), main);
    // The factor is measured at one level of significance, which need not be the rule's.
    double level = look.number(SIGNIFICANCE_LEVEL, Address.NONE);
    boolean applies =
        check.rule().limits().stream()
            .anyMatch(
                limit -> limit.status() == Status.RED && Math.abs(limit.bound() - level) < 1e-12);
    return Double.isNaN(factor) || !applies
        ? ""
        : String.format(
            Locale.ROOT,
            " It reliably detects an error only if the true PDs are at least %."
                + (factor < 2 ? 2 : 1)
                + "f times the stated ones.",
            factor);
  }
}
