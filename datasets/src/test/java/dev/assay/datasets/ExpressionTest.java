package dev.assay.datasets;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.table.DataFrame;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  private static final Table TABLE =
      Table.builder()
          .numbers("x", 2, -7, NaN)
          .numbers("WC/TA", 0.1, 0.2, 0.3)
          .numbers("not paid", 1, 0, 1)
          .text("status", "D", "A", null)
          .text("id", "007", "12345678901234567891", "9")
          .text("date", "31/12/2022", "01/02/2023", "30/06/2023")
          .text("town", "Plzeò", "Brno", "Brno")
          .build();

  private static double[] numbers(String text) {
    return TABLE.numbers(Expression.of(text));
  }

  /** The values are those of Python, with ** for ^. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2 * 3 - 4 / 8         | 6.5
          10 - 3 - 2                | 5
          -2 ^ 2                    | -4
          2 ^ 3 ^ 2                 | 512
          2 ^ -1                    | 0.5
          -7 % 3                    | 2
          7 % -3                    | -2
          -5.5 % 2                  | 0.5
          1e2 + .5                  | 100.5
          not 1 > 2 and 2 >= 2      | 1
          1 == 1 or 1 == 2 and 0    | 1
          min(3, 1, 2) + max(1, 5)  | 6
          sqrt(abs(-16)) + ln(1) + exp(0) | 5
          if(2 != 2, 1, 9)          | 9
          TRUE AND NOT false        | 1
          1 / 0                     | NaN
          ln(0)                     | NaN
          sqrt(-1)                  | NaN
          5 % 0                     | NaN
          1 / (1 / 0)               | NaN
          exp(1000)                 | NaN
          """)
  void formulasHaveTheirUsualValues(String text, double value) {
    assertThat(numbers(text)).containsExactly(value, value, value);
  }

  @Test
  void aMissingOperandGivesMissing() {
    for (String text :
        List.of(
            "x ^ 0",
            "x * 0",
            "x > 0",
            "max(x, 1)",
            "x > 0 or true",
            "not x > 0",
            "if(x > 0, 1, 1)",
            "status != \"D\"")) {
      assertThat(numbers(text)[2]).as(text).isNaN();
    }
  }

  @Test
  void aGapCanBeTestedForAndFilled() {
    assertThat(numbers("is_missing(x) or x > 0")).containsExactly(1, 0, 1);
    assertThat(numbers("x > 0 and not is_missing(x)")).containsExactly(1, 0, 0);
    assertThat(numbers("coalesce(x, 5)")).containsExactly(2, -7, 5);
    assertThat(numbers("coalesce(status, \"D\") == 'D'")).containsExactly(1, 0, 1);
    assertThat(numbers("if(is_missing(x), 0, x)")).containsExactly(2, -7, 0);
    assertThat(TABLE.labels(Expression.of("if(x > 0, id, \"other\")")).text(0)).isEqualTo("007");
  }

  @Test
  void aWholeTextThatNamesAColumnIsThatColumn() {
    assertThat(numbers("WC/TA")).containsExactly(0.1, 0.2, 0.3);
    assertThat(numbers(" Not Paid ")).containsExactly(1, 0, 1);
    assertThat(numbers("`wc/ta` * 10 + X")).containsExactly(3, -5, NaN);
  }

  @Test
  void aRemainderUsesEveryDigitOfALongIdentifier() {
    assertThat(numbers("id % 10")).containsExactly(7, 1, 9);
  }

  @Test
  void datesCompareInTimeOrder() {
    assertThat(numbers("date >= \"2023-02-01\"")).containsExactly(0, 1, 1);
    assertThat(numbers("\"2023Q1\" < date")).containsExactly(0, 0, 1);
    assertThat(numbers("date == \"2023\"")).containsExactly(0, 1, 1);
    assertThat(numbers("year(date)")).containsExactly(2022, 2023, 2023);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          x = 1              | at character 3, "=" has no meaning here. Compare with ==.
          x > 1 & x < 3      | Write "and".
          (x + 1             | found the end where ")" belongs
          1 < x < 3          | comparisons are chained
          log(x)             | there is no function "log"
          if(x, 1)           | if has 2 arguments. Give it 3.
          stats == "D"       | has no column "stats". Did you mean "status"?
          not payed          | has no column
          status == "D       | is never closed
          status == "d"      | though some hold "D". Spell it as the data does.
          town == "Plzeň"    | set data.encoding
          status > "B"       | puts text in order
          status + 1         | row 1, column status: "D" is not a number
          "a" + 1            | has text where a number is needed
          date >= 2023       | compares dates with a number. Write year(date)
          date >= 2023-01-01 | a date needs quotes
          x and true         | row 1, column x: 2 is not a flag
          next(x)            | Set data.id and data.period
          """)
  void aMistakeSaysWhatToDo(String text, String message) {
    assertThatThrownBy(() -> numbers(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void depthHasALimit() {
    assertThat(numbers("x" + " + 2 - 1".repeat(4000))[0]).isEqualTo(4002);
    assertThatThrownBy(() -> numbers("(".repeat(100_000) + "x"))
        .hasMessageContaining("limit of 50 levels");
    assertThatThrownBy(() -> numbers("x" + " * 1".repeat(20_000)))
        .hasMessageContaining("more than 150 operations");
  }

  @Test
  void aDerivedColumnSeesEarlierOnesAndCanBeWrittenOut() {
    Map<String, Expression> derive = new LinkedHashMap<>();
    derive.put("wc", Expression.of("WC/TA"));
    derive.put("x", Expression.of("x - 1"));
    derive.put("ln", Expression.of("x * wc"));
    derive.put("early", Expression.of("late"));
    derive.put("late", Expression.of("1"));
    Table derived =
        DataFrame.of(List.of(DataFrame.source("t", TABLE)), derive).select(new int[] {1, 0});
    Expression expression = Expression.of("ln(2 - ln) - x");
    assertThat(derived.numbers(Expression.of("ln"))).containsExactly(-8 * 0.2, 0.1);
    assertThat(derived.resolved(expression).text())
        .isEqualTo("ln(2 - ((original(`x`) - 1) * `WC/TA`)) - (original(`x`) - 1)");
    assertThat(derived.numbers(derived.resolved(derived.resolved(expression))))
        .containsExactly(derived.numbers(expression));
    assertThat(TABLE.select(new int[] {1, 0}).numbers(derived.resolved(expression)))
        .containsExactly(derived.numbers(expression));
    assertThatThrownBy(() -> derived.numbers(Expression.of("early")))
        .hasMessageContaining("only those above it");
  }
}
