package dev.assay.harness.stability;

import static dev.assay.catalogue.StabilityMetrics.CSI;
import static dev.assay.catalogue.StabilityMetrics.CSI_P;

import dev.assay.datasets.population.Sample;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import dev.assay.models.fitted.RatingSystem;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The CSI of every input on each held-out sample. */
final class CharacteristicStabilityIndex {
  private CharacteristicStabilityIndex() {}

  static void measure(PdRun run, InputBins development, Recorder out) {
    for (Sample sample : run.heldOut()) {
      int index = run.samples().indexOf(sample);
      InputBins.Comparison comparison =
          development.against(part -> part.poolings().get(index).rows());
      Set<String> noted = new HashSet<>();
      for (RatedModel model : run.models()) {
        for (RatingSystem.Input input : model.system().inputs()) {
          Address address = model.address().sample(sample.name()).variable(input.name());
          PopulationStabilityIndex divergence = comparison.of(input.need());
          out.put(CSI, address, divergence.index());
          out.put(CSI_P, address, divergence.p());
          comparison.noteSharedValues(input, address, out);
          List<String> bins = development.names(input.need());
          List<String> empty = divergence.oneSided().stream().map(bins::get).toList();
          if (!empty.isEmpty()) {
            String text = GradeMeasures.emptyBins("CSI of " + input.name(), "bin", empty);
            out.caveat(CSI, address, text);
            if (noted.add(text)) {
              out.note("empty-bin", address, text);
            }
          }
        }
      }
    }
  }
}
