/** The keys of a suite, each declared once with its type and its meaning. */
@Internal
package dev.assay.harness.keys;

import dev.assay.foundation.Internal;
