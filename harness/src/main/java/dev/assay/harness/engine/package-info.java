/** Takes one run from a population to a verdict, whatever the target. */
@Internal
package dev.assay.harness.engine;

import dev.assay.foundation.Internal;
