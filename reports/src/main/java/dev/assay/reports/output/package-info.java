/** Puts a run's files in the output folder, whole or not at all, and harms no other file there. */
@Internal
package dev.assay.reports.output;

import dev.assay.foundation.Internal;
