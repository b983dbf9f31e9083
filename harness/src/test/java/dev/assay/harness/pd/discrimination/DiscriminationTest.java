package dev.assay.harness.pd.discrimination;

import static dev.assay.harness.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.assay.datasets.settings.Resources;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Curve;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiscriminationTest {
  private static final String SCORES = Resources.text("discrimination/scores.csv").orElseThrow();
  private static final String TWO =
      "models: [{name: a, type: column, pd: a}, {name: b, type: column, pd: b}]";
  private static final String ONE = "models: [{name: a, type: column, pd: a}]";
  private static final Address A = Address.model("a").sample("all");

  @TempDir Path folder;

  private static Value value(Results results, String metric, Address at) {
    return results.measure(metric, at).orElseThrow().value();
  }

  @Test
  void everyStatisticAgreesWithR() {
    Results results = run(folder, SCORES, "", TWO);
    List<String> expected =
        Resources.text("discrimination/expected.csv").orElseThrow().lines().toList();
    assertThat(expected).hasSize(17);
    for (String line : expected) {
      String[] cells = line.split(",", -1);
      Address at =
          results.measure(cells[0], A).isPresent()
              ? A
              : Address.model("b").sample("all").against("a");
      assertThat(results.value(cells[0], at))
          .as(cells[0])
          .isCloseTo(Double.parseDouble(cells[1]), withinPercentage(1e-8));
    }
  }

  @Test
  void rowOrderChangesNoMeasure() {
    List<String> lines = new ArrayList<>(SCORES.lines().toList());
    Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
    Results before = run(folder, SCORES, "", TWO);
    Results after = run(folder, String.join("\n", lines), "", TWO);
    assertThat(after.measures()).hasSameSizeAs(before.measures());
    for (Measure measure : before.measures()) {
      Value moved = value(after, measure.metric(), measure.address());
      if (measure.value().isDefined()) {
        assertThat(moved.number())
            .as("%s", measure)
            .isCloseTo(measure.value().number(), within(1e-9));
      } else {
        assertThat(moved).isEqualTo(measure.value());
      }
    }
  }

  @Test
  void theAreaUnderTheThinnedCurveIsTheAuc() {
    Results results = run(folder, SCORES, "", ONE);
    List<Curve.Point> roc =
        results.evidence().curves().stream()
            .filter(c -> c.name().equals("roc"))
            .findFirst()
            .orElseThrow()
            .points();
    double area = 0;
    for (int i = 1; i < roc.size(); i++) {
      area += (roc.get(i).x() - roc.get(i - 1).x()) * (roc.get(i).y() + roc.get(i - 1).y()) / 2;
    }
    assertThat(roc).startsWith(new Curve.Point(0, 0)).endsWith(new Curve.Point(1, 1));
    assertThat(area).isCloseTo(results.value("auc", A), within(1e-4));
  }

  @Test
  void cierIsTheShareOfEntropyThatGradesRemove() {
    Results results =
        run(
            folder,
            "a,g,n,default\n.1,A,4,0\n.4,B,4,2",
            "count: n",
            "models: [{name: a, type: column, pd: a, grade: g}]");
    // In bits: H(1/4) = 0.811278 overall, and half the obligors are in a grade with H = 1.
    assertThat(results.value("cier", A)).isCloseTo(1 - 0.5 / 0.8112781244591328, within(1e-12));
  }

  @Test
  void theDropIsTestedAgainstTheInSampleAucHeldFixed() {
    String csv = "t,a,default\n1,.1,0\n1,.2,0\n1,.3,1\n1,.4,1\n2,.1,0\n2,.3,0\n2,.2,1\n2,.4,1";
    Results results = run(folder, csv, "", ONE + "\nsamples: {out-of-time: t == 2}");
    Address later = A.sample("out-of-time");
    // Placements are 1/2 and 1 in both groups, so se² = 1/8, and p = 1 - Φ(√½).
    assertThat(results.value("auc.drop", later)).isEqualTo(0.25);
    assertThat(results.value("auc.drop.p", later)).isCloseTo(0.23975006109347669, within(1e-12));
  }

  @Test
  void aSegmentIsMeasuredAsIfItStoodAlone() {
    Results whole =
        run(
            folder,
            SCORES,
            "derive: {side: 'if(a * 100 % 2 < 1, \"x\", \"y\")'}, segments: [side]",
            TWO);
    Results alone = run(folder, SCORES, "keep: a * 100 % 2 < 1", TWO);
    Address pair = Address.model("b").sample("all").against("a");
    assertThat(whole.value("auc.se", A.segment("side=x"))).isEqualTo(alone.value("auc.se", A));
    assertThat(whole.value("auc.difference.p", pair.segment("side=x")))
        .isCloseTo(alone.value("auc.difference.p", pair), within(1e-12));
  }

  @Test
  void whatCannotBeComputedSaysWhy() {
    assertThat(value(run(folder, "a,default\n.1,0\n.2,0", "", ONE), "auc", A))
        .isEqualTo(Value.undefined("no defaults"));
    Results one = run(folder, "a,default\n.1,0\n.2,0\n.3,1", "", ONE);
    assertThat(one.value("auc", A)).isEqualTo(1);
    assertThat(value(one, "auc.se", A)).isEqualTo(Value.undefined("one default"));
    Results tied = run(folder, "a,default\n.5,0\n.5,0\n.5,1\n.5,1", "", ONE);
    assertThat(tied.value("auc", A)).isEqualTo(0.5);
    assertThat(tied.value("ks", A)).isZero();
    assertThat(value(tied, "auc.no-power.p", A))
        .isEqualTo(Value.undefined("every observation has the same score"));
  }

  @Test
  void aBackwardScoreIsNotTurnedRound() {
    Results results = run(folder, "a,default\n.9,0\n.8,0\n.2,1\n.1,1", "", ONE);
    assertThat(results.value("accuracy-ratio", A)).isEqualTo(-1);
    assertThat(results.findings()).extracting(Finding::code).contains("ranks-backwards");
  }

  @Test
  void overlappingCohortsAreMeasuredApartAndNotPooled() {
    StringBuilder csv = new StringBuilder("t,a,n,default\n");
    for (String quarter : List.of("2020Q1", "2020Q2", "2020Q3", "2020Q4", "2021Q1", "2021Q2")) {
      csv.append(quarter).append(",.01,100,1\n").append(quarter).append(",.1,100,10\n");
    }
    Results results = run(folder, csv.toString(), "period: t, count: n", ONE);
    assertThat(results.value("observations", A)).isEqualTo(400);
    assertThat(results.measures("auc")).filteredOn(m -> !m.address().equals(A)).hasSize(6);
    assertThat(results.findings())
        .extracting(Finding::text)
        .anyMatch(
            text ->
                text.contains("rest on 2 of 6 cohorts")
                    && text.contains("400 of 1,200 observations"));
  }
}
