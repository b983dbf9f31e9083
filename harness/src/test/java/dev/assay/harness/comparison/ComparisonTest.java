package dev.assay.harness.comparison;

import static dev.assay.harness.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.assay.foundation.Decimals;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Results;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
  private static final String PANEL = "id: id, period: year";
  private static final String LOGIT =
      "models: [{name: m, type: logit, inputs: [x]}, {name: n, type: logit, inputs: [noise]}]\n";

  @TempDir Path folder;

  /** 300 obligors over four years. If {@code cloned}, an obligor's four rows are identical. */
  private static String panel(boolean cloned) {
    Random random = new Random(3);
    StringBuilder csv = new StringBuilder("id,year,x,noise,default\n");
    for (int id = 0; id < 300; id++) {
      String row = "";
      for (int year = 2020; year < 2024; year++) {
        if (!cloned || year == 2020) {
          double x = random.nextGaussian();
          boolean defaulted = random.nextDouble() < 1 / (1 + Math.exp(1.5 - x));
          row =
              Decimals.exact(x)
                  + ","
                  + Decimals.exact(random.nextGaussian())
                  + ","
                  + (defaulted ? 1 : 0);
        }
        csv.append(id).append(',').append(year).append(',').append(row).append('\n');
      }
    }
    return csv.toString();
  }

  @Test
  void aModelTestedOnItsOwnRowsIsWarnedOf() {
    assertThat(run(folder, panel(false), PANEL, LOGIT).findings())
        .extracting(Finding::code)
        .contains("nothing-held-out");
    assertThat(
            run(folder, panel(false), PANEL, LOGIT + "samples: {out-of-time: year > 2022}")
                .findings())
        .extracting(Finding::code)
        .doesNotContain("nothing-held-out");
  }

  private static List<String> codes(Results results) {
    return results.findings().stream()
        .map(Finding::code)
        .filter(code -> code.startsWith("leak"))
        .toList();
  }

  @Test
  void aWalkForwardStepEqualsASuiteThatEndsThere() {
    Results walked =
        run(folder, panel(false), PANEL, LOGIT + "compare: {walk-forward: {from: 2022}}");
    Address walk = Address.model("m").sample("walk-forward");
    List<Double> aucs = new ArrayList<>();
    List<Double> slopes = new ArrayList<>();
    for (int year : new int[] {2022, 2023}) {
      Results cut =
          run(
              folder,
              panel(false),
              PANEL + ", keep: year <= " + year,
              LOGIT + "samples: {out-of-time: year == " + year + "}");
      for (String metric : List.of("auc", "auc.se", "mean-pd", "default-rate")) {
        assertThat(walked.value(metric, walk.period("" + year)))
            .isCloseTo(cut.value(metric, walk.sample("out-of-time")), within(1e-12));
      }
      aucs.add(cut.value("auc", walk.sample("out-of-time")));
      slopes.add(cut.value("coefficient", Address.model("m").variable("x")));
    }
    assertThat(walked.value("folds", walk)).isEqualTo(2);
    assertThat(walked.value("auc.mean", walk))
        .isCloseTo((aucs.get(0) + aucs.get(1)) / 2, within(1e-12));
    assertThat(walked.value("coefficient.sd", walk.variable("x")))
        .isCloseTo(Math.abs(slopes.get(0) - slopes.get(1)) / Math.sqrt(2), within(1e-10));
    assertThat(walked.value("folds-won", Address.model("n").sample("walk-forward").against("m")))
        .isZero();
  }

  @Test
  void foldsHoldWholeObligorsAndShareOutTheDefaulters() {
    Results results = run(folder, panel(true), PANEL, LOGIT + "compare: {k-fold: {folds: 5}}");
    List<Address> folds =
        IntStream.rangeClosed(1, 5)
            .mapToObj(k -> Address.model("m").sample("k-fold").segment("fold=" + k))
            .toList();
    assertThat(folds)
        .allSatisfy(fold -> assertThat(results.value("observations", fold)).isEqualTo(240));
    List<Double> defaults = folds.stream().map(fold -> results.value("defaults", fold)).toList();
    assertThat(defaults).allMatch(count -> count % 4 == 0);
    assertThat(Collections.max(defaults) - Collections.min(defaults)).isLessThanOrEqualTo(4);
    assertThat(defaults.stream().mapToDouble(d -> d).sum())
        .isEqualTo(results.value("defaults", Address.model("m").sample("all")));
  }

  @Test
  void drawsDoNotDependOnTheOrderOfRows() {
    List<String> lines = new ArrayList<>(panel(false).lines().toList());
    Collections.reverse(lines.subList(1, lines.size()));
    String suite = LOGIT + "compare: {k-fold: true, bootstrap: {draws: 100}}";
    Results forwards = run(folder, panel(false), PANEL, suite);
    Results backwards = run(folder, String.join("\n", lines), PANEL, suite);
    Address m = Address.model("m");
    assertThat(backwards.value("auc.sd", m.sample("k-fold")))
        .isCloseTo(forwards.value("auc.sd", m.sample("k-fold")), within(1e-12));
    assertThat(backwards.value("auc.bootstrap.lower", m.sample("all")))
        .isEqualTo(forwards.value("auc.bootstrap.lower", m.sample("all")));
  }

  /** Four copies of each row hold no more than one, so the true error is twice DeLong's. */
  @Test
  void theBootstrapSeesThatAnObligorsRowsAreNotIndependent() {
    Address all = Address.model("m").sample("all");
    Address pair = Address.model("n").sample("all").against("m");
    for (boolean cloned : new boolean[] {false, true}) {
      Results results = run(folder, panel(cloned), PANEL, LOGIT + "compare: {bootstrap: true}");
      double factor = cloned ? 2 : 1;
      assertThat(results.value("auc.bootstrap.se", all) / results.value("auc.se", all))
          .isCloseTo(factor, within(0.1 * factor));
      assertThat(
              results.value("auc.difference.bootstrap.se", pair)
                  / results.value("auc.difference.se", pair))
          .isCloseTo(factor, within(0.1 * factor));
      assertThat(results.value("auc", all))
          .isBetween(
              results.value("auc.bootstrap.lower", all), results.value("auc.bootstrap.upper", all));
    }
  }

  @Test
  void aFoldThatCannotBeFittedLeavesNoMean() {
    String csv =
        "id,year,x,default\n1,2020,1,0\n2,2020,2,1\n3,2021,2,0\n4,2021,1,1\n5,2022,1,0\n6,2022,3,1";
    Results results =
        run(
            folder,
            csv,
            PANEL,
            "models: [{name: m, type: logit, inputs: [x]}]\ncompare: {walk-forward: {from: 2021}}");
    assertThatThrownBy(() -> results.value("auc.mean", Address.model("m").sample("walk-forward")))
        .hasMessageContaining("could not be fitted in the step to 2021");
  }

  @Test
  void holmAllowsForEveryPairAndTheGradeMatrixCountsSharedObligors() {
    String csv = "a,b,g,h,n,default\n.1,.2,A,X,50,2\n.2,.1,A,Y,30,6\n.3,.3,B,Y,20,8";
    Results results =
        run(
            folder,
            csv,
            "count: n",
            "models: [{name: a, type: column, pd: a, grade: g}, {name: b, type: column, pd: b, grade: h}, {name: c, type: column, pd: 1 - a}]");
    double smallest =
        results.measures("auc.difference.p").stream()
            .mapToDouble(m -> m.value().number())
            .min()
            .orElseThrow();
    assertThat(results.measures("auc.difference.holm.p"))
        .hasSize(3)
        .anyMatch(m -> m.value().number() == 3 * smallest);
    Address pair = Address.model("b").against("a").sample("all");
    assertThat(results.value("regrade.count", pair.grade("A").with(Coordinate.TO, "Y")))
        .isEqualTo(30);
    assertThat(results.value("regrade.count", pair.grade("B").with(Coordinate.TO, "X"))).isZero();
  }

  @Test
  void aFairPanelRaisesNoWarningOfLeakage() {
    assertThat(
            codes(
                run(
                    folder,
                    panel(false),
                    PANEL,
                    LOGIT + "samples: {out-of-sample: {share: 0.3, seed: 1}}")))
        .isEmpty();
  }

  @Test
  void eachKindOfLeakIsNamed() {
    Results split =
        run(
            folder,
            panel(false),
            PANEL,
            LOGIT + "samples: {out-of-sample: year == 2021 and id < 40}");
    assertThat(codes(split)).containsExactly("leak-obligors");
    assertThat(split.value("leaked-obligors", Address.NONE.sample("out-of-sample"))).isEqualTo(40);
    assertThat(codes(run(folder, panel(true), PANEL, LOGIT))).containsExactly("leak-outcome");
    String model = "models: [{name: m, type: discriminant, inputs: [x, leak], missing: median}]";
    assertThat(
            codes(
                run(folder, panel(false), PANEL + ", derive: {leak: noise - 4 * default}", model)))
        .containsExactly("leak-input");
    assertThat(
            codes(
                run(
                    folder,
                    panel(false),
                    PANEL + ", derive: {leak: noise / (1 - default * (id % 2))}",
                    model)))
        .containsExactly("leak-missing");
  }

  @Test
  void aMethodThatTheDataCannotBearIsRefusedByName() {
    assertThatThrownBy(() -> run(folder, panel(false), "", LOGIT + "compare: {walk-forward: true}"))
        .hasMessageContaining("compare.walk-forward: this needs periods");
    assertThatThrownBy(
            () -> run(folder, panel(false), "count: id + 1", LOGIT + "compare: {bootstrap: true}"))
        .hasMessageContaining("a table of counts has none to draw");
    assertThatThrownBy(
            () -> run(folder, panel(false), PANEL, LOGIT + "compare: {walk-forward: {from: 2020}}"))
        .hasMessageContaining("The choices are: 2021, 2022, 2023.");
  }
}
