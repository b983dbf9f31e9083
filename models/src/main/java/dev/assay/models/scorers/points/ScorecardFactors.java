package dev.assay.models.scorers.points;

import dev.assay.catalogue.Listings;
import dev.assay.datasets.Table;
import dev.assay.datasets.settings.Setting;
import dev.assay.models.diagnostics.ModelJson;
import dev.assay.models.fitted.ModelDescription;
import dev.assay.models.fitted.RatingSystem;
import java.util.Arrays;
import java.util.List;

/** Factors whose points add up to a total. */
record ScorecardFactors(List<ScorecardFactor> list) {
  static ScorecardFactors read(Setting factors) {
    if (factors.items().isEmpty()) {
      throw factors.error(
          "this is missing. List them like [{value: sector, points: {a: 1, b: 3}}].");
    }
    return new ScorecardFactors(factors.items().stream().map(ScorecardFactor::new).toList());
  }

  /**
   * Each row's total, or NaN if a factor gives it no points. A sum of fixed points is rounded to
   * nine decimals, so that 0.1 + 0.2 ties with 0.3 and falls in a bracket that ends there.
   */
  double[] totals(double constant, boolean asPoints, Table table) {
    double[] totals = new double[table.rows()];
    Arrays.fill(totals, constant);
    for (ScorecardFactor factor : list) {
      double[] points = factor.points(table);
      Arrays.setAll(totals, row -> totals[row] + points[row]);
    }
    boolean stepped = asPoints && list.stream().noneMatch(ScorecardFactor::isLinear);
    Arrays.setAll(totals, row -> stepped ? Math.rint(totals[row] * 1e9) / 1e9 : totals[row]);
    Arrays.setAll(totals, row -> Double.isFinite(totals[row]) ? totals[row] : Double.NaN);
    return totals;
  }

  double lowest() {
    return list.stream().mapToDouble(factor -> factor.range().getMin()).sum();
  }

  double highest() {
    return list.stream().mapToDouble(factor -> factor.range().getMax()).sum();
  }

  ModelDescription description() {
    List<RatingSystem.Input> inputs = list.stream().map(ScorecardFactor::input).toList();
    return ModelDescription.reading(inputs.stream().map(RatingSystem.Input::need).toList())
        .withInputs(inputs)
        .withDiagnostics(
            out ->
                out.listing(
                    Listings.FACTORS, list.stream().map(ScorecardFactor::describe).toList()))
        .withInputWarnings(list.stream().map(ScorecardFactor::inputWarning).toList());
  }

  List<ModelJson> json() {
    return list.stream().map(ScorecardFactor::json).toList();
  }
}
