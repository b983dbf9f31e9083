package dev.assay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.datasets.synthetic.SyntheticPortfolio;
import dev.assay.foundation.Decimals;
import dev.assay.foundation.SplitMix;
import dev.assay.harness.Suite;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Results;
import dev.assay.reports.chapters.modelling.ModellingSections;
import dev.assay.reports.chart.Plot;
import dev.assay.reports.document.Section;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudySuitesTest {
  @TempDir static Path folder;

  @BeforeAll
  static void writePortfolio() throws IOException {
    new SyntheticPortfolio(8000, 1).write(folder.resolve("portfolio.csv"));
  }

  private static Results run(String study, String data, String sample) {
    Results results =
        Suite.load(Shell.ROOT.resolve("validation-suites/suites/" + study + ".yaml"))
            .withData(folder.resolve(data))
            .run();
    for (Outline.Model model : results.outline().models()) {
      assertThat(results.value("auc", Address.model(model.name()).sample(sample)))
          .as(model.name())
          .isGreaterThan(0.6);
    }
    return results;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "fernandes; Univariate analysis of the inputs|Selection path|Coefficients of by-sector for sector=Industry|Scales on out-of-time|Default rate by cash-to-assets|Choice of the number of clusters",
        "kubicek; Box-Tidwell test of linearity|Davidson-MacKinnon test of heteroskedasticity|Joint Wald tests|LOWESS of defaults along index|Influence on the coefficients",
        "stara-model; Selection path|Altman's zones of z|Grades of logit",
        "danila; Factors of notched|How the grade moves"
      })
  void eachStudyRanksTheSyntheticPortfolioAndShowsItsMethod(String study, String titles) {
    Section chapter = ModellingSections.of(run(study, "portfolio.csv", "out-of-time")).get(0);
    assertThat(
            Stream.concat(
                chapter
                    .all(dev.assay.reports.document.ReportTable.class)
                    .map(table -> table.title()),
                chapter.all(Plot.class).map(plot -> plot.title())))
        .contains(titles.split("\\|", -1));
  }

  /** The file is synthetic, in the layout of the public one. Only Attr7 bears on the outcome. */
  @Test
  void thePolishSuiteRunsOnAFileOfThatLayout() throws IOException {
    SplitMix random = new SplitMix(1);
    StringBuilder arff = new StringBuilder("@relation synthetic\n");
    IntStream.rangeClosed(1, 64).forEach(j -> arff.append("@attribute Attr" + j + " numeric\n"));
    arff.append("@attribute class {0,1}\n@data\n");
    for (int row = 0; row < 600; row++) {
      int failed = row % 3 == 0 ? 1 : 0;
      for (int j = 1; j <= 64; j++) {
        arff.append(
                random.uniform() < 0.01
                    ? "?"
                    : Decimals.exact(random.normal() / 10 - (j == 7 ? 0.12 * failed : 0)))
            .append(',');
      }
      arff.append(failed).append('\n');
    }
    Files.writeString(folder.resolve("firms.arff"), arff);
    assertThat(
            run("polish", "firms.arff", "out-of-sample")
                .value("coefficient", Address.model("stepwise").variable("Attr7")))
        .isNegative();
  }
}
