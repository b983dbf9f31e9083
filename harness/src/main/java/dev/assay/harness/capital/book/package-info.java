/** The loan book: which exposures are in it, what the data says of each, and sums over them. */
@Internal
package dev.assay.harness.capital.book;

import dev.assay.foundation.Internal;
