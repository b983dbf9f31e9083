/** What the report says of stability. */
@Internal
package dev.assay.reports.chapters.stability;

import dev.assay.foundation.Internal;
