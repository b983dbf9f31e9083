/** The meaning of every metric, held once for the gate, the reports and the docs. */
@Internal
package dev.assay.harness.metric;

import dev.assay.foundation.Internal;
