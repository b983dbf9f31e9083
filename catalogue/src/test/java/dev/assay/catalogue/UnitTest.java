package dev.assay.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          COUNT   | 5000000000 | 5,000,000,000
          RATE    | 0.0069247  | 0.69%
          RATE    | 0.00003    | 0.0030%
          RATE    | -0.125     | -12.5%
          INDEX   | 0.8885     | 0.889
          INDEX   | -0.0002    | -0.0002
          P_VALUE | 0.04961    | 0.050
          P_VALUE | 1.581e-14  | 1.6e-14
          P_VALUE | 0          | <1e-300
          MONEY   | -1075647.9 | -1,075,648
          MONEY   | 353.776    | 353.8
          NUMBER  | -4.426741  | -4.427
          NUMBER  | 7          | 7
          """)
  void figuresAreRoundedForReading(Unit unit, double value, String shown) {
    assertThat(unit.format(value)).isEqualTo(shown);
  }
}
