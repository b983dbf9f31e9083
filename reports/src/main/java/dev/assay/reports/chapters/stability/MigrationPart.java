package dev.assay.reports.chapters.stability;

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
            .filter(name -> look.has("mwb.upper", at.sample(name)))
            .reduce((earlier, later) -> later)
            .orElse(null);
    if (sample == null) {
      return;
    }
    Address pooled = at.sample(sample);
    part.add(heatMap(pooled, sample));
    part.add(look.bySample("Migration", at, "mwb.upper", "mwb.lower", "migration.holm.p"));
    part.findings(look.findings(Address.NONE, "migration-gap"));
    Section detail = part.detail("Migration counts and tests");
    detail.add(
        matrix(
            SampleTitles.on("Observations by grade and destination", sample),
            "migration.count",
            pooled));
    List<String> periods = look.values(Coordinate.PERIOD, "mwb.upper", pooled);
    Address tested = pooled;
    String label = sample;
    if (periods.size() > 1 && !columns(pooled.period(periods.get(periods.size() - 1))).isEmpty()) {
      label = periods.get(periods.size() - 1);
      tested = pooled.period(label);
      detail.add(
          matrix(
              SampleTitles.on("Observations by grade and destination", label),
              "migration.count",
              tested));
    }
    detail.add(
        matrix(SampleTitles.on("p-values of the migration tests", label), "migration.p", tested));
    detail.add(
        look.by(
            SampleTitles.on("Migration by period", sample),
            Coordinate.PERIOD,
            pooled,
            "mwb.upper",
            "mwb.lower",
            "migration.holm.p=Smallest adjusted p"));
  }

  private List<String> columns(Address at) {
    return look.values(Coordinate.TO, "migration.count", at.grade(look.grades(model).get(0)));
  }

  private GridChart heatMap(Address at, String sample) {
    return GridChart.heat(
            SampleTitles.on("Migration rates", sample),
            Axis.categories("Grade at the start", look.grades(model)),
            Axis.categories("One horizon later", columns(at)),
            (from, to) -> look.cell("migration.rate", at.grade(from).with(Coordinate.TO, to)))
        .caption(
            "Each row adds up to 100%. In a stable system most obligors stay on the diagonal, and"
                + " the shades fade away from it.")
        .about(at, "mwb.upper", "mwb.lower", "migration.holm.p", "migration.rate", "migration.p")
        .wide();
  }

  private ReportTable matrix(String title, String metric, Address at) {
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
