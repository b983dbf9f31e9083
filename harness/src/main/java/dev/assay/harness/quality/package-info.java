/** The state of the data: gaps, extremes and repeats. */
@Internal
package dev.assay.harness.quality;

import dev.assay.foundation.Internal;
