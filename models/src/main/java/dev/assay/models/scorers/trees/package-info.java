/** Boosted trees and random forests. Smile fits them, and is loaded only when it is used. */
@Internal
package dev.assay.models.scorers.trees;

import dev.assay.foundation.Internal;
