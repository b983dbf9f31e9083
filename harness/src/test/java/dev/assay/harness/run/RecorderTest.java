package dev.assay.harness.run;

import static dev.assay.catalogue.DiscriminationMetrics.AUC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Value;
import org.junit.jupiter.api.Test;

class RecorderTest {
  private static final Address MODEL = Address.model("m");

  private final Recorder out = new Recorder();

  @Test
  void aCoordinateThatTheMetricDoesNotDeclareIsRefused() {
    assertThatThrownBy(() -> out.put(AUC, MODEL.with(Coordinate.REGIME, "crr"), 0.7))
        .isInstanceOf(AssertionError.class)
        .hasMessage("auc does not declare every coordinate of: model m, regime crr");
  }

  @Test
  void aValueOutsideTheRangeIsRefused() {
    assertThatThrownBy(() -> out.put(AUC, MODEL, 1.01))
        .isInstanceOf(AssertionError.class)
        .hasMessage("auc is 1.01 at model m, but its range is 0 to 1");
  }

  @Test
  void aValueThatIsOutsideTheRangeOnlyByRoundingIsKeptAsItIs() {
    out.put(AUC, MODEL, Math.nextUp(1.0));
    assertThat(out.find(AUC, MODEL)).contains(Value.of(Math.nextUp(1.0)));
  }
}
