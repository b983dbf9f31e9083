package dev.assay.harness.pd.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.assay.harness.Runs;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Results;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of tools/reference/calibration-line.R. */
class CalibrationSlopeMeasuresTest {
  private static final Address ALL = Address.model("m").sample("all");
  private static final String MODEL = "models: [{name: m, type: column, pd: pd}]\n";
  private static final String COUNTS =
      "grade,pd,n,default\nA,0.02,500,45\nA,0.18,500,45\nB,0.025,500,55\nB,0.185,500,55";

  @TempDir Path folder;

  private static double logistic(double z) {
    return 1 / (1 + Math.exp(-z));
  }

  private Results book(double low, double width, double a, double b) {
    StringBuilder csv = new StringBuilder("kind,pd,default");
    for (long i = 0; i < 3000; i++) {
      double u = i * 7919 % 3001 / 3001.0;
      double v = (i * i * 31 + i * 17) % 1009 / 1009.0;
      int outcome = v < logistic(a + b * (u - 0.5)) ? 1 : 0;
      csv.append("\nk" + i % 3 + "," + logistic(low + width * u) + "," + outcome);
    }
    return Runs.run(folder, csv.toString(), "segments: [kind]", MODEL);
  }

  private static void assertLine(Results results, Address at, double... expected) {
    String[] metrics = {"intercept", "intercept.se", "slope", "slope.se"};
    for (int i = 0; i < metrics.length; i++) {
      assertThat(results.value("calibration-" + metrics[i], at))
          .as(metrics[i])
          .isCloseTo(expected[i], within(1e-9 * Math.abs(expected[i])));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-7, 6, -3, 5, 0.6660301768763, 0.06939006662666, 0.7924145203047, 0.05507003371478",
    "-7, 6, -2, -3, 1.312801244475, 0.05902370404314, -0.540206263523, 0.03689617143685",
    "-4, 1, 0, 200, 3.50556354643, 0.03689190608793, 67.59802094965, 5.593589110107",
    "-4, 1e-5, -2, 2, 2.01071762303, 0.05611608072478, 173014.9188752, 20731.6608947",
    "-30, 40, -1, 6, 3.642118185832, 0.1154508879282, 0.1512122314782, 0.005583454081392"
  })
  void theLineAgreesWithGlmHoweverSteepOrFlat(
      double low,
      double width,
      double a,
      double b,
      double intercept,
      double interceptSe,
      double slope,
      double slopeSe) {
    assertLine(book(low, width, a, b), ALL, intercept, interceptSe, slope, slopeSe);
  }

  @Test
  void eachSegmentHasItsOwnLine() {
    Results results = book(-7, 6, -3, 5);
    assertLine(
        results,
        ALL.segment("kind=k0"),
        0.5172656564254,
        0.1248913362516,
        0.7459848659906,
        0.09674423647175);
    assertLine(
        results,
        ALL.segment("kind=k1"),
        0.6503543101726,
        0.1216113501296,
        0.7987455863228,
        0.09704582922757);
  }

  @Test
  void pdsSpreadTooWidelyWithinGradesShowOnlyInTheSlopeOfOwnPds() {
    Results results =
        Runs.run(
            folder, COUNTS, "count: n", "models: [{name: m, type: column, pd: pd, grade: grade}]");
    assertThat(results.value("calibration-slope", ALL)).isCloseTo(0.00557618106146, within(1e-11));
    // The line through two points.
    double overGrades =
        Math.log((0.11 / 0.89) / (0.09 / 0.91)) / Math.log((0.105 / 0.895) / (0.1 / 0.9));
    assertThat(results.value("calibration-slope.grades", ALL)).isCloseTo(overGrades, within(1e-10));
  }

  @Test
  void aPdOfZeroIsLeftOutAndCounted() {
    Results results = Runs.run(folder, COUNTS + "\nA,0,40,2\nA,,70,30", "count: n", MODEL);
    assertThat(results.value("calibration-slope", ALL)).isCloseTo(0.00557618106146, within(1e-11));
    assertThat(results.findings())
        .filteredOn(finding -> finding.code().equals("pd-without-log-odds"))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.severity()).isEqualTo(Finding.Severity.WARNING);
              assertThat(finding.text()).contains("40 here", "For 2 of them");
            });
  }

  @Test
  void separationWithinOneBinLeavesTheSlopeUndefined() {
    Results results =
        Runs.run(folder, "pd,n,default\n0.01,90,0\n0.010001,10,10", "count: n", MODEL);
    assertThat(results.measure("calibration-slope", ALL).orElseThrow().value().isDefined())
        .isFalse();
  }

  @Test
  void cohortsThatAreNotPooledPlayNoPart() {
    String rows =
        "month,pd,n,default\n2020-01,0.1,100,50\n2020-01,0.2,100,1\n2020-02,0.1,100,10\n2020-02,0.2,100,20";
    Results results = Runs.run(folder, rows, "count: n, period: month", MODEL);
    assertThat(results.value("calibration-slope", ALL)).isCloseTo(1, within(1e-10));
  }
}
