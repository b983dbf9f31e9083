/** From a suite's {@code data} and {@code samples} to rows that are ready to be scored. */
@Internal
package dev.assay.datasets.population;

import dev.assay.foundation.Internal;
