/** What a suite declares about a file, and the record of what reading it found. */
@Internal
package dev.assay.datasets.read.request;

import dev.assay.foundation.Internal;
