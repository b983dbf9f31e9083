/** What the report says of each model and its fitting. */
@Internal
package dev.assay.reports.chapters.modelling;

import dev.assay.foundation.Internal;
