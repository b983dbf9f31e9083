/** The annual tests of a rating system beyond calibration and stability. */
@Internal
package dev.assay.harness.pd.backtest;

import dev.assay.foundation.Internal;
