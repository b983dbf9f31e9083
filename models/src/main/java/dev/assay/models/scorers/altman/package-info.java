/** Altman's Z, Z′ and Z″ scores. */
@Internal
package dev.assay.models.scorers.altman;

import dev.assay.foundation.Internal;
