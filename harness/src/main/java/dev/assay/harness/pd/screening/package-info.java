/** The looks at segments and periods that every run takes, whatever its gate. */
@Internal
package dev.assay.harness.pd.screening;

import dev.assay.foundation.Internal;
