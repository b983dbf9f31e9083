package dev.assay.datasets.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class NumeralsTest {
  @Test
  void numeralsOfEveryLengthReadAsTheJdkReadsThemAndKeepTheirSpelling() {
    Random random = new Random(1);
    for (int whole = 1; whole <= 9; whole++) {
      for (int decimals = 0; whole + decimals <= 15; decimals++) {
        for (String after : List.of(";7", "\n12", "x", "é", ".5", " 3")) {
          String digits =
              random
                  .ints(whole + decimals, 1, 10)
                  .mapToObj(Integer::toString)
                  .collect(Collectors.joining());
          String sign = random.nextBoolean() ? "-" : "";
          String text =
              sign
                  + digits.substring(0, whole)
                  + (decimals == 0 ? "" : "." + digits.substring(whole));
          if (decimals > 0 || !after.startsWith(".")) {
            assertReads(text, after);
            assertReads(text.replace('.', ','), after);
          }
        }
      }
    }
  }

  private static void assertReads(String text, String after) {
    byte[] bytes = (text + after + "9".repeat(20)).getBytes(StandardCharsets.UTF_8);
    RawCells cells = new RawCells(1);
    assertThat(cells.numeral(0, bytes, 0, bytes.length, true))
        .as(text + after)
        .isEqualTo(text.length());
    assertThat(cells.values[0]).as(text).isEqualTo(Double.parseDouble(text.replace(',', '.')));
    assertThat(cells.spelling(0)).isEqualTo(text);
  }
}
