package dev.assay.harness.comparison;

import static dev.assay.catalogue.ComparisonMetrics.LEAKED_OBLIGORS;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.target.Portfolio;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.RunPart;
import java.io.Serializable;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Warns of the ways in which the answer can reach a model before it is tested. */
final class LeakageChecks {
  private static final int FEW_FIRMS = 3;
  private static final double NEARLY_ALL = 0.9;

  private LeakageChecks() {}

  /** Of a number of obligors, how many show the sign. */
  private record Share(long some, long all) implements Serializable {
    Share plus(Share other) {
      return new Share(some + other.some, all + other.all);
    }
  }

  static void measure(PdRun run, Recorder out) {
    List<String> fitted =
        run.models().stream()
            .filter(model -> model.system().fittedHere())
            .map(model -> model.name())
            .toList();
    if (run.heldOut().isEmpty() && !fitted.isEmpty()) {
      out.warning(
          "nothing-held-out",
          Address.NONE,
          "Nothing is held out, so "
              + String.join(", ", fitted)
              + (fitted.size() == 1 ? " is" : " are")
              + " tested on the rows used for fitting, which flatters every figure. Add samples to the suite.");
    }
    if (run.portfolio().obligors().isPresent()) {
      if (run.samples().size() > 1 && run.samples().get(1).name().equals(Sample.OUT_OF_SAMPLE)) {
        reportShared(run.parts().sum(LeakageChecks::shared, Share::plus), out);
      }
      reportFlagged(run.parts().sum(part -> flaggedThroughout(part.portfolio()), Share::plus), out);
    }
    if (!run.isDistributed()) {
      Set<String> seen = new HashSet<>();
      LeakingInputs telltales = new LeakingInputs(run.portfolio(), run.development().rows());
      run.models().stream()
          .flatMap(model -> model.system().inputs().stream())
          .filter(input -> seen.add(input.name()))
          .forEach(input -> telltales.examine(input, out));
    }
  }

  private static Share shared(RunPart<Portfolio, RatedModel> part) {
    BitSet shared = (BitSet) part.portfolio().obligorsOf(part.samples().get(1)).clone();
    int all = shared.cardinality();
    shared.and(part.portfolio().obligorsOf(part.development()));
    return new Share(shared.cardinality(), all);
  }

  private static void reportShared(Share shared, Recorder out) {
    Address at = Address.NONE.sample(Sample.OUT_OF_SAMPLE);
    out.put(LEAKED_OBLIGORS, at, (double) shared.some());
    if (shared.some() > 0) {
      out.warning(
          "leak-obligors",
          at,
          shared.some()
              + " of the "
              + shared.all()
              + " out-of-sample obligors are in-sample too, which"
              + " flatters out-of-sample results. Split by obligor, as {share: 0.3, seed: 1} does.");
    }
  }

  /** Finds an outcome that says "fails some day", among firms seen for longer than one horizon. */
  private static Share flaggedThroughout(Portfolio portfolio) {
    TextColumn ids = portfolio.obligors().orElseThrow();
    Periods periods = portfolio.periods().orElse(null);
    Outcomes outcomes = portfolio.outcomes();
    // An obligor's first and last time are counted from 1, so that 0 stands for none.
    int[] first = new int[ids.levels().size()];
    int[] last = new int[first.length];
    boolean[] failing = new boolean[first.length];
    boolean[] everClear = new boolean[first.length];
    for (Sample sample : portfolio.samples()) {
      for (int row : sample.rows()) {
        int id = ids.code(row);
        int time = 1 + (periods == null ? row : periods.of(row));
        (outcomes.defaults(row) > 0 ? failing : everClear)[id] = true;
        first[id] = first[id] == 0 || time < first[id] ? time : first[id];
        last[id] = Math.max(last[id], time);
      }
    }
    int lasting = 0;
    int flagged = 0;
    for (int id = 0; id < first.length; id++) {
      if (failing[id]
          && first[id] < last[id]
          && (periods == null || !periods.overlap(first[id] - 1, last[id] - 1))) {
        lasting++;
        flagged += everClear[id] ? 0 : 1;
      }
    }
    return new Share(flagged, lasting);
  }

  private static void reportFlagged(Share flagged, Recorder out) {
    if (flagged.some() >= FEW_FIRMS && flagged.some() >= NEARLY_ALL * flagged.all()) {
      out.warning(
          "leak-outcome",
          Address.NONE,
          flagged.some()
              + " of the "
              + flagged.all()
              + " failing obligors seen for more than one horizon are"
              + " flagged on every row. The outcome seems to mean \"fails some day\". Flag only the row"
              + " whose horizon holds the default.");
    }
  }
}
