/** What the report says of how well models rank. */
@Internal
package dev.assay.reports.chapters.discrimination;

import dev.assay.foundation.Internal;
