/** Whether PDs match the defaults that followed. */
@Internal
package dev.assay.harness.pd.calibration;

import dev.assay.foundation.Internal;
