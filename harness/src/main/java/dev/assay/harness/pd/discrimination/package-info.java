/** How well scores rank defaulters ahead of the rest. */
@Internal
package dev.assay.harness.pd.discrimination;

import dev.assay.foundation.Internal;
