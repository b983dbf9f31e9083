package dev.assay.harness.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.InputException;
import dev.assay.harness.Runs;
import dev.assay.harness.Suite;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Results;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OneYearPdsTest {
  private static final String ROWS = "t,pd,default\n1,0.01,0\n1,0.05,1\n1,0.02,0";
  private static final String COLUMN = "models: [{name: m, type: column, pd: pd}]\n";
  private static final String SAVED = "models: [{name: m, type: saved, file: m.json}]\n";
  private static final String IRB = "capital: {regimes: [crr3], ead: 1}";

  @TempDir Path folder;

  private static List<Measure> rwa(Results results) {
    return results.measures().stream().filter(measure -> measure.metric().equals("rwa")).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 years    | [crr3]                                                  | IRB formula takes one-year PDs, but the horizon is 36 months
          6 months   | [basel1, crr]                                           | the horizon is 6 months
          12 periods | [crr3]                                                  | "periods-per-year: 12" under capital
          12 periods | [crr3], periods-per-year: 4                             | 12 periods, of which a year has 4
          2 years    | [crr3], approaches: [standardised], rating-from-pd: true | rating-from-pd takes one-year PDs
          """)
  void anotherHorizonIsRefusedBeforeAnyDataIsRead(String horizon, String capital, String message) {
    String suite =
        "format: 1\ndata: {file: absent.csv, period: t, default: d, horizon: %s}\n%scapital: {ead: 1, regimes: %s}"
            .formatted(horizon, COLUMN, capital);
    assertThatThrownBy(() -> Suite.parse(suite, folder))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("data.horizon", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4 quarters | [crr3]
          12 periods | [crr3], periods-per-year: 12
          3 years    | [crr3], approaches: [standardised]
          3 years    | [crr3], approaches: [standardised], rating-from-pd: {A: 0.01, B: 0.3}
          3 years    | [basel1]
          """)
  void aYearByAnyNameAndRulesThatTakeNoOneYearPdGiveTheUsualCapital(
      String horizon, String capital) {
    String rest = COLUMN + "capital: {ead: 1, regimes: " + capital + "}";
    assertThat(rwa(Runs.run(folder, ROWS, "period: t, horizon: " + horizon, rest)))
        .isNotEmpty()
        .isEqualTo(rwa(Runs.run(folder, ROWS, "period: t", rest)));
  }

  private void save(String horizon) throws IOException {
    Files.writeString(
        folder.resolve("m.json"),
        """
        {"format": 1, %s "system": {"kind": "scaled", "scorer": {"kind": "column", "pd": "pd"},
          "grades": [{"name": "1", "up-to": 0.03, "pd": 0.01}, {"name": "2", "pd": 0.05}]}}
        """
            .formatted(horizon));
  }

  @Test
  void aSavedModelBringsItsOwnHorizonUntilItIsCalibrated() throws IOException {
    save("\"horizon\": \"36 months\",");
    assertThatThrownBy(() -> Runs.suite(folder, ROWS, "", SAVED + IRB))
        .hasMessageContaining("one-year PDs, but those of model m cover 36 months");
    assertThat(Runs.run(folder, ROWS, "", SAVED).findings())
        .extracting(Finding::code)
        .contains("other-horizon");
    Results calibrated = Runs.run(folder, ROWS, "", SAVED.replace("}", ", calibrate: 0.01}") + IRB);
    assertThat(rwa(calibrated)).isNotEmpty();
    assertThat(calibrated.findings()).extracting(Finding::code).doesNotContain("other-horizon");
  }

  @Test
  void aModelIsSavedWithItsHorizonAndKeepsItWhenSavedAgain() throws IOException {
    for (String data : List.of("period: t, horizon: 3 years", "")) {
      Results results = Runs.run(folder, ROWS, data, data.isEmpty() ? SAVED : COLUMN);
      try (Writer out = Files.newBufferedWriter(folder.resolve("m.json"))) {
        results.evidence().attachments().get(0).content().writeTo(out);
      }
      assertThatThrownBy(() -> Runs.suite(folder, ROWS, "", SAVED + IRB))
          .hasMessageContaining("those of model m cover 36 months");
    }
  }

  @Test
  void aSavedModelThatStatesNoHorizonIsTakenOnTrustWithANote() throws IOException {
    save("");
    assertThat(Runs.run(folder, ROWS, "", SAVED + IRB).findings())
        .extracting(Finding::code)
        .contains("capital-horizon-not-stated");
  }
}
