/** From files and databases to columns of cells. A format's library is loaded only when used. */
@Internal
package dev.assay.datasets.read;

import dev.assay.foundation.Internal;
