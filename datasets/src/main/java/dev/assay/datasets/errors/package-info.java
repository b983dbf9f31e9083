/** The limits on input, and the errors that name the rows which break a rule. */
@Internal
package dev.assay.datasets.errors;

import dev.assay.foundation.Internal;
