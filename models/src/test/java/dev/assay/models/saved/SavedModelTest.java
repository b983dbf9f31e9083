package dev.assay.models.saved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.assay.datasets.InputException;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Progress;
import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.table.RowSelection;
import dev.assay.models.Firms;
import dev.assay.models.Fits;
import dev.assay.models.fit.Candidates;
import dev.assay.models.fit.FitAttempt;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.prediction.Ratings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SavedModelTest {
  private static final Path FIXTURES = Firms.FOLDER.resolve("format-1");

  @TempDir Path folder;

  private static List<FitAttempt> everyKind() throws IOException {
    return Fits.read(Files.readString(FIXTURES.resolve("models.yaml")), FIXTURES)
        .fit(Firms.TABLE, Fits.outcomes(Firms.TABLE), Progress.SILENT);
  }

  @ParameterizedTest
  @MethodSource("everyKind")
  void aLoadedModelScoresToTheSameBitsAndSavesTheSameAgain(FitAttempt attempt) throws IOException {
    RatingSystem fitted = Fits.system(attempt);
    String json = fitted.json().orElseThrow();
    Files.writeString(folder.resolve("m.json"), json);
    Candidates saved = Fits.read("models: [{type: saved, file: m.json}]", folder);
    RatingSystem loaded =
        Fits.system(
            saved.fit(Firms.TABLE.select(new int[0]), Outcomes.of(), Progress.SILENT).get(0));
    assertThat(Firms.spell(loaded.rate(Firms.TABLE)))
        .isEqualTo(Firms.spell(fitted.rate(Firms.TABLE)));
    assertThat(loaded.json().orElseThrow()).endsWith(json.substring(json.indexOf("\"system\"")));
    assertThat(loaded.fittedHere()).isFalse();
    assertThat(saved.inputs()).extracting(InputFile::name).containsExactly("m.json");
    Fits.reported(loaded, Firms.TABLE);
  }

  /** The fixtures were written by the first release, and must never be written again. */
  @ParameterizedTest
  @MethodSource("everyKind")
  void aFileOfFormatOneStillScoresAsItsModelDoes(FitAttempt attempt) {
    Ratings old = SavedModel.read(FIXTURES.resolve(attempt.name() + ".json")).rate(Firms.TABLE);
    Ratings now = Fits.system(attempt).rate(Firms.TABLE);
    assertThat(Firms.grades(old)).isEqualTo(Firms.grades(now));
    for (int row : RowSelection.where(600, each -> now.grades()[each] != Ratings.UNSCORED)) {
      assertThat(old.risks()[row]).isCloseTo(now.risks()[row], within(1e-8));
      if (now.hasPds()) {
        assertThat(old.pd(row)).isCloseTo(now.pd(row), within(1e-8));
        assertThat(old.assignedPd(row)).isCloseTo(now.assignedPd(row), within(1e-8));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"format\": 1 | \"format\": 2 | format 2 is newer than this release reads (1). Upgrade Assay.",
        "\"system\" | \"measures\" | this is not a saved model",
        "\"equation\" | \"java.lang.Runtime\" | \"java.lang.Runtime\" is not known",
        "\"g=Zinc\" | \"g=Tin\" | unknown key \"g=Tin\"",
        "\"link\": | \"link\" | this is not valid JSON"
      })
  void aNewerOrDamagedFileIsRefused(String text, String replacement, String message)
      throws IOException {
    String json = Files.readString(FIXTURES.resolve("logit.json")).replace(text, replacement);
    assertThatThrownBy(() -> SavedModel.parse(json, "m.json"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("m.json", message);
  }
}
