package dev.assay.datasets.settings;

import dev.assay.foundation.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A YAML mapping being built, with comments. A user's text always reads back as it was given.
 * Mappings and lists that stay empty are left out.
 */
@Internal
public final class YamlWriter {
  private static final String INDENT = "  ";

  private final List<Entry> entries = new ArrayList<>();

  /** One written line, and what {@link Entry#origin} said of it. */
  public record Line(String text, String origin) {}

  /** A key with its value, its own keys or its items. */
  public static final class Entry {
    private final String key;
    private final YamlWriter keys = new YamlWriter();
    private final List<Entry> items = new ArrayList<>();
    private String value = "";
    private String comment = "";
    private String origin = "";
    private boolean disabled;

    private Entry(String key) {
      this.key = key;
    }

    public Entry text(String text) {
      return yaml(quoted(text));
    }

    public Entry list(List<String> texts) {
      return yaml(
          texts.stream().map(YamlWriter::quoted).collect(Collectors.joining(", ", "[", "]")));
    }

    /** A value that is YAML already, on one line. */
    public Entry yaml(String yaml) {
      value = yaml;
      return this;
    }

    public YamlWriter keys() {
      return keys;
    }

    /** Adds an item to this entry's list. */
    public Entry item() {
      Entry item = new Entry("");
      items.add(item);
      return item;
    }

    public Entry comment(String text) {
      comment = "  # " + text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
      return this;
    }

    /** Writes the entry as a comment, for the user to switch on. */
    public Entry disabled() {
      disabled = true;
      return this;
    }

    /** Notes what the entry was made from, such as a command's option. */
    public Entry origin(String source) {
      origin = source;
      return this;
    }

    public String origin() {
      return origin;
    }

    public boolean hasValue() {
      return !value.isEmpty();
    }

    private List<Line> children() {
      List<Line> lines = new ArrayList<>(keys.lines());
      for (Entry item : items) {
        List<Line> own =
            item.hasValue()
                ? List.of(new Line(item.value + item.comment, item.origin))
                : item.children();
        for (int i = 0; i < own.size(); i++) {
          lines.add(new Line((i == 0 ? "- " : INDENT) + own.get(i).text, item.origin));
        }
      }
      return lines;
    }

    private List<Line> lines() {
      List<Line> lines = new ArrayList<>();
      children().forEach(line -> lines.add(new Line(INDENT + line.text, line.origin)));
      if (hasValue() || !lines.isEmpty()) {
        lines.add(
            0, new Line(quoted(key) + ":" + (hasValue() ? " " + value : "") + comment, origin));
      }
      lines.replaceAll(line -> disabled ? new Line("# " + line.text, line.origin) : line);
      return lines;
    }
  }

  /** The entry of this key, which is added at the end if it is new. */
  public Entry key(String key) {
    return entries.stream()
        .filter(entry -> entry.key.equals(key) && !entry.disabled)
        .findFirst()
        .orElseGet(
            () -> {
              Entry entry = new Entry(key);
              entries.add(entry);
              return entry;
            });
  }

  public void remove(String key) {
    entries.removeIf(entry -> entry.key.equals(key));
  }

  public List<Line> lines() {
    return entries.stream().flatMap(entry -> entry.lines().stream()).toList();
  }

  /** The lines, each ending in a line feed. */
  public String text() {
    return lines().stream().map(line -> line.text + "\n").collect(Collectors.joining());
  }

  /** The text as a YAML scalar. */
  public static String quoted(String text) {
    if (text.matches("[\\p{L}\\p{N}_.][\\p{L}\\p{N}_./ =<>-]*+(?<! )")
        && !text.equalsIgnoreCase("null")) {
      return text;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029') {
        quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
