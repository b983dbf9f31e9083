package dev.assay.reports.chapters.comparison;

import static dev.assay.catalogue.ComparisonMetrics.AUC_DIFFERENCE_HOLM_P;
import static dev.assay.catalogue.ComparisonMetrics.RANK_CORRELATION;
import static dev.assay.catalogue.ComparisonMetrics.SHARED_OBSERVATIONS;
import static dev.assay.catalogue.DiscriminationMetrics.AUC;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE_LOWER;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE_P;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE_UPPER;
import static dev.assay.reports.document.MetricColumn.column;

import dev.assay.foundation.Decimals;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.reports.chapters.summary.HeadlineFigures;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import dev.assay.reports.document.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The models on one sample in order of AUC, with which gaps are real said in words. */
final class LeagueTable {

  private enum Standing {
    AHEAD,
    LEVEL_WITH,
    BEHIND,
    UNTESTED
  }

  private final ResultsLookup look;
  private final String sample;
  private final List<String> order;

  LeagueTable(ResultsLookup look, String sample) {
    this.look = look;
    this.sample = sample;
    order =
        look.models().stream()
            .filter(model -> !Double.isNaN(look.number(AUC, at(model))))
            .sorted(Comparator.comparingDouble(model -> -look.number(AUC, at(model))))
            .toList();
  }

  void addTo(Section section) {
    if (order.size() < 2) {
      return;
    }
    ReportTable table =
        ReportTable.of(
            "Models ranked by AUC, " + sample,
            "Model",
            "AUC",
            "Significantly better than",
            "No significant difference from",
            "Significantly worse than");
    for (String model : order) {
      table.row(
          model,
          look.cell(AUC, at(model)),
          names(model, Standing.AHEAD),
          names(model, Standing.LEVEL_WITH),
          names(model, Standing.BEHIND));
    }
    table.note(
        "A difference is significant if the paired DeLong test, on the observations"
            + " that both models scored"
            + " and adjusted by Holm's method for the number of pairs, gives a p-value below "
            + Decimals.exact(look.level(AUC_DIFFERENCE_HOLM_P))
            + ".");
    section.text(conclusion()).add(table);
    section.detail("All pairs, " + sample).add(pairs());
  }

  private String conclusion() {
    String best = order.get(0);
    StringBuilder text =
        new StringBuilder(
                sample.equals("all")
                    ? "The"
                    : Words.capital(HeadlineFigures.on(sample).strip()) + ", the")
            .append(" highest AUC is that of ")
            .append(best)
            .append(", ")
            .append(look.text(AUC, at(best)))
            .append('.');
    sentence(text, " Its lead over ", others(best, Standing.AHEAD), " is significant.");
    sentence(text, " Its lead over ", others(best, Standing.LEVEL_WITH), " is not significant.");
    sentence(
        text,
        " On the observations that both scored, it is significantly worse than ",
        others(best, Standing.BEHIND),
        ".");
    sentence(
        text,
        " Too few defaults were scored by both models to compare it with ",
        others(best, Standing.UNTESTED),
        ".");
    return text.toString();
  }

  private static void sentence(StringBuilder text, String start, List<String> models, String end) {
    if (!models.isEmpty()) {
      text.append(start).append(Plurals.list(models)).append(end);
    }
  }

  private ReportTable pairs() {
    Map<String, Address> pairs = new LinkedHashMap<>();
    for (String model : look.models()) {
      for (String other : look.models()) {
        if (look.has(AUC_DIFFERENCE_HOLM_P, at(model).against(other))) {
          pairs.put(model + " minus " + other, at(model).against(other));
        }
      }
    }
    return look.rows(
        "Paired tests, " + sample,
        "Pair",
        new ArrayList<>(pairs.keySet()),
        label -> Objects.requireNonNull(pairs.get(label)),
        column(SHARED_OBSERVATIONS, "Observations"),
        column(AUC_DIFFERENCE, "AUC diff."),
        column(AUC_DIFFERENCE_LOWER, "Lower 95%"),
        column(AUC_DIFFERENCE_UPPER, "Upper 95%"),
        column(AUC_DIFFERENCE_P, "p-value"),
        column(AUC_DIFFERENCE_HOLM_P, "Holm p"),
        column(RANK_CORRELATION, "Rank correlation"));
  }

  private Cell names(String model, Standing standing) {
    List<String> others = others(model, standing);
    return others.isEmpty() ? Cell.BLANK : Cell.text(String.join(", ", others));
  }

  private List<String> others(String model, Standing standing) {
    return order.stream()
        .filter(other -> !other.equals(model) && standing(model, other) == standing)
        .toList();
  }

  private Standing standing(String model, String other) {
    boolean asMeasured = look.has(AUC_DIFFERENCE_HOLM_P, at(model).against(other));
    Address pair = asMeasured ? at(model).against(other) : at(other).against(model);
    double p = look.number(AUC_DIFFERENCE_HOLM_P, pair);
    if (Double.isNaN(p)) {
      return Standing.UNTESTED;
    }
    if (!look.isSignificant(AUC_DIFFERENCE_HOLM_P, pair)) {
      return Standing.LEVEL_WITH;
    }
    return (look.number(AUC_DIFFERENCE, pair) > 0) == asMeasured ? Standing.AHEAD : Standing.BEHIND;
  }

  private Address at(String model) {
    return Address.model(model).sample(sample);
  }
}
