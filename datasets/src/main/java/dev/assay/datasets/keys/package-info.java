/** The keys of a suite that say where the data is and what its rows mean. */
@Internal
package dev.assay.datasets.keys;

import dev.assay.foundation.Internal;
