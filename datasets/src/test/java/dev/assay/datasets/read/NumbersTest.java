package dev.assay.datasets.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.foundation.Decimals;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  private static final Expression X = Expression.of("x");

  @TempDir Path folder;

  /** A semicolon file whose column x holds these cells, which are given parted by semicolons. */
  private Table column(String cells, String options) {
    return Loads.text(folder, "x;other\n" + cells.replace(";", ";a\n") + ";a\n", options, "x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          0,5;1,234;-12                      | 0.5 1.234 -12
          0.5;1.234;.25;7.                   | 0.5 1.234 0.25 7
          1,234;1,234,567;12                 | 1234 1234567 12
          1,234;0.5                          | 1234 0.5
          1.234;2.500,75;3                   | 1234 2500.75 3
          1 234,5;1\u00a0000;2\u202f000      | 1234.5 1000 2000
          1'234.50;1’000                     | 1234.5 1000
          12,34,567.5;+3                     | 1234567.5 3
          3.5%;0.07 %;0;(1%)                 | 0.035 0.0007 0 -0.01
          1,5E-03;2e2;1e-5;-1,234E+2         | 0.0015 200 0.00001 -123.4
          $1,200.50;($3.00);-$4;$ (5);6      | 1200.5 -3 -4 -5 6
          1.200,50 €;−3 €                    | 1200.5 -3
          12,50 Kč;3,25-                     | 12.5 -3.25
          007;0.1234567890123456789          | 7 0.12345678901234568
          NA;n/a;#N/A;#DIV/0!;NULL;NaN;?;.;;1 | NaN NaN NaN NaN NaN NaN NaN NaN NaN 1
          TRUE;no;Y                          | 1 0 1
          """)
  void aColumnIsReadByItsOwnConvention(String cells, String values) {
    assertThat(column(cells, "").numbers(X))
        .containsExactly(
            Arrays.stream(values.split(" ")).mapToDouble(Double::parseDouble).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.234;5          | data line 2, column x: "1.234" could be 1.234 or 1234, and nothing in the file settles it. Set data.decimal
          0.5;0.25;0,75    | data line 4, column x: "0,75" is not a number with a decimal point
          1%;2%;0.03       | data line 4, column x: "0.03" has no percent sign
          $1;€2            | data line 3, column x: "€2" is not in $
          1;2;see note     | data line 4, column x: "see note" is not a number. Correct it, or list it under data.missing-values.
          n.a.;n.a.;0.5    | "n.a." is not a number
          1;2;Inf          | "Inf" is not a number
          1;2;1e999        | "1e999" is not a number
          1;2;1,23,4       | "1,23,4" is not a number
          1;2;--3          | "--3" is not a number
          1;2;0x10         | "0x10" is not a number
          1;2;3d           | "3d" is not a number
          """)
  void whatCouldBeMisreadIsRefused(String cells, String message) {
    assertThatThrownBy(() -> column(cells, "").column(X)).hasMessageContaining(message);
  }

  @Test
  void theFirstFewOffendersAreShownTogether() {
    assertThatThrownBy(() -> column("1;a;b;c;d;e;f;g", "").numbers(X))
        .hasMessageContainingAll(
            "line 3, column x: \"a\"", "line 7, column x: \"e\"", "And 2 more like these.")
        .hasMessageNotContaining("line 8");
  }

  @Test
  void anAmbiguousColumnFollowsTheRestOfTheFileOrTheSuite() {
    assertThat(Loads.text(folder, "x;y\n1.234;0,5\n", "", "x").numbers(X)).containsExactly(1234);
    assertThat(Loads.text(folder, "x;y\n1.234;0.5\n", "", "x").numbers(X)).containsExactly(1.234);
    assertThat(Loads.text(folder, "x,y\n1.234,1\n", "", "x").numbers(X)).containsExactly(1.234);
    assertThat(column("1.234", "decimal: comma").numbers(X)).containsExactly(1234);
    assertThat(column("1.234", "decimal: comma, columns: {X: {decimal: point}}").numbers(X))
        .containsExactly(1.234);
    assertThatThrownBy(() -> column("1", "columns: {y: {type: text}}"))
        .hasMessageContaining("has no column \"y\"");
  }

  @Test
  void theUsersOwnMissingValuesMatchByTextOrByValue() {
    assertThat(column("-999.00;n.a.;(999);5", "missing-values: [-999, N.A.]").numbers(X))
        .containsExactly(Double.NaN, Double.NaN, Double.NaN, 5);
  }

  @Test
  void namesKeepTheirSpelling() {
    assertThat(
            Loads.labels(
                column("007;7;12345678901234567891;12345678901234567892;1.10;1.1;12E3;-,50", ""),
                "x"))
        .containsExactly(
            "007",
            "7",
            "12345678901234567891",
            "12345678901234567892",
            "1.10",
            "1.1",
            "12E3",
            "-,50");
    assertThat(Loads.labels(column("e\u0301;\u00e9", ""), "x")).containsExactly("\u00e9", "\u00e9");
    assertThat(Loads.labels(column("1.0;2.0;;1", ""), "x")).containsExactly("1", "2", null, "1");
  }

  @Test
  void aColumnDeclaredAsTextKeepsNumbersAndNa() {
    Table table = column("1;2;NA", "columns: {x: {type: text}}");
    assertThat(((TextColumn) table.column(X)).levels()).containsExactly("1", "2", "NA");
  }

  @Test
  void plainNumeralsAreTheDoublesThatJavaParses() {
    Random random = new Random(1);
    String[] cells = new String[20_000];
    Arrays.setAll(
        cells,
        i ->
            i % 2 == 0
                ? Decimals.exact(random.nextGaussian() * Math.pow(10, i % 24 - 8))
                : BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(18))
                    .toPlainString());
    double[] expected = Arrays.stream(cells).mapToDouble(Double::parseDouble).toArray();
    String text = Arrays.stream(cells).collect(Collectors.joining(";"));
    assertThat(column(text, "").numbers(X)).isEqualTo(expected);
    assertThat(column(text.replace('.', ','), "").numbers(X)).isEqualTo(expected);
  }
}
