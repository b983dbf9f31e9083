/** Observations, defaults and PDs by grade, which the statistics of PDs take in place of rows. */
@Internal
package dev.assay.harness.pd.tally;

import dev.assay.foundation.Internal;
