/** Binary regression by maximum likelihood, on columns that are read a few rows at a time. */
@Internal
package dev.assay.models.likelihood;

import dev.assay.foundation.Internal;
