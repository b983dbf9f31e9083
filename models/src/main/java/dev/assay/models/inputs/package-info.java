/** From columns to the terms of a regression: gaps, winsorising, dummies, bins and powers. */
@Internal
package dev.assay.models.inputs;

import dev.assay.foundation.Internal;
