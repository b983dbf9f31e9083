/** The keys of a suite that set up its models and rating scales. */
@Internal
package dev.assay.models.keys;

import dev.assay.foundation.Internal;
