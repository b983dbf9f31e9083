/** Reads a suite's models, fits each to the development sample and puts it on a rating scale. */
@Internal
package dev.assay.models.fit;

import dev.assay.foundation.Internal;
