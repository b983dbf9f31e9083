/**
 * report.xlsx. Its library is optional, so nothing else may load this package's classes unasked.
 */
@Internal
package dev.assay.reports.formats.xlsx;

import dev.assay.foundation.Internal;
