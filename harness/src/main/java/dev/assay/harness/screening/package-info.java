/** The looks at segments and periods that every run takes, whatever its gate. */
@Internal
package dev.assay.harness.screening;

import dev.assay.datasets.Internal;
