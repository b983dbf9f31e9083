package dev.assay.reports.chapters.calibration;

import dev.assay.catalogue.Unit;
import dev.assay.harness.gate.Judgements;
import dev.assay.harness.results.Address;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Words;
import java.util.List;

/** Says in words whether a model's PDs held on one sample. */
public final class CalibrationConclusion {
  private CalibrationConclusion() {}

  /** The binomial test that the suite relies on: the correlated one, if it declares a cycle. */
  public static String test(ResultsLookup look) {
    return look.has("correlated-binomial.p") ? "correlated-binomial" : "binomial";
  }

  /** Nothing, if the model has no PDs there. */
  static String of(ResultsLookup look, String model, String sample) {
    Address at = Address.model(model).sample(sample);
    String adjusted = test(look) + ".holm.p";
    List<String> low =
        look.grades(model).stream()
            .filter(g -> look.judgements().isSignificant(adjusted, at.grade(g)))
            .toList();
    return portfolio(look, model, sample)
        + (low.isEmpty()
            ? ""
            : " Grade by grade, the PD is too low in "
                + (low.size() == 1 ? "grade " : "grades ")
                + Words.list(low, 8)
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
            + look.text("mean-pd", at)
            + " and "
            + look.text("default-rate", at)
            + " followed (defaults: "
            + look.text("defaults", at)
            + ", against "
            + look.text("expected-defaults", at)
            + " expected). ";
    String test = judgement.metric().replaceFirst("\\..*", "");
    String evidence =
        "("
            + (test.equals("jeffreys") ? "Jeffreys" : test.replace('-', ' '))
            + " test, p-value "
            + look.text(judgement.metric(), at)
            + ").";
    if (judgement.level() == Judgements.Level.TOO_LOW) {
      return facts + "Its PDs are too low " + evidence + ranking(look, at);
    }
    if (judgement.level() == Judgements.Level.TOO_HIGH) {
      return facts + "Its PDs are too high " + evidence;
    }
    String power =
        Double.isNaN(look.number(test + ".detectable", at))
            ? " With so few observations, though, the test could hardly have failed."
            : " The test would catch, four times in five, true PDs "
                + Unit.NUMBER.format(look.number(test + ".detectable", at), -1)
                + " times the stated ones.";
    return facts + "For the portfolio as a whole, that is within chance " + evidence + power;
  }

  /** A good ranking beside wrong PDs surprises readers, so it is pointed out. */
  private static String ranking(ResultsLookup look, Address at) {
    return look.judgements().ranksWell(at)
        ? " It still ranks well (AUC "
            + look.text("auc", at)
            + "): the fault is in the level of the PDs, not in the order of the obligors."
        : "";
  }
}
