/** Charts as self-contained SVG, told apart by dash, marker and pattern as well as by colour. */
@Internal
package dev.assay.reports.chart;

import dev.assay.foundation.Internal;
