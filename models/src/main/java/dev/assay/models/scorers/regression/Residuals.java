package dev.assay.models.scorers.regression;

import static dev.assay.catalogue.ModellingMetrics.DBETA;
import static dev.assay.catalogue.ModellingMetrics.LEVERAGE;
import static dev.assay.catalogue.ModellingMetrics.RESIDUAL_DEVIANCE;
import static dev.assay.catalogue.ModellingMetrics.RESIDUAL_LARGE;
import static dev.assay.catalogue.ModellingMetrics.RESIDUAL_PEARSON;
import static dev.assay.catalogue.ModellingMetrics.RESIDUAL_STUDENTISED;

import dev.assay.catalogue.ListingType;
import dev.assay.catalogue.Listings;
import dev.assay.datasets.Table;
import dev.assay.foundation.CsvText;
import dev.assay.models.diagnostics.Diagnostics;
import dev.assay.models.likelihood.Influence;
import dev.assay.models.likelihood.Influence.Case;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reports the observations that a fit explains worst and that move it most. */
final class Residuals {
  private static final int LISTED = 10;
  private static final int PLOTTED = 200;
  private static final Comparator<Case> MOST_INFLUENTIAL_FIRST =
      Comparator.comparingDouble(Case::dbeta).reversed().thenComparingInt(Case::row);

  private Residuals() {}

  static void report(Influence influence, Table fitted, Diagnostics out) {
    out.measure(
        RESIDUAL_LARGE,
        influence
            .cases()
            .filter(c -> Math.abs(c.studentised()) > 2)
            .mapToDouble(Case::observations)
            .sum());
    TreeSet<Case> top = new TreeSet<>(MOST_INFLUENTIAL_FIRST.thenComparing(Case::defaulted));
    influence
        .cases()
        .forEach(
            each -> {
              top.add(each);
              if (top.size() > PLOTTED) {
                top.pollLast();
              }
            });
    list(Listings.INFLUENTIAL, top.stream().limit(LISTED).toList(), fitted, out);
    out.curve(
        "influence",
        top.stream().mapToDouble(Case::pd).toArray(),
        top.stream().mapToDouble(Case::dbeta).toArray());
    out.csv(
        "residuals",
        () ->
            Stream.concat(
                Stream.of("row,default,obligors,pd,pearson,deviance,studentised,leverage,dbeta\n"),
                influence.cases().map(each -> line(each, fitted))));
  }

  /** Reports these cases, the most influential first, as a listing with their figures. */
  static void list(
      ListingType<Listings.Observation> type, List<Case> cases, Table fitted, Diagnostics out) {
    List<Listings.Observation> rows = new ArrayList<>();
    for (Case each : cases.stream().sorted(MOST_INFLUENTIAL_FIRST).toList()) {
      String label = type.name() + " " + (rows.size() + 1);
      rows.add(
          new Listings.Observation(
              label, fitted.place(each.row()), each.defaulted() ? "default" : "survived"));
      Diagnostics at = out.variable(label);
      at.measure(RESIDUAL_PEARSON, each.pearson());
      at.measure(RESIDUAL_DEVIANCE, each.deviance());
      at.measure(RESIDUAL_STUDENTISED, each.studentised());
      at.measure(LEVERAGE, each.leverage());
      at.measure(DBETA, each.dbeta());
    }
    out.listing(type, rows);
  }

  private static String line(Case c, Table fitted) {
    return DoubleStream.of(
            c.defaulted() ? 1 : 0,
            c.observations(),
            c.pd(),
            c.pearson(),
            c.deviance(),
            c.studentised(),
            c.leverage(),
            c.dbeta())
        .mapToObj(value -> CsvText.number(Double.isFinite(value) ? value : Double.NaN))
        .collect(Collectors.joining(",", CsvText.text(fitted.place(c.row())) + ",", "\n"));
  }
}
