/** What fitting found: coefficients, diagnostics and the screening of inputs. */
@Internal
package dev.assay.harness.modelling;

import dev.assay.foundation.Internal;
