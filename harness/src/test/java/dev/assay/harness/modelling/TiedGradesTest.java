package dev.assay.harness.modelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.InputException;
import dev.assay.harness.Runs;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TiedGradesTest {
  private static final String MODEL = "models: [{name: m, type: column, pd: pd, grade: grade}]\n";

  /** It lies on a boundary of rounding to ten digits, and its means differ in their last bits. */
  private static final String FLOOR = "0.00031234567895";

  @TempDir Path folder;

  /** The first three grades share a PD, and each later one is riskier. */
  private Results run(String grades, long seed, String rest) {
    List<String> rows = new ArrayList<>();
    String[] names = grades.split(" ", -1);
    for (int i = 0; i < names.length; i++) {
      String row = names[i] + "," + (i < 3 ? FLOOR : "0.0" + i) + ",0";
      rows.addAll(Collections.nCopies(3 + 17 * ((i + (int) seed) % 4), row));
    }
    Collections.shuffle(rows, new Random(seed));
    return Runs.run(folder, "grade,pd,default\n" + String.join("\n", rows), "", rest);
  }

  private static String order(Results results) {
    return String.join(" ", results.outline().models().get(0).grades());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AAA AA A BBB BB", "AA+ AA AA- A+ watch", "Aaa Aa1 A3 Baa1", "AAA AA A", "8 9 10 11 12",
        "11 10 9 8 7", "R9 R10 R11 R12 last", "R-11 R-10 R-9 R-8", "-1 0 1 2", "1.5 2 2.5 3"
      })
  void agencyRatingsAndNumbersKeepTheirOrderWhateverTheRows(String grades) {
    for (long seed = 0; seed < 4; seed++) {
      Results results = run(grades, seed, MODEL);
      assertThat(order(results)).isEqualTo(grades);
      assertThat(results.findings()).extracting(Finding::code).contains("tied-grades");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "prime good fair weak",
        "1 2 3",
        "4 5 6 1 9",
        "A B C",
        "A B C D E",
        "B BB BBB A AA",
        "AAA AA Aa2 B",
        "1 2 top 4"
      })
  void anyOtherTieIsRefusedUntilTheScaleIsListed(String grades) {
    assertThatThrownBy(() -> run(grades, 1, MODEL))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("have the same mean PD", "scale: {grades:");
    String scale = "scale: {grades: [" + grades.replace(" ", ", ") + "]}";
    assertThat(order(run(grades, 1, MODEL + scale))).isEqualTo(grades);
  }

  @Test
  void scoresThatCancelButForRoundingAreTied() {
    String rows = "grade,s,default\n2,0.1,0\n2,0.2,0\n2,-0.3,0\n3,0,0\n4,1,1";
    String model = "models: [{type: column, score: s, riskier: higher, grade: grade}]";
    assertThat(order(Runs.run(folder, rows, "", model))).isEqualTo("2 3 4");
  }

  private Results saved(String grades, String first, String second, String third)
      throws IOException {
    Files.writeString(
        folder.resolve("m.json"),
        """
        {"format": 1, "system": {"kind": "given-grades", "pd": "pd", "grade": "grade",
          "order": "by-mean", "grades": [{"name": "%s", "pd": 0.001}, {"name": "%s", "pd": 0.001},
          {"name": "%s", "pd": 0.001}]}}
        """
            .formatted(first, second, third));
    return run(grades, 1, "models: [{type: saved, file: m.json}]");
  }

  @Test
  void aSavedOrderIsCorrectedWhereNamesAllowAndElseKeptWithAWarning() throws IOException {
    assertThat(order(saved("AAA AA A", "A", "AA", "AAA"))).isEqualTo("AAA AA A");
    Results kept = saved("x y z", "y", "z", "x");
    assertThat(order(kept)).isEqualTo("y z x");
    assertThat(kept.findings()).extracting(Finding::code).contains("tied-grades-unordered");
  }
}
