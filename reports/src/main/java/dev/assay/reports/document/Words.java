package dev.assay.reports.document;

import dev.assay.catalogue.Catalogue;
import dev.assay.catalogue.Metric;
import dev.assay.harness.results.Finding;
import java.util.List;
import java.util.regex.Pattern;

/** Small pieces of English. */
public final class Words {
  private static final Pattern BREAKS =
      Pattern.compile("[\\p{Cc}\\s\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069]+");

  private Words() {}

  /** The text as the start of a sentence or heading. "p-value" keeps its small p. */
  public static String capital(String text) {
    boolean symbol = text.length() > 1 && text.charAt(1) == '-';
    return text.isEmpty() || symbol
        ? text
        : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** The text with a full stop, unless it has one. */
  public static String stopped(String text) {
    String bare = text.strip();
    return bare.isEmpty() || ".!?".indexOf(bare.charAt(bare.length() - 1)) >= 0 ? bare : bare + ".";
  }

  /** The text cut to this many characters, ending in "..." if it was longer. */
  public static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, Math.max(1, most - 3))) + "...";
  }

  /** The text on one line, without control characters or marks that turn the text around. */
  public static String oneLine(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) <= ' ' || text.charAt(at) > '~') {
        return BREAKS.matcher(text).replaceAll(" ").strip();
      }
    }
    return text;
  }

  /** A finding's text, followed by whichever of its coordinates the text does not mention. */
  public static String located(Finding finding) {
    List<String> unsaid =
        finding.address().coordinates().entrySet().stream()
            .filter(
                entry ->
                    !finding.text().contains(entry.getValue()) && !entry.getValue().equals("all"))
            .map(entry -> entry.getKey().key() + " " + entry.getValue())
            .toList();
    return unsaid.isEmpty()
        ? finding.text()
        : capital(String.join(", ", unsaid)) + ". " + finding.text();
  }

  /** The metric that stored results name; a bare one if only another release knows it. */
  public static Metric metric(String name) {
    return Catalogue.find(name).orElseGet(() -> Metric.unknown(name));
  }

  /** A metric's name for people, as a heading. */
  public static String heading(Metric metric) {
    return capital(metric.title());
  }
}
