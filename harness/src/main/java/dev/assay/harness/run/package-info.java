/** What an analysis is given, and where it puts what it computes. */
@Internal
package dev.assay.harness.run;

import dev.assay.foundation.Internal;
