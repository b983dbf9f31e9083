package dev.assay.reports.chapters.backtest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.catalogue.Metric;
import dev.assay.datasets.synthetic.SyntheticPortfolio;
import dev.assay.harness.Suite;
import dev.assay.harness.results.Results;
import dev.assay.reports.chapters.calibration.CalibrationSections;
import dev.assay.reports.chapters.stability.StabilitySections;
import dev.assay.reports.chart.GridChart;
import dev.assay.reports.chart.Plot;
import dev.assay.reports.document.Paragraph;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.Section;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The chapters on calibration, stability and the backtest. */
class BacktestChaptersTest {
  @TempDir Path folder;

  private Results counts(String rows) throws IOException {
    Files.writeString(folder.resolve("data.csv"), "year,grade,pd,n,d\n" + rows + "\n");
    String suite =
        """
        format: 1
        data: {file: data.csv, period: year, count: n, default: d}
        models: [{name: m, type: column, pd: pd, grade: grade}]
        """;
    return Suite.parse(suite, folder).run();
  }

  private static String opening(List<Section> chapters) {
    return chapters.get(0).all(Paragraph.class).findFirst().orElseThrow().text();
  }

  @Test
  void aModelThatRanksWellWithPdsTooLowIsSaidToBeBoth() throws IOException {
    Results results =
        counts("2020,A,.005,4000,20\n2020,B,.1,1000,100\n2021,A,.005,4000,20\n2021,B,.1,1000,200");
    assertThat(opening(CalibrationSections.of(results)))
        .contains(
            "predicted a default rate of 2.40% and 3.40% was observed",
            "Its PDs are too low", "It still ranks well", "too low in grade B.");
    assertThat(opening(BacktestSections.of(results)))
        .contains("at a significance level of 0.05, with each period tested separately: 2021.");
  }

  @Test
  void pdsThatAreTooHighOrWithinChanceAreCalledSo() throws IOException {
    assertThat(opening(CalibrationSections.of(counts("2020,A,.1,1000,50"))))
        .contains("Its PDs are too high");
    assertThat(opening(CalibrationSections.of(counts("2020,A,.01,1000,10"))))
        .contains("not significant", "true PDs that are 2.25 times the stated ones");
  }

  @Test
  void aFullBacktestShowsEveryPart() throws IOException {
    new SyntheticPortfolio(4000, 1).write(folder.resolve("portfolio.csv"));
    String suite =
        """
        format: 1
        data:
          {file: portfolio.csv, id: id, period: year, default: default, segments: [industry],
           exclude: {outdated: outdated}}
        samples: {out-of-time: year >= 2022}
        models:
          - {name: m, type: column, pd: bank_pd, grade: bank_grade, grade-before-override: model_grade}
        tests: {exposure: ead, technical-default: technical_default}
        """;
    Results results = Suite.parse(suite, folder).run();
    Section stability = StabilitySections.of(results).get(0);
    assertThat(stability.all(Plot.class).map(Plot::title))
        .contains(
            "AUC by period",
            "Default rate and mean PD by period",
            "Share of the exposure in each grade");
    assertThat(stability.all(GridChart.class).map(GridChart::title))
        .contains("Migration rates: out-of-time");
    Section backtest = BacktestSections.of(results).get(0);
    assertThat(backtest.all(GridChart.class).map(GridChart::title))
        .contains("Traffic lights by grade and period");
    assertThat(backtest.all(ReportTable.class).flatMap(table -> table.metrics().stream()))
        .map(Metric::name)
        .contains(
            "binomial.detectable",
            "binomial.critical",
            "normal-test.p",
            "asset-correlation",
            "pluto-tasche",
            "distinctness.p",
            "homogeneity.p",
            "auc.grades.drop.p",
            "representativeness.mix",
            "overrides.auc.gain.p",
            "outdated-share",
            "technical-default-share");
  }
}
