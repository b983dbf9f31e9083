package dev.assay.harness.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.assay.harness.Runs;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Results;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Quantiles collapse where most observations share a value. */
class SharedValuesTest {
  private static final Address MODEL = Address.model("m");
  private static final Address LATER = MODEL.sample("out-of-time");

  /** From shares of 96% and 4% to 40% and 60%. */
  private static final double SHIFT = 0.56 * Math.log(0.96 / 0.4) + 0.56 * Math.log(0.6 / 0.04);

  @TempDir Path folder;

  /** The common value is the riskier, so that its grade also holds the rare one. */
  private Results flag(String common, String rare, String model) {
    String rows =
        "year,x,z,n,default\n2023,C,0,480,40\n2023,C,1,480,56\n2023,R,0,20,1\n2023,R,1,20,1\n"
            + "2024,C,0,400,40\n2024,R,1,600,30";
    return Runs.run(
        folder,
        rows.replace("C", common).replace("R", rare),
        "count: n, period: year",
        "samples: {out-of-time: year == 2024}\nmodels: [{name: m, " + model + "}]");
  }

  private static List<String> codes(Results results) {
    return results.findings().stream().map(Finding::code).toList();
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "0, 1", "0, -1", "-0.0, -3", "-5, -7", "1000000, 999999.5"})
  void theCsiSeesAMoveAwayFromTheCommonValueInEitherDirection(String common, String rare) {
    Results results = flag(common, rare, "type: logit, inputs: [x]");
    assertThat(results.value("csi", LATER.variable("x"))).isCloseTo(SHIFT, within(1e-12));
    assertThat(results.value("representativeness.csi", MODEL.period("2024").variable("x")))
        .isCloseTo(SHIFT, within(1e-12));
    assertThat(codes(results).contains("shared-value-bin"))
        .isEqualTo(Double.parseDouble(rare) < Double.parseDouble(common));
  }

  @ParameterizedTest
  @CsvSource({"mean", "cohort"})
  void aShiftInsideAMergedGradeIsMeasuredAndNamed(String pd) {
    Results results = flag("1", "0", "type: logit, inputs: [x], scale: {pd: " + pd + "}");
    assertThat(results.value("psi", LATER)).isZero();
    assertThat(results.value("psi.scores", LATER)).isCloseTo(SHIFT, within(1e-12));
    assertThat(results.value("representativeness.psi.scores", MODEL.period("2024")))
        .isCloseTo(SHIFT, within(1e-12));
    assertThat(codes(results)).contains("shift-within-grade");
  }

  @Test
  void theAdvisedScaleShowsTheShift() {
    Results results = flag("1", "0", "type: logit, inputs: [x], scale: {method: k-means}");
    assertThat(results.value("psi", LATER)).isCloseTo(SHIFT, within(1e-12));
    assertThat(codes(results)).doesNotContain("shift-within-grade");
  }

  @Test
  void aFlagHasTheSameInformationValueAndWeightsWhicheverValueIsCommon() {
    double good = 38.0 / 902;
    double bad = 2.0 / 98;
    double value = (good - bad) * (Math.log(good / bad) - Math.log((1 - good) / (1 - bad)));
    String model = "type: logit, inputs: [x], screen: true, woe: {min-share: 0.01}";
    for (Results results : List.of(flag("1", "0", model), flag("0", "1", model))) {
      assertThat(results.value("input.information-value", MODEL.variable("x")))
          .isCloseTo(value, within(1e-12));
      // One input's own weights of evidence are its log-odds, but for the sign.
      assertThat(results.value("coefficient", MODEL.variable("x"))).isCloseTo(-1, within(1e-8));
    }
  }

  @Test
  void aFlagThatWinsorisingFlattensIsNamedThoughItIsDropped() {
    String model = "type: logit, inputs: [x, z], winsorize: 0.05, screen: {vif: 5}";
    assertThat(codes(flag("0", "1", model))).containsOnlyOnce("input-flattened");
  }

  @ParameterizedTest
  @CsvSource({"winsorize: 0.05", "woe: true"})
  void theAdviceForAFlattenedFlagKeepsIt(String preparation) {
    String model = "type: logit, inputs: [x], " + preparation;
    assertThat(flag("0", "1", model).outline().models().get(0).failure()).contains("categorical");
    assertThat(flag("0", "1", model + ", categorical: [x]").value("auc", MODEL.sample("in-sample")))
        .isCloseTo(0.5 + (38.0 / 902 - 2.0 / 98) / 2, within(1e-12));
  }
}
