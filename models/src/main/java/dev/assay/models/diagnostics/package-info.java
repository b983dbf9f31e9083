/** What a fitted model tells of itself: figures for the report, and JSON to be loaded again. */
@Internal
package dev.assay.models.diagnostics;

import dev.assay.foundation.Internal;
