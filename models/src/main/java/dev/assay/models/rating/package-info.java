/** A suite's models as the harness sees them: fitted, put on a scale, and applied to rows. */
@Internal
package dev.assay.models.rating;

import dev.assay.foundation.Internal;
