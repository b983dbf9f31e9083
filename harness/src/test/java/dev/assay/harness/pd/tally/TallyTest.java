package dev.assay.harness.pd.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.harness.pd.calibration.GradeStatistics;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TallyTest {
  private static final List<String> GRADES = List.of("A", "B", "C");

  @Property(seed = "1", tries = 100)
  void mergedTalliesEqualTheWhole(@ForAll long seed) {
    Random random = new Random(seed);
    GradeLayout layout = new GradeLayout(GRADES, GradeStatistics.sums());
    double[] whole = new double[layout.width()];
    double[][] parts = new double[3][layout.width()];
    for (int i = random.nextInt(40); i > 0; i--) {

      int grade = random.nextInt(3);
      int n = random.nextInt(50);
      int d = random.nextInt(n + 1);
      // Sixteenths keep every sum exact, so the order of addition cannot matter.
      double pd = random.nextInt(17) / 16.0;
      for (double[] sums : List.of(whole, parts[random.nextInt(3)])) {
        layout.add(sums, grade, n, d, pd, pd);
        layout.addUnscored(sums, 1, 0);
      }
    }
    GradeTable merged =
        layout.table(parts[0]).plus(layout.table(parts[1])).plus(layout.table(parts[2]));
    assertThat(merged).isEqualTo(layout.table(whole));
  }

  @Example
  void aSumThatWasNotTalliedIsRefused() {
    PdSums owner = GradeStatistics.sums().get(0);
    assertThatThrownBy(() -> Tally.of(3, 1, 0.2).sum(owner, 0))
        .hasMessageEndingWith("was not tallied");
    assertThatThrownBy(() -> Tally.of(3, 1, 0.2).plus(Tally.of(3, 1, 0.2, owner)))
        .hasMessage("the tallies keep different sums");
  }
}
