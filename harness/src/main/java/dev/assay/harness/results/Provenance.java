package dev.assay.harness.results;

import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.population.Waterfall;
import dev.assay.foundation.Internal;
import java.util.List;
import java.util.Map;

/**
 * What a result was made from. It holds no clock time and no absolute path.
 *
 * @param data the files that the rows came from
 * @param models the files that models were loaded from
 * @param population a checksum of which rows are in which sample, and of their outcomes
 */
@Internal
public record Provenance(
    String version,
    InputFile suite,
    List<InputFile> data,
    List<InputFile> models,
    Map<String, Long> seeds,
    Waterfall waterfall,
    String population) {}
