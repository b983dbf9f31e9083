/** JMH benchmarks of the loops that a large run spends its time in. */
@Internal
package dev.assay.benchmark;

import dev.assay.foundation.Internal;
