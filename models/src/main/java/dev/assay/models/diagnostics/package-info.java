/** What a fitted model reports about itself: measures and findings, and JSON to be loaded again. */
@Internal
package dev.assay.models.diagnostics;

import dev.assay.foundation.Internal;
