/** Checks as tests, in the formats that CI servers read. */
@Internal
package dev.assay.reports.formats.ci;

import dev.assay.foundation.Internal;
