/** What an analysis of PD models is given: the portfolio, the ratings and their tallies. */
@Internal
package dev.assay.harness.pd.run;

import dev.assay.foundation.Internal;
