/** What a model says of each row, apart from the model that said it. */
@Internal
package dev.assay.models.prediction;

import dev.assay.foundation.Internal;
