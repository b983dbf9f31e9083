package dev.assay.harness.pd.calibration;

import dev.assay.harness.pd.tally.PdSums;
import java.util.List;
import java.util.ServiceLoader;

/** Every {@link GradeStatistic}, in the order of the services file. */
public final class GradeStatistics {
  static final List<GradeStatistic> ALL =
      ServiceLoader.load(GradeStatistic.class, GradeStatistic.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  private GradeStatistics() {}

  /** The sums that they need, each once. */
  public static List<PdSums> sums() {
    if (ALL.isEmpty()) {
      throw new IllegalStateException(
          "No statistic was found. A jar that repackages Assay must keep META-INF/services.");
    }
    return ALL.stream().flatMap(statistic -> statistic.sums().stream()).distinct().toList();
  }
}
