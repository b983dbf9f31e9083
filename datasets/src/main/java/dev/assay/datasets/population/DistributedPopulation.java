package dev.assay.datasets.population;

import dev.assay.foundation.parts.Parts;

/**
 * A population whose rows lie in parts.
 *
 * @param outline it has no rows, but the waterfall, periods, segments and samples of the whole
 * @param parts each numbers periods and segments as the outline does; any sample may be empty
 */
public record DistributedPopulation<P extends Population>(P outline, Parts<P> parts) {}
