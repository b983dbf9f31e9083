/** The regulatory capital that each model implies. */
@Internal
package dev.assay.harness.capital;

import dev.assay.foundation.Internal;
