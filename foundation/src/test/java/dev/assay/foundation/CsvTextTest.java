package dev.assay.foundation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class CsvTextTest {
  @Test
  void separatorsQuotesAndLineBreaksAreQuoted() {
    assertThat(CsvText.line(Arrays.asList("a,b", "5\" disk", "x\ny", "a;=1", null, "plain")))
        .isEqualTo("\"a,b\",\"5\"\" disk\",\"x\ny\",\"a;=1\",,plain\n");
  }

  @Test
  void formulasStayTextAndNumbersStayNumbers() {
    assertThat(
            CsvText.line(
                List.of("=1+1", " @x", "-2+3", "+A1", "-1.5e-3", CsvText.number(Double.NaN))))
        .isEqualTo("'=1+1,' @x,'-2+3,'+A1,-1.5e-3,\n");
  }
}
