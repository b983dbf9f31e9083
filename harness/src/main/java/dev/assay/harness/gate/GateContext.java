package dev.assay.harness.gate;

import dev.assay.harness.results.Results;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/**
 * What a verdict depends on beyond the suite and its data.
 *
 * @param clock gives the day on which waivers are judged
 * @param otherDataAccepted whether a baseline made on other data may be compared with
 */
public record GateContext(Clock clock, @Nullable Results baseline, boolean otherDataAccepted) {}
