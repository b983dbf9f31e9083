/** What the report says of the data and its quality. */
@Internal
package dev.assay.reports.chapters.quality;

import dev.assay.foundation.Internal;
