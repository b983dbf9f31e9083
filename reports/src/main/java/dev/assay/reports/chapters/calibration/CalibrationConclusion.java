package dev.assay.reports.chapters.calibration;

import static dev.assay.catalogue.CalibrationMetrics.DEFAULT_RATE;
import static dev.assay.catalogue.CalibrationMetrics.EXPECTED_DEFAULTS;
import static dev.assay.catalogue.CalibrationMetrics.MEAN_PD;
import static dev.assay.catalogue.DiscriminationMetrics.AUC;
import static dev.assay.catalogue.DiscriminationMetrics.DEFAULTS;

import dev.assay.catalogue.Metric;
import dev.assay.catalogue.Unit;
import dev.assay.foundation.Plurals;
import dev.assay.harness.gate.Judgements;
import dev.assay.harness.results.Address;
import dev.assay.reports.document.ResultsLookup;
import java.util.List;

/** Says in words whether a model's PDs held on one sample. */
public final class CalibrationConclusion {
  private CalibrationConclusion() {}

  /** Nothing, if the model has no PDs there. */
  static String of(ResultsLookup look, String model, String sample) {
    Address at = Address.model(model).sample(sample);
    Metric adjusted = BinomialVariant.of(look).holmP();
    List<String> low =
        look.grades(model).stream().filter(g -> look.isSignificant(adjusted, at.grade(g))).toList();
    return portfolio(look, model, sample)
        + (low.isEmpty()
            ? ""
            : " Grade by grade, the PD is too low in "
                + (low.size() == 1 ? "grade " : "grades ")
                + Plurals.list(low, 8)
                + ".");
  }

  private static String portfolio(ResultsLookup look, String model, String sample) {
    Address at = Address.model(model).sample(sample);
    Judgements.PdJudgement judgement = look.judgements().pds(at).orElse(null);
    if (judgement == null) {
      return "";
    }
    String facts =
        (look.samples().size() == 1 ? "Model " : "On the " + sample + " sample, model ")
            + model
            + " predicted a default rate of "
            + look.text(MEAN_PD, at)
            + " and "
            + look.text(DEFAULT_RATE, at)
            + " was observed (defaults: "
            + look.text(DEFAULTS, at)
            + ", against "
            + look.text(EXPECTED_DEFAULTS, at)
            + " expected). ";
    Metric pValue = judgement.metric();
    double detectable = look.number(BinomialVariant.detectableBy(pValue), at);
    String evidence =
        "("
            + BinomialVariant.giving(pValue).map(BinomialVariant::words).orElse("Jeffreys")
            + " test, p-value "
            + look.text(pValue, at)
            + ").";
    if (judgement.level() == Judgements.Level.TOO_LOW) {
      return facts + "Its PDs are too low " + evidence + ranking(look, at);
    }
    if (judgement.level() == Judgements.Level.TOO_HIGH) {
      return facts + "Its PDs are too high " + evidence;
    }
    String power =
        Double.isNaN(detectable)
            ? " With so few observations, however, the test has almost no power."
            : " The test has 80% power to detect true PDs that are "
                + Unit.NUMBER.format(detectable, -1)
                + " times the stated ones.";
    return facts
        + "For the portfolio as a whole, the difference is not significant "
        + evidence
        + power;
  }

  /** A good ranking beside wrong PDs surprises readers, so it is pointed out. */
  private static String ranking(ResultsLookup look, Address at) {
    return look.judgements().ranksWell(at)
        ? " It still ranks well (AUC "
            + look.text(AUC, at)
            + "): the fault is in the level of the PDs, not in the order of the obligors."
        : "";
  }
}
