package dev.assay.reports.chapters.capital;

import dev.assay.foundation.Plurals;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.MetricColumn;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** A run's capital measures, with the regimes and approaches that they were made under. */
record CapitalLookup(ResultsLookup look, List<CapitalBasis> bases) {
  /** The basis that sentences and single charts are about: the first that uses the models' PDs. */
  CapitalBasis main() {
    return bases.stream().filter(CapitalBasis::isIrb).findFirst().orElse(bases.get(0));
  }

  /** Adds tables for the main regime, and folds away the same tables for the others. */
  void addByRegime(Section section, Function<CapitalLookup, List<ReportTable>> tables) {
    String main = main().regime();
    section.addAll(tables.apply(only(basis -> basis.regime().equals(main))));
    CapitalLookup others = only(basis -> !basis.regime().equals(main));
    List<String> names = others.bases.stream().map(CapitalBasis::regime).distinct().toList();
    section.detail("The same under " + Plurals.list(names, 3)).addAll(tables.apply(others));
  }

  private CapitalLookup only(Predicate<CapitalBasis> wanted) {
    return new CapitalLookup(look, bases.stream().filter(wanted).toList());
  }

  List<String> challengers() {
    return look.models().stream().filter(model -> !model.equals(look.champion())).toList();
  }

  /** A table with a column for each metric. */
  static ReportTable table(String title, String corner, MetricColumn... metrics) {
    List<String> columns = new ArrayList<>(List.of(corner));
    Arrays.stream(metrics).forEach(metric -> columns.add(metric.heading()));
    return ReportTable.of(title, columns);
  }

  /** The models' measures under each basis. */
  ReportTable byBasis(String title, MetricColumn... metrics) {
    return byBasis(
        table(title, corner(), metrics), (basis, model) -> look.cells(basis.of(model), metrics));
  }

  /** The heading over the rows of {@link #byBasis}. */
  String corner() {
    return look.models().size() == 1 ? "Regime and approach" : "Model";
  }

  /** Adds a group of rows for each basis, or one row each if there is only one model. */
  ReportTable byBasis(ReportTable table, BiFunction<CapitalBasis, String, List<Cell>> cellsOf) {
    List<String> models = look.models();
    for (CapitalBasis basis : bases) {
      List<List<Cell>> rows = models.stream().map(model -> cellsOf.apply(basis, model)).toList();
      if (models.size() == 1) {
        addUnlessBlank(table, basis.label(), rows.get(0));
      } else if (!basis.isIrb() && rows.stream().distinct().count() == 1) {
        addUnlessBlank(table.group(basis.label()), "Every model", rows.get(0));
      } else {
        table.group(basis.label());
        for (int i = 0; i < models.size(); i++) {
          addUnlessBlank(table, models.get(i), rows.get(i));
        }
      }
    }
    return table;
  }

  static void addUnlessBlank(ReportTable table, String label, List<Cell> cells) {
    if (!cells.stream().allMatch(Cell::isBlank)) {
      table.row(label, cells);
    }
  }
}
