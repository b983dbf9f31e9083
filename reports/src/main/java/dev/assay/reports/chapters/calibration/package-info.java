/** What the report says of calibration. */
@Internal
package dev.assay.reports.chapters.calibration;

import dev.assay.foundation.Internal;
