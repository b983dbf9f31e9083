/**
 * Mergeable counts and sums by period, segment and grade, which statistics take in place of rows.
 */
@Internal
package dev.assay.harness.tally;

import dev.assay.foundation.Internal;
