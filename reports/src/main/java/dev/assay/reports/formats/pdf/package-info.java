/**
 * report.pdf. Its libraries are optional, so nothing else may load this package's classes unasked.
 */
@Internal
package dev.assay.reports.formats.pdf;

import dev.assay.foundation.Internal;
