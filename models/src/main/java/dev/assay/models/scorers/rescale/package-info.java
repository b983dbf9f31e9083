/** The scorer that puts another model's scores on a different rating scale. */
@Internal
package dev.assay.models.scorers.rescale;

import dev.assay.foundation.Internal;
