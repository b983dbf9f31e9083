/** The verdict, its reasons and the models side by side, as every format opens with them. */
@Internal
package dev.assay.reports.chapters.summary;

import dev.assay.foundation.Internal;
