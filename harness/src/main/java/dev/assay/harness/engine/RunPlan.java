package dev.assay.harness.engine;

import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.population.Population;
import dev.assay.harness.gate.Gate;
import dev.assay.harness.results.Results;
import dev.assay.harness.run.Analysis;
import dev.assay.harness.run.Run;
import dev.assay.harness.run.ScoredModel;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/**
 * All that the engine needs of a suite.
 *
 * @param texts the suite's own words for the report, by key
 * @param version the release of Assay
 * @param comparable given a baseline and today's results, what of the baseline may be compared
 */
public record RunPlan<P extends Population, M extends ScoredModel, R extends Run<P, M>>(
    String name,
    InputFile file,
    List<InputFile> jars,
    Map<String, String> texts,
    String version,
    TargetModels<P, M, R> models,
    List<? extends Analysis<P, R>> analyses,
    Gate gate,
    BinaryOperator<Results> comparable) {}
