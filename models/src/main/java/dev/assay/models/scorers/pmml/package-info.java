/** Models in PMML files. PMML4S evaluates them, and is loaded only when it is used. */
@Internal
package dev.assay.models.scorers.pmml;

import dev.assay.foundation.Internal;
