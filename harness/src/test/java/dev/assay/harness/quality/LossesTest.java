package dev.assay.harness.quality;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.harness.Runs;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Results;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LossesTest {
  private static final Address MODEL = Address.model("m");
  private static final String SUITE =
      "models: [{name: m, type: column, pd: pd}]\ngate: [{metric: defaults, red-below: 1}]\n";

  @TempDir Path folder;

  private static List<String> warnings(Results results) {
    return results.findings().stream()
        .filter(finding -> finding.code().equals("large-loss"))
        .map(Finding::text)
        .toList();
  }

  @Test
  void aCountTableLosesObligorsNotRowsAndTheLargestCauseIsNamed() {
    String table =
        """
        pd,n,default,use
        .01,300,3,1
        .02,100,5,1
        .01,500,,1
        .01,40,1,0
        .01,-7,2,0
        .01,10,0.5,0
        ,50,1,1""";
    Results results = Runs.run(folder, table, "count: n, keep: use", SUITE);
    assertThat(results.value("observations.read", Address.NONE)).isEqualTo(1000);
    assertThat(results.value("defaults.read", Address.NONE)).isEqualTo(10);
    assertThat(results.value("untested-share", MODEL)).isEqualTo(0.6);
    assertThat(results.value("untested-share.defaults", MODEL)).isEqualTo(0.2);
    assertThat(warnings(results))
        .containsExactly(
            "No test uses 600 of the 1,000 observations read (60.0%). The largest cause, with 500,"
                + " is: outcome missing.");
  }

  @Test
  void aFewUnscoredObservationsAreALargeLossIfTheyHoldTheDefaults() {
    Results results = Runs.run(folder, "pd,n,default\n.01,990,6\n,10,4", "count: n", SUITE);
    assertThat(warnings(results))
        .singleElement()
        .asString()
        .contains("4 of the 10 known defaults", "the model gives no score");
  }

  @Test
  void technicalDefaultsAndRemovedRowsInDefaultAreNoLostDefaults() {
    String rows =
        "pd,default,slip,use\n.01,1,0,1\n.01,1,1,1\n.01,1,1,0\n1,1,0,0\n.01,n/k,?!,0\n"
            + ".01,0,0,1\n".repeat(20);
    Results results =
        Runs.run(folder, rows, "keep: use", SUITE + "tests: {technical-default: slip}");
    assertThat(results.value("defaults.read", Address.NONE)).isEqualTo(4);
    assertThat(results.value("defaults", MODEL.sample("all"))).isEqualTo(1);
    assertThat(results.value("untested-share.defaults", MODEL)).isZero();
    assertThat(warnings(results)).isEmpty();
  }
}
