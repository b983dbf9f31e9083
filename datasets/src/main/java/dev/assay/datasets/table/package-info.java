/** Tables over loaded columns: how names are found and how expressions are worked out. */
@Internal
package dev.assay.datasets.table;

import dev.assay.foundation.Internal;
