/** The grammar of expressions. Parsing knows nothing of any table. */
@Internal
package dev.assay.datasets.expression;

import dev.assay.foundation.Internal;
