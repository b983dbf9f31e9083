/** Models that other libraries fit or evaluate. Each library is loaded only when it is used. */
@Internal
package dev.assay.models.scorers.outside;

import dev.assay.foundation.Internal;
