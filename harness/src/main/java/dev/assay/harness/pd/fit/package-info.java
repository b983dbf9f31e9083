/** Fits the PD models of a suite, rates the rows and tallies the ratings. */
@Internal
package dev.assay.harness.pd.fit;

import dev.assay.foundation.Internal;
