/** The report as a whole: its order, its opening and the chapters that belong to no one subject. */
@Internal
package dev.assay.reports.chapters;

import dev.assay.foundation.Internal;
