/** Logit, probit and the linear discriminant, from screening to the final equation. */
@Internal
package dev.assay.models.scorers.regression;

import dev.assay.foundation.Internal;
