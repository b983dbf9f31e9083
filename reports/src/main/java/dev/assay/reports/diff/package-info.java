/** What differs between two results, in words. */
@Internal
package dev.assay.reports.diff;

import dev.assay.foundation.Internal;
