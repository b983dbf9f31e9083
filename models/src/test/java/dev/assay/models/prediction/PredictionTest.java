package dev.assay.models.prediction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.models.Scores;
import dev.assay.models.scale.RatingScale;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PredictionTest {
  @Test
  void rowsWithNoScoreOrInDefaultAreCountedButNotScored() {
    RatingScale scale = new RatingScale(List.of("A", "B"), new double[] {0.1}, null);
    double[] pds = {0.05, Double.NaN, 0.2};
    Ratings performing = new ArrayRatings(Scores.ofPds(pds), scale.grades(pds), scale, true, null);
    Prediction all = new PerformingRatings(performing, new int[] {0, -1, 1, 2}, 2);

    assertThat(all.rows()).isEqualTo(4);
    assertThat(IntStream.range(0, 4).filter(all::isScored)).containsExactly(0, 3);
  }
}
