/** Cells as people write them, and the conventions by which a whole column of them is read. */
@Internal
package dev.assay.datasets.cells;

import dev.assay.foundation.Internal;
