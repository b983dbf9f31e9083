/** Models typed into the suite: scorecards, and overlays that move another model's grades. */
@Internal
package dev.assay.models.scorers.points;

import dev.assay.foundation.Internal;
