package dev.assay.harness.stability;

import dev.assay.catalogue.Metric;
import dev.assay.catalogue.Unit;
import dev.assay.datasets.NumberColumn;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.parts.Merges;
import dev.assay.foundation.parts.PartRanks;
import dev.assay.foundation.parts.Parts;
import dev.assay.foundation.parts.Quantiles;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.pd.tally.GradeTable;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Value;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.RunPart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The shift of scores that a PSI cannot see. Where many observations share a score, equal bounds
 * merge, and one grade holds that score with lower ones. The scores of such a model are compared as
 * an input's values are, the shared score having a bin of its own.
 */
final class ScoreShifts {
  /** The PSI that is by custom a shift. So much more in the scores is worth a warning. */
  private static final double SHIFT = 0.1;

  private static final class Watched {
    private final int model;
    private final StabilityBins bins;
    private final double[] reference;

    Watched(int model, StabilityBins bins, double[] reference) {
      this.model = model;
      this.bins = bins;
      this.reference = reference;
    }
  }

  private final PdRun run;
  private final double level;
  private final List<Watched> watched = new ArrayList<>();

  ScoreShifts(PdRun run, Parts.Job<RunPart<Portfolio, RatedModel>, int[]> reference, double level) {
    this.run = run;
    this.level = level;
    for (int index = 0; index < run.models().size(); index++) {
      RatedModel model = run.models().get(index);
      boolean cut = model.system().unscaled().isPresent();
      if (cut && !isEven(model)) {
        StabilityBins bins = StabilityBins.ofDeciles(deciles(run.parts(), index, reference));
        if (bins.hasSharedValue()) {
          watched.add(new Watched(index, bins, counts(run.parts(), index, bins, reference)));
        }
      }
    }
  }

  /** Grades of equal size have not merged, which saves most runs a pass over the rows. */
  private boolean isEven(RatedModel model) {
    GradeTable grades = model.slice(run.development()).grades();
    return grades.size() > 2 && StabilityAnalysis.isEven(GradeMeasures.variation(grades));
  }

  /**
   * Sets the index of the scores beside a PSI that has been recorded for the same rows.
   *
   * @param place where the PSI is, given the address of its model
   */
  void measure(
      Metric psi,
      Metric ofScores,
      UnaryOperator<Address> place,
      Parts.Job<RunPart<Portfolio, RatedModel>, int[]> rows,
      Recorder out) {
    for (Watched each : watched) {
      Address address = place.apply(run.models().get(each.model).address());
      PopulationStabilityIndex scores =
          new PopulationStabilityIndex(
              each.reference, counts(run.parts(), each.model, each.bins, rows));
      out.put(ofScores, address, scores.index());
      Value ofGrades = out.find(psi, address).orElseThrow();
      if (ofGrades.isDefined()
          && scores.index().isDefined()
          && scores.index().number() - ofGrades.number() > SHIFT
          && scores.p().number() < level) {
        String text =
            "The scores have moved further than the grades show: the PSI is "
                + Unit.INDEX.format(scores.index().number())
                + " over the scores, but "
                + Unit.INDEX.format(ofGrades.number())
                + " over the grades. Many observations share one score, and their grade holds"
                + " other scores too. Cut the scale by k-means, or list bounds that part them.";
        out.caveat(psi, address, text);
        out.warning("shift-within-grade", address, text);
      }
    }
  }

  private static double[] deciles(
      Parts<RunPart<Portfolio, RatedModel>> parts,
      int model,
      Parts.Job<RunPart<Portfolio, RatedModel>, int[]> rows) {
    return Quantiles.cuts(
            parts,
            1,
            (part, only) ->
                new PartRanks.Values(
                    risks(part, model), part.portfolio().outcomes().counts(), rows.run(part)),
            StabilityBins.DECILES)
        .get(0);
  }

  /** Without the last bin, as a PSI leaves out the unscored. */
  private static double[] counts(
      Parts<RunPart<Portfolio, RatedModel>> parts,
      int model,
      StabilityBins bins,
      Parts.Job<RunPart<Portfolio, RatedModel>, int[]> rows) {
    double[] counts =
        parts.sum(
            part ->
                bins.counts(
                    NumberColumn.of(risks(part, model)),
                    rows.run(part),
                    part.portfolio().outcomes()),
            Merges::add);
    return Arrays.copyOf(counts, counts.length - 1);
  }

  private static double[] risks(RunPart<Portfolio, RatedModel> part, int model) {
    return part.models().get(model).ratings().risks();
  }
}
