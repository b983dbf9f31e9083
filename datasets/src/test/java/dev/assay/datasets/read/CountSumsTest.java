package dev.assay.datasets.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.datasets.InputException;
import dev.assay.datasets.read.request.Detection;
import dev.assay.datasets.read.request.ReadOptions;
import dev.assay.datasets.read.request.ReadResult;
import dev.assay.datasets.settings.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountSumsTest {
  private static final String FIVE =
      "A,.002,1000,2/B,.008,1100,9/C,.02,900,18/E,.06,1000,61/F,.15,800,118/";

  @TempDir Path folder;

  /** The rows that are read and whether with a warning, or else "asks". */
  private String decision(String rows, String more, String... used) throws IOException {
    Path file = Files.writeString(folder.resolve("data"), rows.replace('/', '\n'));
    Setting keys = Setting.parse("{count: n, default: d, " + more + "}", "suite.yaml", folder);
    try {
      ReadResult reading = DataReaders.read(file, "data", new ReadOptions(keys), Set.of(used));
      boolean warns =
          reading.detections().stream()
              .anyMatch(found -> found.basis() == Detection.Basis.DOUBTFUL);
      return reading.source().rows() + (warns ? " warns" : "");
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("data.footer-rows");
      return "asks";
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        FIVE + "Performing,.0435,4800,208/D,1,150,150 | '' | 6",
        "Performing,.0435,4800,208/" + FIVE + "D,1,150,150 | '' | 6",
        FIVE + "Total performing,,4800,208/D,1,150,150/Total,,4950,358 | '' | 6",
        FIVE + "Performing,.044,4800,208/D,1,150,150/Total,.07,4950,358 | footer-rows: 1 | 6",
        FIVE + "Performing,.0435,4800,208/D,1,150,150 | keep: g != \"A\" | 7 warns",
        FIVE + "Performing,.0435,4800,208/D,1,150,150 | footer-rows: 0 | 7 warns",
        "A,.015,1000,15/B,.02,1000,20/Prime,.0175,2000,35/C,.03,1000,30/E,.04,1000,40 | '' | 5 warns",
        "A,.01,100,1/B,.011,200,2/C,.012,300,3/E,.04,150,7/F,.1,70,9 | '' | 5"
      })
  void aSubtotalAmongTheDataGoesOnlyIfChanceCannotExplainIt(
      String rows, String more, String expected) throws IOException {
    assertThat(decision("g,pd,n,d/" + rows, more, "g", "pd", "n", "d")).isEqualTo(expected);
  }

  @Test
  void aBlockOfTotalsGoesInAnyOrderAndPlainTablesStayWhole() throws IOException {
    Random random = new Random(3);
    int warned = 0;
    for (int trial = 0; trial < 300; trial++) {
      List<String> rows = new ArrayList<>();
      List<String> totals = new ArrayList<>();
      int step = trial % 2 == 0 ? 1 : 50;
      for (int grade = 0; grade < 5; grade++) {
        int obligors = 0;
        int defaults = 0;
        for (int segment = 0; segment < 3; segment++) {
          int n = step * (1 + random.nextInt(1000 / step));
          int d = random.nextInt(1 + n * grade / 20);
          rows.add("S" + segment + ",G" + grade + "," + n + "," + d);
          obligors += n;
          defaults += d;
        }
        totals.add("Group,G" + grade + "," + obligors + "," + defaults);
      }
      String plain = decision("s,g,n,d/" + String.join("/", rows), "", "s", "g", "n", "d");
      assertThat(plain).as("%s", rows).startsWith("15");
      warned += plain.endsWith("warns") ? 1 : 0;
      rows.addAll(totals);
      Collections.shuffle(rows, random);
      String text = "s,g,n,d/" + String.join("/", rows);
      assertThat(decision(text, "", "s", "g", "n", "d")).as(text).startsWith("15");
      assertThat(decision(text, "", "g", "n", "d")).as(text).isNotEqualTo("20");
    }
    assertThat(warned).isLessThan(6);
  }
}
