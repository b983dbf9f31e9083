/** What the report says of capital. */
@Internal
package dev.assay.reports.chapters.capital;

import dev.assay.foundation.Internal;
