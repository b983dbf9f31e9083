/**
 * Mergeable sums by sample, segment and period, for any target, and which periods may be pooled.
 */
@Internal
package dev.assay.harness.tally;

import dev.assay.foundation.Internal;
