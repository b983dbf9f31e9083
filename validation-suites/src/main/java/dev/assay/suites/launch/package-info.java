/** What the {@code assay} command and the program for spark-submit have in common. */
@Internal
package dev.assay.suites.launch;

import dev.assay.foundation.Internal;
