/** Which candidate is better, and whether the gap is real. */
@Internal
package dev.assay.harness.comparison;

import dev.assay.foundation.Internal;
