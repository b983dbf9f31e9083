/** A first suite for a file that Assay has not seen before. */
@Internal
package dev.assay.cli.init;

import dev.assay.foundation.Internal;
