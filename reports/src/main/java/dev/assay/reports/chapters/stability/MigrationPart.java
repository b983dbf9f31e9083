package dev.assay.reports.chapters.stability;

import static dev.assay.catalogue.StabilityMetrics.MIGRATION_COUNT;
import static dev.assay.catalogue.StabilityMetrics.MIGRATION_HOLM_P;
import static dev.assay.catalogue.StabilityMetrics.MIGRATION_P;
import static dev.assay.catalogue.StabilityMetrics.MIGRATION_RATE;
import static dev.assay.catalogue.StabilityMetrics.MWB_LOWER;
import static dev.assay.catalogue.StabilityMetrics.MWB_UPPER;
import static dev.assay.reports.document.MetricColumn.column;

import dev.assay.catalogue.Metric;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.reports.chapters.calibration.SampleTitles;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.GridChart;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.ArrayList;
import java.util.List;

/** One model's migration matrices. */
record MigrationPart(ResultsLookup look, String model) {
  void addTo(Section part) {
    Address at = Address.model(model);
    // A last sample of one period has nowhere to migrate to, so an earlier one stands in.
    String sample =
        look.samples().stream()
            .filter(name -> look.has(MWB_UPPER, at.sample(name)))
            .reduce((earlier, later) -> later)
            .orElse(null);
    if (sample == null) {
      return;
    }
    Address pooled = at.sample(sample);
    part.add(heatMap(pooled, sample));
    part.add(look.bySample("Migration", at, MWB_UPPER, MWB_LOWER, MIGRATION_HOLM_P));
    part.findings(look.findings(Address.NONE, "migration-gap"));
    Section detail = part.detail("Migration counts and tests");
    detail.add(
        matrix(
            SampleTitles.on("Observations by grade and destination", sample),
            MIGRATION_COUNT,
            pooled));
    List<String> periods = look.values(Coordinate.PERIOD, MWB_UPPER, pooled);
    Address tested = pooled;
    String label = sample;
    if (periods.size() > 1 && !columns(pooled.period(periods.get(periods.size() - 1))).isEmpty()) {
      label = periods.get(periods.size() - 1);
      tested = pooled.period(label);
      detail.add(
          matrix(
              SampleTitles.on("Observations by grade and destination", label),
              MIGRATION_COUNT,
              tested));
    }
    detail.add(
        matrix(SampleTitles.on("p-values of the migration tests", label), MIGRATION_P, tested));
    detail.add(
        look.by(
            SampleTitles.on("Migration by period", sample),
            Coordinate.PERIOD,
            pooled,
            column(MWB_UPPER),
            column(MWB_LOWER),
            column(MIGRATION_HOLM_P, "Smallest adjusted p")));
  }

  private List<String> columns(Address at) {
    return look.values(Coordinate.TO, MIGRATION_COUNT, at.grade(look.grades(model).get(0)));
  }

  private GridChart heatMap(Address at, String sample) {
    return GridChart.heat(
            SampleTitles.on("Migration rates", sample),
            Axis.categories("Grade at the start", look.grades(model)),
            Axis.categories("One horizon later", columns(at)),
            (from, to) -> look.cell(MIGRATION_RATE, at.grade(from).with(Coordinate.TO, to)))
        .caption(
            "Each row adds up to 100%. In a stable system most obligors stay on the diagonal, and"
                + " the shades fade away from it.")
        .about(at, MWB_UPPER, MWB_LOWER, MIGRATION_HOLM_P, MIGRATION_RATE, MIGRATION_P)
        .wide();
  }

  private ReportTable matrix(String title, Metric metric, Address at) {
    List<String> columns = columns(at);
    List<String> headings = new ArrayList<>(List.of("From"));
    headings.addAll(columns);
    ReportTable table = ReportTable.of(title, headings);
    for (String from : look.grades(model)) {
      table.row(
          from,
          columns.stream()
              .map(to -> look.cell(metric, at.grade(from).with(Coordinate.TO, to)))
              .toList());
    }
    return table;
  }
}
