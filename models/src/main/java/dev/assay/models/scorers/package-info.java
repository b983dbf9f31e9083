/** What the built-in scorers share. Each family of scorers has a package below this one. */
@Internal
package dev.assay.models.scorers;

import dev.assay.foundation.Internal;
