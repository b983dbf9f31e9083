/** The figures that releases have corrected, and how to work them out as earlier releases did. */
@Internal
package dev.assay.harness.corrections;

import dev.assay.foundation.Internal;
