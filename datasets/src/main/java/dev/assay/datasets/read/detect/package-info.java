/** Guesses a file's format, separator and header, and finds the rows that are not data. */
@Internal
package dev.assay.datasets.read.detect;

import dev.assay.foundation.Internal;
