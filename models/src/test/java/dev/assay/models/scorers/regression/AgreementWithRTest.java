package dev.assay.models.scorers.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Table;
import dev.assay.models.Firms;
import dev.assay.models.Fits;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The expected values come from tools/reference/modelling.R. */
class AgreementWithRTest {
  @TestFactory
  Stream<DynamicTest> everyFigureAgrees() throws IOException {
    return Arrays.stream(
            Files.readString(Firms.FOLDER.resolve("reference.txt")).split("\n(?=\\{)", -1))
        .map(block -> block.lines().toList())
        .map(lines -> DynamicTest.dynamicTest(lines.get(0), () -> check(lines)));
  }

  private static void check(List<String> lines) {
    Fits.Reported reported = Fits.reported(Firms.TABLE, lines.get(0));
    assertThat(lines).hasSizeGreaterThan(1);
    for (String line : lines.subList(1, lines.size())) {
      String[] parts = line.strip().split(" = ", -1);
      assertThat(reported.get(parts[0]))
          .as(lines.get(0) + " " + parts[0])
          .isCloseTo(Double.parseDouble(parts[1]), withinPercentage(1e-4));
    }
  }

  @Test
  void lowessAgrees() {
    Table expected = Firms.load("lowess.csv");
    double[][] curve =
        Fits.reported(Firms.TABLE, "{type: logit, inputs: [a + z2 / 1000], diagnostics: true}")
            .curves()
            .get("lowess-observed a + z2 / 1000");
    assertThat(curve[0]).containsExactly(expected.numbers(Expression.of("x")), within(1e-12));
    assertThat(curve[1]).containsExactly(expected.numbers(Expression.of("y")), within(1e-6));
  }
}
