package dev.assay.harness.run;

import dev.assay.datasets.population.Population;
import dev.assay.foundation.parts.Parts;
import java.util.List;

/** The data of a run, before or after any model is fitted. */
public interface RunData<P extends Population> {
  /** Data whose rows are all here. */
  static <P extends Population> RunData<P> of(P portfolio) {
    return new RunData<>() {
      @Override
      public P portfolio() {
        return portfolio;
      }

      @Override
      public boolean isDistributed() {
        return false;
      }

      @Override
      public Parts<DataPart<P>> parts() {
        DataPart<P> all = () -> portfolio;
        return Parts.of(List.of(all));
      }
    };
  }

  /** If the data is distributed, it has the names of periods, segments and samples, and no rows. */
  P portfolio();

  boolean isDistributed();

  Parts<? extends DataPart<P>> parts();

  /** The job's results on each part of the rows, merged in the order of the parts. */
  default <T> T sum(Parts.Job<P, T> job, Parts.Join<T, T, T> merge) {
    return parts().sum(part -> job.run(part.portfolio()), merge);
  }

  /** The rows of one part. */
  interface DataPart<P> {
    P portfolio();
  }
}
