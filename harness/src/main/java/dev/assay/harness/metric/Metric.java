package dev.assay.harness.metric;

import org.jspecify.annotations.Nullable;

/**
 * What a metric means.
 *
 * @param title its name for people, as it would stand inside a sentence: "binomial test"
 * @param reading one line on how to read it
 * @param low what it means when the value is under a limit, as a clause: "the PDs are too low"
 * @param high the same for a value over a limit
 */
public record Metric(
    String name,
    String subject,
    String title,
    Unit unit,
    MetricRange range,
    String formula,
    String reading,
    String source,
    @Nullable String low,
    @Nullable String high) {}
