/** Parsers, from files and databases to cells. A format's library is loaded only when used. */
@Internal
package dev.assay.datasets.read;

import dev.assay.foundation.Internal;
