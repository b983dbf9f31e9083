/** A fitted model: how it scores rows, its rating scale, and its description. */
@Internal
package dev.assay.models.fitted;

import dev.assay.foundation.Internal;
