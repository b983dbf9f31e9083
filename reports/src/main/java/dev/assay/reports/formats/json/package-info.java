/** results.json, written and read back. The same results always give the same bytes. */
@Internal
package dev.assay.reports.formats.json;

import dev.assay.foundation.Internal;
