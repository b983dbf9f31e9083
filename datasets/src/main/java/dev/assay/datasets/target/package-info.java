/** What came of the rows of a population: default within the horizon, and who is in default. */
@Internal
package dev.assay.datasets.target;

import dev.assay.foundation.Internal;
