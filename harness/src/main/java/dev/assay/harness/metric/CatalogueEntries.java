package dev.assay.harness.metric;

import dev.assay.datasets.settings.Resources;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Reads the catalogue's files. They are YAML, but of so plain a form that they need no parser,
 * which would take longer than many a run: a line for each metric, then one for each of its keys.
 */
final class CatalogueEntries {
  private static final String INDENT = "  ";

  private CatalogueEntries() {}

  /** The texts of each metric, by their keys. */
  static Map<String, Map<String, String>> of(String subject) {
    Map<String, Map<String, String>> entries = new LinkedHashMap<>();
    Map<String, String> entry = new LinkedHashMap<>();
    for (String line : Resources.text(resource(subject)).orElseThrow().split("\n", -1)) {
      int colon = line.indexOf(':');
      if (line.startsWith(INDENT)) {
        entry.put(
            line.substring(INDENT.length(), colon), unquoted(line.substring(colon + 1).strip()));
      } else if (colon > 0) {
        entry = new LinkedHashMap<>();
        entries.put(line.substring(0, colon), entry);
      }
    }
    return entries;
  }

  static String resource(String subject) {
    return "dev/assay/metrics/" + subject + ".yaml";
  }

  private static String unquoted(String text) {
    char first = text.charAt(0);
    String inner = first == '"' || first == '\'' ? text.substring(1, text.length() - 1) : text;
    return first == '\'' ? inner.replace("''", "'") : inner;
  }
}
