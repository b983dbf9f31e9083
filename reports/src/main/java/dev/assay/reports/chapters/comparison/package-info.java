/** What the report says of the comparison of candidates. */
@Internal
package dev.assay.reports.chapters.comparison;

import dev.assay.foundation.Internal;
