/** How grades and inputs move between samples and over time. */
@Internal
package dev.assay.harness.stability;

import dev.assay.foundation.Internal;
