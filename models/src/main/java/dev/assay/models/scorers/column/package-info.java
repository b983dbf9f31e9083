/** PDs, scores and grades that were made elsewhere and stand in the data. */
@Internal
package dev.assay.models.scorers.column;

import dev.assay.foundation.Internal;
