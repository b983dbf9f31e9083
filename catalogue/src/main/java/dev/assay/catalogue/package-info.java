/**
 * Every metric and listing that a run can record, declared once for those who write and read them.
 */
@Internal
package dev.assay.catalogue;

import dev.assay.foundation.Internal;
