/** The {@code assay} command: arguments, progress and exit codes. Its classes are no API. */
@Internal
package dev.assay.cli;

import dev.assay.foundation.Internal;
