/** What the report says of the annual backtest. */
@Internal
package dev.assay.reports.chapters.backtest;

import dev.assay.foundation.Internal;
