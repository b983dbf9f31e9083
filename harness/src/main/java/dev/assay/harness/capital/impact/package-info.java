/** What a book's capital means: for a change of model, a failed backtest and the bank's ratios. */
@Internal
package dev.assay.harness.capital.impact;

import dev.assay.foundation.Internal;
