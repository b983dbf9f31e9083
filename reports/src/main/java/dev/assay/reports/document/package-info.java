/** A report as sections, tables and charts, before it takes any one format. */
@Internal
package dev.assay.reports.document;

import dev.assay.foundation.Internal;
