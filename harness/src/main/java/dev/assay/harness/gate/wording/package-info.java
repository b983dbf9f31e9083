/**
 * The gate's sentences, apart from its judging. They are stored in the results, so they belong to
 * no report.
 */
@Internal
package dev.assay.harness.gate.wording;

import dev.assay.foundation.Internal;
