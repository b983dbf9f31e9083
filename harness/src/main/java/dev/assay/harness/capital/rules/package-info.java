/** The regimes' parameters, and the capital of one exposure as a pure function of them. */
@Internal
package dev.assay.harness.capital.rules;

import dev.assay.foundation.Internal;
