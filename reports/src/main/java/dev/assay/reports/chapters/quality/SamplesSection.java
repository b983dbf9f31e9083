package dev.assay.reports.chapters.quality;

import static dev.assay.catalogue.QualityMetrics.DEFAULTS_READ;
import static dev.assay.catalogue.QualityMetrics.LEFT_OUT_SHARE;
import static dev.assay.catalogue.QualityMetrics.SAMPLE_DEFAULTS;
import static dev.assay.catalogue.QualityMetrics.SAMPLE_DEFAULT_RATE;
import static dev.assay.catalogue.QualityMetrics.SAMPLE_OBLIGORS;
import static dev.assay.catalogue.QualityMetrics.SAMPLE_OBSERVATIONS;
import static dev.assay.catalogue.QualityMetrics.UNTESTED_SHARE;
import static dev.assay.catalogue.QualityMetrics.UNTESTED_SHARE_DEFAULTS;
import static dev.assay.reports.document.MetricColumn.column;

import dev.assay.catalogue.Listings;
import dev.assay.catalogue.Unit;
import dev.assay.datasets.population.Waterfall;
import dev.assay.foundation.Plurals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.reports.chart.Axis;
import dev.assay.reports.chart.Plot;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Which rows were read, how, and which sample each went to. */
final class SamplesSection {
  private SamplesSection() {}

  static Section of(ResultsLookup look) {
    Waterfall waterfall = look.results().provenance().waterfall();
    Section section = Section.of("data", "Data and samples");
    section
        .text(summary(look, waterfall))
        .findings(
            look.findings(
                Address.NONE,
                "large-loss",
                "suspected-default-grade",
                "in-default",
                "in-default-inferred",
                "in-default-missing",
                "in-default-unread",
                "in-default-unmarked",
                "default-not-flagged",
                "technical-defaults",
                "technical-counts",
                "overlapping-rows",
                "overlap-unchecked",
                "drawn-by-position",
                "doubtful-rows",
                "numbered-periods",
                "keep-after-cohorts",
                "history-keep",
                "history-keep-defaults",
                "history-keep-obligors",
                "defaults-in-no-cohort",
                "obligors-in-no-cohort",
                "assumed-encoding",
                "flag-with-counts",
                "percent-heading",
                "totals-row",
                "cohorts",
                "unfinished-horizon",
                "samples-ignored"))
        .add(samples(look))
        .add(waterfall(look, waterfall))
        .add(
            look.byModel(
                "Observations that no test uses",
                Address.NONE,
                column(UNTESTED_SHARE, "Share of observations"),
                column(UNTESTED_SHARE_DEFAULTS, "Share of defaults")));
    if (look.results().outline().periods().size() > 1) {
      section.add(sizes(look)).add(rates(look));
    }
    section
        .detail("How the data was read")
        .addAll(
            look.listings(Listings.READING).stream()
                .map(listing -> ReportTable.of("Format and conventions", listing))
                .toList())
        .note("Each can be overridden by the setting named, under data in the suite.");
    return section;
  }

  private static String summary(ResultsLookup look, Waterfall waterfall) {
    List<String> sizes =
        waterfall.steps().stream()
            .filter(Waterfall.Step::sample)
            .map(step -> Unit.COUNT.format((double) step.rows()) + " " + step.label())
            .toList();
    boolean whole = look.number(LEFT_OUT_SHARE, Address.NONE) == 0;
    boolean totals = waterfall.steps().stream().anyMatch(step -> !step.sample() && step.rows() > 0);
    return "The data has "
        + Plurals.of(waterfall.read(), "row")
        + (whole
            ? ", and " + (totals ? "no observation" : "none") + " was left out"
            : ", of which " + look.text(LEFT_OUT_SHARE, Address.NONE) + " are left out")
        + (sizes.size() > 1
            ? ". The samples hold " + Plurals.list(sizes) + " rows."
            : ". There is one sample, and no hold-out sample.");
  }

  private static ReportTable samples(ResultsLookup look) {
    ReportTable table =
        ReportTable.of(
            "Samples", "Sample", "Periods", "Observations", "Obligors", "Defaults", "Default rate");
    for (String sample : look.samples()) {
      Address at = Address.NONE.sample(sample);
      List<String> periods = look.values(Coordinate.PERIOD, SAMPLE_OBSERVATIONS, at);
      String span =
          periods.size() < 2
              ? String.join("", periods)
              : periods.get(0) + " to " + periods.get(periods.size() - 1);
      List<Cell> cells = new ArrayList<>(List.of(Cell.text(span)));
      cells.addAll(
          look.cells(
              at, SAMPLE_OBSERVATIONS, SAMPLE_OBLIGORS, SAMPLE_DEFAULTS, SAMPLE_DEFAULT_RATE));
      table.row(sample, cells);
    }
    return table;
  }

  private static ReportTable waterfall(ResultsLookup look, Waterfall waterfall) {
    ReportTable table =
        ReportTable.of("Rows read, left out and used", "Step", "Rows", "Observations", "Defaults");
    for (boolean sample : new boolean[] {false, true}) {
      if (waterfall.steps().stream().anyMatch(step -> !step.sample())) {
        table.group(sample ? "In a sample" : "Left out");
      }
      waterfall.steps().stream()
          .filter(step -> step.sample() == sample)
          .forEach(
              step ->
                  table.row(
                      step.label(), cells(look, step.rows(), waterfall.headcount(step.label()))));
    }
    Optional<Waterfall.Headcount> all =
        Optional.of(waterfall.total()).filter(total -> !waterfall.headcounts().isEmpty());
    return table.total("All read", cells(look, waterfall.read(), all));
  }

  private static List<Cell> cells(
      ResultsLookup look, long rows, Optional<Waterfall.Headcount> headcount) {
    List<Long> numbers = new ArrayList<>(List.of(rows));
    headcount.ifPresent(known -> numbers.add(known.observations()));
    headcount
        .filter(known -> look.has(DEFAULTS_READ))
        .ifPresent(known -> numbers.add(known.defaults()));
    return numbers.stream().map(number -> Cell.of(number.doubleValue(), Unit.COUNT)).toList();
  }

  private static Plot sizes(ResultsLookup look) {
    List<String> periods = look.results().outline().periods();
    Plot plot =
        Plot.of(
            "Observations by period",
            Axis.categories("Period", periods),
            Axis.of("Observations", Unit.COUNT).including(0));
    for (String sample : look.samples()) {
      double[] sizes =
          look.numbers(
              SAMPLE_OBSERVATIONS, Address.NONE.sample(sample), Coordinate.PERIOD, periods);
      plot.bars(sample, sizes);
    }
    return plot.stacked()
        .caption("A sudden change of size suggests a change in what the data covers.");
  }

  private static Plot rates(ResultsLookup look) {
    List<String> periods = look.results().outline().periods();
    Plot plot =
        Plot.of(
            "Default rate by period",
            Axis.categories("Period", periods),
            Axis.of("Default rate", Unit.RATE).including(0));
    for (String sample : look.samples()) {
      plot.line(
          sample,
          look.numbers(
              SAMPLE_DEFAULT_RATE, Address.NONE.sample(sample), Coordinate.PERIOD, periods));
    }
    return plot.caption(
        "A model fitted on years with few defaults gives PDs that are too low in a downturn.");
  }
}
