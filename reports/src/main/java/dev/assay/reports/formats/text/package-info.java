/** The summary as plain text: for the console, and as Markdown. */
@Internal
package dev.assay.reports.formats.text;

import dev.assay.foundation.Internal;
