/** Loads the JSON files in which fitted models are saved. */
@Internal
package dev.assay.models.saved;

import dev.assay.foundation.Internal;
