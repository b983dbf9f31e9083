/** Rating scales: where the grades are cut, and the PD of each. */
@Internal
package dev.assay.models.scale;

import dev.assay.foundation.Internal;
