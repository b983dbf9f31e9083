package dev.assay.models.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.assay.datasets.InputException;
import dev.assay.datasets.Progress;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.target.Portfolio;
import dev.assay.datasets.target.PortfolioSource;
import dev.assay.foundation.parts.Parts;
import dev.assay.models.Firms;
import dev.assay.models.Fits;
import dev.assay.models.fitted.InputWarningCounts;
import dev.assay.models.fitted.PortableModel;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.prediction.Ratings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartsFitTest {
  @TempDir Path folder;

  private Portfolio portfolio(Candidates models, List<String> lines, int from, int to)
      throws IOException {
    Files.write(
        folder.resolve("part.csv"),
        Stream.concat(Stream.of(lines.get(0)), lines.subList(from, to).stream()).toList());
    Setting suite =
        Setting.parse(
            "{data: {file: part.csv, default: d}, samples: {out-of-time: z2 > 0.8}}",
            "suite.yaml",
            folder);
    return PortfolioSource.read(suite.get("data"), suite.get("samples"))
        .load(models.needs(), Progress.SILENT);
  }

  private static RatingSystem sent(RatingSystem system) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(system.portable());
    }
    return (RatingSystem)
        ((PortableModel<?>)
                new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
            .open();
  }

  /** The level "Late" is in one held-out row of the last part, and nowhere else. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: column, pd: z2}",
        "{type: column, score: h, riskier: lower, scale: {grades: 3, pd: cohort}}",
        "{type: column, pd: z2, grade: g}",
        "{type: column, grade: 'if(a > 0, \"B\", \"A\")', scale: {grades: [A, B], pd: cohort}}",
        "{type: scorecard, link: logit, factors: [{value: a, coefficient: 1}, {value: g, points: {Zinc: 1, mining: 0}}]}",
        "{type: saved, file: logit.json}",
        "{type: saved, file: grades.json}",
        "{type: saved, file: segments.json}",
        "{type: saved, file: overlay.json}"
      })
  void partsGiveTheRatingsAndFindingsOfTheWhole(String model) throws Exception {
    Candidates models = Fits.read("models: [" + model + "]", Firms.FOLDER.resolve("format-1"));
    List<String> lines = new ArrayList<>(Files.readAllLines(Firms.FOLDER.resolve("firms.csv")));
    lines.add("0,1,0,0,0.9,Late,1,0,,0");
    Portfolio whole = portfolio(models, lines, 1, 602);
    List<Portfolio> parts =
        List.of(
            portfolio(models, lines, 1, 50),
            portfolio(models, lines, 50, 400),
            portfolio(models, lines, 400, 602));
    RatingSystem local =
        Fits.system(models.fit(whole, whole.samples().get(0).rows(), Progress.SILENT).get(0));
    RatingSystem spread =
        Fits.system(models.fit(Parts.of(parts), parts.get(0), Progress.SILENT).get(0));
    RatingSystem there = sent(spread);

    Ratings expected = local.rate(whole.table());
    assertThat(spread.rate(whole.table().select(new int[0])).gradeNames())
        .isEqualTo(expected.gradeNames());
    assertThat(there.fittedHere()).isEqualTo(local.fittedHere());
    int row = 0;
    for (Portfolio part : parts) {
      Ratings ratings = there.rate(part.table());
      for (int own = 0; own < part.table().rows(); own++, row++) {
        assertThat(ratings.grades()[own]).isEqualTo(expected.grades()[row]);
        if (ratings.grades()[own] != Ratings.UNSCORED) {
          assertThat(ratings.assignedPd(own)).isCloseTo(expected.assignedPd(row), within(1e-12));
        }
      }
    }
    Fits.Reported wanted = Fits.reported(local, whole.table());
    Fits.Reported reported = Fits.Reported.empty();
    spread.describe(
        parts.stream()
            .map(part -> there.countInputWarnings(part.table(), part.outcomes()))
            .reduce(InputWarningCounts::plus)
            .orElseThrow(),
        reported);
    assertThat(reported.texts()).isEqualTo(wanted.texts());
    assertThat(reported.figures().keySet()).isEqualTo(wanted.figures().keySet());
    reported
        .figures()
        .forEach((key, value) -> assertThat(value).isCloseTo(wanted.get(key), within(1e-12)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{type: logit, inputs: [a]} | models[1].type: a distributed run takes column, saved and scorecard models, not logit",
        "{type: column, pd: p, calibrate: 0.01} | models[1].calibrate: a distributed run does not calibrate",
        "{type: column, pd: p, scale: {method: k-means}} | not k-means"
      })
  void whatNeedsAllRowsTogetherIsRefusedByName(String model, String message) {
    assertThatThrownBy(Fits.read("models: [" + model + "]", folder)::requireDistributable)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
