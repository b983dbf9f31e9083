package dev.assay.reports.chapters.comparison;

import dev.assay.foundation.Decimals;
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
  private static final String TEST = "auc.difference.holm.p";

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
            .filter(model -> !Double.isNaN(look.number("auc", at(model))))
            .sorted(Comparator.comparingDouble(model -> -look.number("auc", at(model))))
            .toList();
  }

  void addTo(Section section) {
    if (order.size() < 2) {
      return;
    }
    ReportTable table =
        ReportTable.of(
            "League table, " + sample,
            "Model",
            "AUC",
            "Really ahead of",
            "Cannot be told from",
            "Really behind");
    for (String model : order) {
      table.row(
          model,
          look.cell("auc", at(model)),
          names(model, Standing.AHEAD),
          names(model, Standing.LEVEL_WITH),
          names(model, Standing.BEHIND));
    }
    table.note(
        "A gap is called real where the paired DeLong test, on the observations that both models scored"
            + " and adjusted by Holm's method for the number of pairs, gives a p-value below "
            + Decimals.exact(look.judgements().level(TEST))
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
            .append(look.text("auc", at(best)))
            .append('.');
    sentence(text, " Its lead over ", others(best, Standing.AHEAD), " is real.");
    sentence(text, " Its lead over ", others(best, Standing.LEVEL_WITH), " could be chance.");
    sentence(
        text,
        " On the observations that both scored, it is really behind ",
        others(best, Standing.BEHIND),
        ".");
    sentence(
        text,
        " Too few defaults are shared to compare it with ",
        others(best, Standing.UNTESTED),
        ".");
    return text.toString();
  }

  private static void sentence(StringBuilder text, String start, List<String> models, String end) {
    if (!models.isEmpty()) {
      text.append(start).append(Words.list(models)).append(end);
    }
  }

  private ReportTable pairs() {
    Map<String, Address> pairs = new LinkedHashMap<>();
    for (String model : look.models()) {
      for (String other : look.models()) {
        if (look.has(TEST, at(model).against(other))) {
          pairs.put(model + " less " + other, at(model).against(other));
        }
      }
    }
    return look.rows(
        "Paired tests, " + sample,
        "Pair",
        new ArrayList<>(pairs.keySet()),
        label -> Objects.requireNonNull(pairs.get(label)),
        "shared-observations=Observations",
        "auc.difference=AUC gap",
        "auc.difference.lower=Lower 95%",
        "auc.difference.upper=Upper 95%",
        "auc.difference.p=p-value",
        "auc.difference.holm.p=Holm p",
        "rank-correlation=Rank correlation");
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
    boolean asMeasured = look.has(TEST, at(model).against(other));
    Address pair = asMeasured ? at(model).against(other) : at(other).against(model);
    double p = look.number(TEST, pair);
    if (Double.isNaN(p)) {
      return Standing.UNTESTED;
    }
    if (!look.judgements().isSignificant(TEST, pair)) {
      return Standing.LEVEL_WITH;
    }
    return (look.number("auc.difference", pair) > 0) == asMeasured
        ? Standing.AHEAD
        : Standing.BEHIND;
  }

  private Address at(String model) {
    return Address.model(model).sample(sample);
  }
}
