package dev.assay.datasets.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.datasets.InputException;
import dev.assay.datasets.population.DataFile;
import dev.assay.datasets.read.detect.TotalsDetector;
import dev.assay.datasets.read.request.Detection;
import dev.assay.datasets.read.request.ReadOptions;
import dev.assay.datasets.read.request.ReadResult;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TotalsDetectorTest {
  private static final String GRADES = "g,pd,n,d/A,0.01,100,1/B,0.02,100,3/C,0.05,50,4/D,0.2,20,5/";
  private static final String FIRMS =
      "name,id,pd,bad/A,11,0.01,0/B,12,0.02,1/C,13,0.06,1/D,14,0.03,1/";
  private static final String SEGMENTS =
      "s,pd,n,d/Big,0.002,4000,7/Big,0.01,2500,27/%s,0.0051,6500,34/"
          + "SME,0.002,3000,8/SME,0.01,2000,25/%s,0.0052,5000,33/";

  @TempDir Path folder;

  /** The rows that are read and whether with a warning, or else "asks". */
  private static String decision(Supplier<DataFile.Loaded> load) {
    try {
      DataFile.Loaded loaded = load.get();
      boolean warns =
          loaded.detections().stream().anyMatch(found -> found.basis() == Detection.Basis.DOUBTFUL);
      return loaded.table().rows() + (warns ? " warns" : "");
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("data.footer-rows");
      return "asks";
    }
  }

  private String decision(String rows, String options, String used) {
    byte[] bytes = rows.replace('/', '\n').getBytes(StandardCharsets.UTF_8);
    return decision(() -> Loads.bytes(folder, bytes, options, used.split(" ", -1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        GRADES + "Total,0.03,270,13             | g pd n d  | 4",
        GRADES + "All,,270,13                   | pd n d    | 4",
        GRADES + "All,0.3,30,9                  | g pd n d  | 5",
        GRADES + ",,270,13                      | g pd n d  | 4",
        GRADES + "Book,0.03,270,13              | g pd n d  | asks",
        GRADES + ",0.03,270,13                  | pd n d    | asks",
        GRADES + "Total,0.03,300,15             | pd n d    | asks",
        GRADES + "Total,,270,13/Mean,,67.5,3.25 | pd n d    | 4",
        GRADES + ",0.03,270,13/,0.07,67.5,3.25  | pd n d    | asks",
        GRADES + ",0.03,68,3                    | g pd n d  | 5",
        GRADES + "E,0.5,30,13                   | g pd n d  | 5",
        GRADES + "Average,0.07,60,2             | g pd n d  | 5",
        FIRMS + "Total,,,3                      | id pd bad | 4",
        FIRMS + "Average,,0.03,0.75             | id pd bad | 4",
        FIRMS + "Total,15,0.03,1                | id pd bad | 5 warns",
        FIRMS + "Total,15,,1                    | id pd bad | 5 warns",
        FIRMS + "Total Energies,15,0.03,1       | id pd bad | 5",
        FIRMS + "Total,15,0.03,1/Total,,,4      | id pd bad | 5 warns",
        FIRMS + ",10,0.03,1                     | id pd bad | 5",
        FIRMS + "(4 rows affected)              | id pd bad | 4",
        "n,d/10,1/20,2/30,3                     | n d       | 3 warns",
        "g,pd,n,d/Good,0.01,90,1/Average,0.02,200,3/Poor,0.03,50,2 | g pd n d | 3"
      })
  void aRowIsLeftOutOnlyOnProofWhateverColumnIsAdded(String rows, String used, String expected) {
    assertThat(decision(rows, "", used)).isEqualTo(expected);
    for (String cell : List.of("", "x", "7")) {
      String wider = "unused," + rows.replace("/", "/" + cell + ",");
      assertThat(decision(wider, "", used)).as(wider).isEqualTo(expected);
    }
  }

  @Test
  void subtotalsGoIfLabelledAndAreQueriedIfNot() {
    String labelled = SEGMENTS.formatted("Big Total", "SME Total");
    assertThat(decision(labelled, "", "pd n d")).isEqualTo("4");
    assertThat(decision(labelled + "Grand Total,,11500,67", "", "pd n d")).isEqualTo("4");
    assertThat(decision(SEGMENTS.formatted("Total", "Total") + "Total,,11500,67", "", "pd n d"))
        .isEqualTo("4");
    assertThat(decision(SEGMENTS.formatted("Big", "SME"), "", "pd n d")).isEqualTo("asks");
    String terms = "months,pd/" + "12,0.012/24,0.024/36,0.036/".repeat(7);
    assertThat(decision(terms, "", "months pd")).isEqualTo("21");
  }

  @Test
  void aDeclaredFooterThatLooksWrongIsObeyedWithAWarning() {
    assertThat(decision(GRADES + "Total,,270,13/Source: us", "footer-rows: 1", "n d"))
        .isEqualTo("4");
    assertThat(decision(GRADES + "Total,,270,13", "footer-rows: 1", "n d")).isEqualTo("4");
    assertThat(decision(GRADES + "Total,,270,13", "footer-rows: 0", "n d")).isEqualTo("5 warns");
    assertThat(decision(GRADES, "footer-rows: 1", "n d")).isEqualTo("3 warns");
  }

  @Test
  void rowsAboveTheHeaderOrBetweenStrayQuotesAreNotLostInSilence() {
    assertThat(decision("A,0.1,0/name,pd,bad/B,0.2,1", "", "pd bad")).isEqualTo("1 warns");
    assertThat(decision("Year,2024/name,pd,bad/B,0.2,1", "", "pd bad")).isEqualTo("1");
    assertThat(decision("pd,name,bad/0.1,A,0/0.2,\",1/0.3,\",0", "", "pd bad"))
        .isEqualTo("2 warns");
    assertThat(decision("pd,name,bad/0.1,A,0/0.2,\"B/C\",1", "", "pd bad")).isEqualTo("2");
  }

  @Test
  void movingRowsAndAddingAColumnLosesNoDataAndCountsNoTotal() {
    Random random = new Random(12);
    List<String> marks = List.of("", "Good", "Average", "All", "12");
    for (int trial = 0; trial < 400; trial++) {
      boolean counted = trial % 2 == 0;
      int size = counted ? 5 + random.nextInt(15) : 30 + random.nextInt(100);
      List<String> rows = new ArrayList<>();
      long obligors = 0;
      long defaults = 0;
      for (int row = 0; row < size; row++) {
        int n = counted ? 50 + random.nextInt(3000) : 40_012_000 + row;
        int d = counted ? 1 + random.nextInt(40) : row % 7 == 0 ? 1 : 0;
        obligors += n;
        defaults += d;
        rows.add(",0.0" + (1 + random.nextInt(9)) + "," + n + "," + d + "," + (2023 + row % 2));
      }
      if (trial % 4 < 2) {
        rows.add("Total,," + (counted ? obligors : "") + "," + defaults + ",");
      }
      Collections.shuffle(rows, random);
      rows.replaceAll(row -> marks.get(random.nextInt(marks.size())) + "," + row);
      String text = "mark,name,pd,n,d,year/" + String.join("/", rows);
      assertThat(decision(text, "", "pd n d year")).as(text).isEqualTo("" + size);
    }
  }

  @Test
  void aLongFileLosesItsTotalAndNothingElse() {
    String rows = "name,pd,bad/" + "A,0.01,0/B,0.03,1/".repeat(TotalsDetector.SEARCHED);
    assertThat(decision(rows + "Total,0.02,10000", "", "pd bad")).isEqualTo("20000");
    assertThat(decision(rows + ",0.02,1", "", "pd bad")).isEqualTo("20001");
  }

  @ParameterizedTest
  @CsvSource({"parquet", "json", "arff"})
  void everyFormatAccountsForItsTotals(String format) throws IOException, SQLException {
    Path file = folder.resolve("data");
    if (format.equals("parquet")) {
      try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
          Statement statement = database.createStatement()) {
        statement.execute(
            "COPY (FROM (VALUES ('A', 10, 1, [1]), ('B', 20, 2, [2]), ('Total', 30, 3, NULL)) t(g, n, d, l))"
                + " TO '"
                + file
                + "' (FORMAT parquet)");
      }
    } else {
      Files.writeString(
          file,
          format.equals("json")
              ? """
                {"g": "A", "n": 10, "d": 1}
                {"g": "B", "n": 20, "d": 2}
                {"g": "Total", "n": 30, "d": 3}
                """
              : """
                @relation r
                @attribute g string
                @attribute n numeric
                @attribute d numeric
                @data
                A,10,1
                B,20,2
                Total,30,3
                """);
    }
    ReadResult reading = DataReaders.read(file, "data", ReadOptions.none(), Set.of("n", "d"));
    assertThat(reading.source().rows()).isEqualTo(2);
    assertThat(reading.skipped()).containsExactly(new ReadResult.Skipped("totals", 1));
    assertThat(Loads.file(folder, "footer-rows: 2", "n", "d").table().rows()).isEqualTo(1);
  }
}
