/** Rules, policies, waivers and baselines: all that turns measures into checks and a verdict. */
@Internal
package dev.assay.harness.gate;

import dev.assay.foundation.Internal;
