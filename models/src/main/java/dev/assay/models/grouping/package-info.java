/**
 * Observations grouped by the value of one number, which scales, bins and screening all start from.
 */
@Internal
package dev.assay.models.grouping;

import dev.assay.foundation.Internal;
