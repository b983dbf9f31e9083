/** The report as a page: for a browser, or laid out for paper. */
@Internal
package dev.assay.reports.formats.html;

import dev.assay.foundation.Internal;
