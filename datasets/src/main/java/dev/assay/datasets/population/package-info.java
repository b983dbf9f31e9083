/** Who is counted: rows, obligors, periods, segments, samples and the waterfall, for any target. */
@Internal
package dev.assay.datasets.population;

import dev.assay.foundation.Internal;
