package dev.assay.reports.chapters.discrimination;

import static dev.assay.catalogue.DiscriminationMetrics.ACCURACY_RATIO;
import static dev.assay.catalogue.DiscriminationMetrics.AUC;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DROP;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DROP_P;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_GRADES;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_LOWER;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_NO_POWER_P;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_UPPER;
import static dev.assay.catalogue.DiscriminationMetrics.KS;

import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Curve;
import dev.assay.reports.chapters.summary.HeadlineFigures;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.ForestPlot;
import dev.assay.reports.chart.Plot;
import dev.assay.reports.document.ResultsLookup;
import java.util.List;

/** ROC, CAP, KS and score distributions. */
final class RankingCharts {
  private static final int MOST_CURVES = 7;
  private static final Axis CAUGHT = Axis.share("Defaulters flagged (hit rate)");
  private static final Axis OBSERVATIONS = Axis.share("Observations, riskiest first");

  private final ResultsLookup look;
  private final String sample;

  RankingCharts(ResultsLookup look) {
    this.look = look;
    sample = look.mainSample();
  }

  Plot rocOfModels() {
    List<String> models = look.models();
    Plot plot = roc("ROC curves " + HeadlineFigures.on(sample), models.size());
    models.stream().limit(MOST_CURVES).forEach(model -> addRoc(plot, model, main(model)));
    return plot;
  }

  Plot roc(String model) {
    Plot plot = roc("ROC curve of " + model, 1);
    for (String each : look.samples()) {
      addRoc(plot, each, Address.model(model).sample(each));
    }
    return plot.about(
        Address.model(model),
        AUC,
        AUC_LOWER,
        AUC_UPPER,
        AUC_GRADES,
        AUC_DROP,
        AUC_DROP_P,
        AUC_NO_POWER_P);
  }

  private static Plot roc(String title, int models) {
    return Plot.of(title, Axis.share("Non-defaulters flagged (false alarm rate)"), CAUGHT)
        .diagonal("random model")
        .caption(
            "The nearer the top left corner, the better. The area under a curve is its AUC, given"
                + " in the legend."
                + (models > MOST_CURVES ? " The first " + MOST_CURVES + " models are drawn." : ""));
  }

  private void addRoc(Plot plot, String name, Address at) {
    plot.line(name + " " + look.text(AUC, at), look.curve("roc", at));
  }

  ForestPlot intervals() {
    ForestPlot chart = ForestPlot.of("AUC with its 95% interval", Axis.of("AUC", Unit.INDEX));
    List<String> samples = look.models().size() > MOST_CURVES ? List.of(sample) : look.samples();
    for (String model : look.models()) {
      for (String each : samples) {
        Address at = Address.model(model).sample(each);
        chart.row(
            model,
            each,
            look.number(AUC, at),
            look.number(AUC_LOWER, at),
            look.number(AUC_UPPER, at));
      }
    }
    return chart.caption(
        "Two models can differ although their intervals overlap: the paired test decides.");
  }

  Plot cap(String model) {
    Address at = main(model);
    return Plot.of("CAP curve " + HeadlineFigures.on(sample), OBSERVATIONS, CAUGHT)
        .line(model, look.curve("cap", at))
        .guide("perfect", look.curve("cap.perfect", at))
        .diagonal("random model")
        .caption(
            "The area above the diagonal, as a share of that of a perfect model, is the"
                + " accuracy ratio: "
                + (look.text(ACCURACY_RATIO, at) + "."))
        .about(at, ACCURACY_RATIO);
  }

  Plot ks(String model) {
    Address at = main(model);
    return Plot.of(
            "KS chart " + HeadlineFigures.on(sample),
            OBSERVATIONS,
            Axis.share("Share of the group"))
        .line("defaulters", look.curve("ks.defaults", at))
        .line("non-defaulters", look.curve("ks.survivors", at))
        .guide("widest gap", gap(look.curve("ks.defaults", at), look.curve("ks.survivors", at)))
        .caption(
            "The widest gap between the curves is the KS statistic: " + look.text(KS, at) + ".")
        .about(at, KS);
  }

  /** The ends of the longest upright line between two curves, at a point of the first. */
  private static List<Curve.Point> gap(List<Curve.Point> one, List<Curve.Point> other) {
    List<Curve.Point> ends = List.of();
    double widest = 0;
    int next = 1;
    for (Curve.Point point : other.size() < 2 ? List.<Curve.Point>of() : one) {
      while (next < other.size() - 1 && other.get(next).x() < point.x()) {
        next++;
      }
      Curve.Point from = other.get(next - 1);
      Curve.Point to = other.get(next);
      double y = from.y() + (to.y() - from.y()) * (point.x() - from.x()) / (to.x() - from.x());
      if (Math.abs(point.y() - y) > widest) {
        widest = Math.abs(point.y() - y);
        ends = List.of(point, new Curve.Point(point.x(), y));
      }
    }
    return ends;
  }

  Plot scores(String model) {
    Address at = main(model);
    return Plot.of(
            "Score distributions " + HeadlineFigures.on(sample),
            Axis.of("Ranking score (higher is riskier)", Unit.NUMBER),
            Axis.of("Share of the group", Unit.RATE))
        .bars("defaulters", look.curve("scores.defaults", at))
        .bars("non-defaulters", look.curve("scores.survivors", at))
        .caption("The less the two overlap, the better. The end bins hold the tails.");
  }

  private Address main(String model) {
    return Address.model(model).sample(sample);
  }
}
