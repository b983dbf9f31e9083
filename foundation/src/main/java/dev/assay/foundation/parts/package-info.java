/** Data in parts that may live on other machines, so that one piece of code serves both cases. */
@Internal
package dev.assay.foundation.parts;

import dev.assay.foundation.Internal;
