/** Looks at each input alone, then at pairs, before any model is fitted. */
@Internal
package dev.assay.models.screening;

import dev.assay.foundation.Internal;
