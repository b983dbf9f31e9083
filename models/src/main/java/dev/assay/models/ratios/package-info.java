/** The financial ratios that suites can name, and the items of the accounts behind them. */
@Internal
package dev.assay.models.ratios;

import dev.assay.foundation.Internal;
