package dev.assay.reports.document;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Writes well-formed XML, which also serves as HTML and SVG. All text and every attribute's value
 * is escaped, so that a user's words stay words. Attributes are given as name, value, name, value.
 */
public final class XmlWriter {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  public XmlWriter open(String tag, String... attributes) {
    start(tag, attributes).append('>');
    open.push(tag);
    return this;
  }

  public XmlWriter close() {
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  /** An element that holds only text. */
  public XmlWriter element(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close();
  }

  /** An element that holds nothing. */
  public XmlWriter empty(String tag, String... attributes) {
    start(tag, attributes).append("/>");
    return this;
  }

  public XmlWriter text(String text) {
    escape(text, false);
    return this;
  }

  /** Markup that Assay itself made. */
  public XmlWriter raw(String markup) {
    out.append(markup);
    return this;
  }

  public XmlWriter newLine() {
    return raw("\n");
  }

  /** An attribute with an empty value is left out. */
  private StringBuilder start(String tag, String... attributes) {
    out.append('<').append(tag);
    for (int at = 0; at < attributes.length; at += 2) {
      if (!attributes[at + 1].isEmpty()) {
        out.append(' ').append(attributes[at]).append("=\"");
        escape(attributes[at + 1], true);
        out.append('"');
      }
    }
    return out;
  }

  private void escape(String text, boolean attribute) {
    int at = 0;
    while (at < text.length() && isPlain(text.charAt(at))) {
      at++;
    }
    out.append(text.substring(0, at));
    while (at < text.length()) {
      int letter = text.codePointAt(at);
      at += Character.charCount(letter);
      switch (letter) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\n' -> out.append(attribute ? "&#10;" : "\n");
        case '\t', '\r' -> out.append(' ');
        default -> out.appendCodePoint(isShowable(letter) ? letter : 0xFFFD);
      }
    }
  }

  private static boolean isPlain(char letter) {
    return letter >= ' '
        && letter <= '~'
        && letter != '&'
        && letter != '<'
        && letter != '>'
        && letter != '"';
  }

  /**
   * False for what XML forbids, and for the marks that would turn the figures after them around.
   */
  public static boolean isShowable(int letter) {
    return !Character.isISOControl(letter)
        && !(letter >= 0xD800 && letter <= 0xDFFF)
        && !(letter >= 0x202A && letter <= 0x202E)
        && !(letter >= 0x2066 && letter <= 0x2069)
        && letter != 0xFFFE
        && letter != 0xFFFF;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
