package dev.assay.datasets.settings;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.foundation.Decimals;
import dev.assay.foundation.Internal;
import dev.assay.foundation.SpellingSuggestions;
import java.io.Serializable;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * One value in a YAML or JSON file: a mapping, a list, a scalar, or the absence of any. Each reader
 * throws an {@link InputException} with the file, line and key if the value is not of its kind.
 */
public final class Setting implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d+)?");

  private record Origin(String file, String folder) implements Serializable {}

  private final SettingNode node;
  private final Origin origin;
  private final String path;
  private final List<String> reserved;

  private Setting(SettingNode node, Origin origin, String path, List<String> reserved) {
    this.node = node;
    this.origin = origin;
    this.path = path;
    this.reserved = reserved;
  }

  /** Reads a file. */
  @Internal
  public static Setting read(Path file) {
    return parse(textOf(file), String.valueOf(file.getFileName()), file.resolveSibling(""));
  }

  /** The decoded text of a settings file. */
  @Internal
  public static String textOf(Path file) {
    return SettingsFile.text(file);
  }

  /** Parses text as JSON if {@code file} ends in ".json", and otherwise as YAML. */
  @Internal
  public static Setting parse(String text, String file, Path folder) {
    boolean json = SettingsFile.isJson(file);
    SettingNode root = json ? JsonText.parse(text, file) : YamlText.parse(text, file);
    return new Setting(root, new Origin(file, folder.toString()), "", List.of());
  }

  public boolean isPresent() {
    return !(node instanceof SettingNode.Absent);
  }

  public boolean isMapping() {
    return node instanceof SettingNode.Mapping;
  }

  public boolean isList() {
    return node instanceof SettingNode.Sequence;
  }

  /** Refuses any key but these, suggesting the nearest. Call it before reading the keys. */
  public Setting allow(String... keys) {
    return allow(Arrays.asList(keys));
  }

  /** Refuses any key but these, suggesting the nearest. Call it before reading the keys. */
  public Setting allow(List<String> keys) {
    List<String> known = new ArrayList<>(reserved);
    known.addAll(keys);
    mapping()
        .forEach(
            (key, entry) -> {
              if (!known.contains(key)) {
                throw new InputException(
                    place(entry.line())
                        + ": unknown key \""
                        + key
                        + "\"."
                        + SpellingSuggestions.suggestion(key, known)
                        + " The keys here are: "
                        + String.join(", ", known)
                        + ".");
              }
            });
    return this;
  }

  /** Refuses any key but these, and any single value that is not of its key's declared type. */
  @Internal
  public Setting allow(Keys keys) {
    allow(keys.names());
    for (Keys.Key key : keys.list()) {
      Setting value = get(key.name());
      if (value.isPresent()) {
        value.check(key.type());
      }
    }
    return this;
  }

  /** A mapping is checked later, when its own reader opens it. */
  private void check(ValueType type) {
    if (type instanceof ValueType.Flag) {
      flag();
    } else if (type instanceof ValueType.Choice choice) {
      oneOf(choice.words());
    } else if (type instanceof ValueType.ListOf list) {
      items().forEach(item -> item.check(list.item()));
    } else if (type instanceof ValueType.Numeric range) {
      if (!range.whole()) {
        number(range.least(), range.most());
      } else if (Double.isInfinite(range.most())) {
        wholeNumber();
      } else {
        integer((int) range.least(), (int) range.most());
      }
    }
  }

  /** The same mapping, with keys that the caller reads itself and that {@link #allow} accepts. */
  @Internal
  public Setting reserving(List<String> keys) {
    List<String> all = new ArrayList<>(reserved);
    all.addAll(keys);
    return new Setting(node, origin, path, all);
  }

  /** The value under a key, which may be absent. */
  public Setting get(String key) {
    SettingNode.Entry entry = mapping().get(key);
    SettingNode value = entry == null ? new SettingNode.Absent(node.line()) : entry.value();
    return new Setting(value, origin, path.isEmpty() ? key : path + "." + key, List.of());
  }

  /** The value under a key, if there is one, through a reader such as {@code Setting::number}. */
  public <T> Optional<T> optional(String key, Function<Setting, T> reader) {
    Setting value = get(key);
    return value.isPresent() ? Optional.of(reader.apply(value)) : Optional.empty();
  }

  /** The keys and values of a mapping in their written order; none if absent. */
  public Map<String, Setting> entries() {
    Map<String, Setting> entries = new LinkedHashMap<>();
    mapping().keySet().forEach(key -> entries.put(key, get(key)));
    return entries;
  }

  /** The items of a list. A single value is a list of one, and an absent value a list of none. */
  public List<Setting> items() {
    if (!(node instanceof SettingNode.Sequence sequence)) {
      return isPresent() ? List.of(this) : List.of();
    }
    List<Setting> items = new ArrayList<>();
    for (SettingNode item : sequence.items()) {
      items.add(new Setting(item, origin, path + "[" + (items.size() + 1) + "]", List.of()));
    }
    return items;
  }

  public String text() {
    return scalar("a single value");
  }

  public double number() {
    String text = scalar("a number").strip();
    if (NUMBER.matcher(text).matches() && Double.isFinite(Double.parseDouble(text))) {
      return Double.parseDouble(text);
    }
    throw error("\"" + text + "\" is not a number. Write it like 0.05, with no percent sign.");
  }

  /** A number between two bounds, both allowed. */
  public double number(double least, double most) {
    double value = number();
    if (value < least || value > most) {
      String range =
          most == Double.POSITIVE_INFINITY
              ? "of " + Decimals.exact(least) + " or more"
              : "from " + Decimals.exact(least) + " to " + Decimals.exact(most);
      throw error(text() + " is out of range. Give a number " + range + ".");
    }
    return value;
  }

  /** A whole number between two bounds, both allowed. */
  public int integer(int least, int most) {
    double value = number(least, most);
    if (value != Math.rint(value)) {
      throw error(text() + " has a fraction. Give a whole number.");
    }
    return (int) value;
  }

  /** A whole number whose range its key declares. */
  @Internal
  public int integer() {
    return integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /** Any whole number that fits a long, such as a seed. */
  public long wholeNumber() {
    try {
      return Long.parseLong(scalar("a whole number").strip());
    } catch (NumberFormatException e) {
      throw error("\"" + text() + "\" is not a whole number of up to 18 digits. Give one.");
    }
  }

  /** This mapping, with these keys taken from another wherever it lacks them. */
  @Internal
  public Setting over(Setting defaults, List<String> keys) {
    Map<String, SettingNode.Entry> entries = new LinkedHashMap<>(defaults.mapping());
    entries.keySet().retainAll(keys);
    entries.putAll(mapping());
    return new Setting(new SettingNode.Mapping(node.line(), entries), origin, path, reserved);
  }

  public boolean flag() {
    return switch (scalar("true or false").toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> throw error("\"" + text() + "\" is not true or false. Give one of those.");
    };
  }

  /** One of these words. */
  public String oneOf(List<String> choices) {
    String listed = String.join(", ", choices);
    String text = scalar("one of " + listed);
    if (!choices.contains(text)) {
      throw error(
          "\""
              + text
              + "\" is not known."
              + SpellingSuggestions.suggestion(text, choices)
              + " The choices are: "
              + listed
              + ".");
    }
    return text;
  }

  /** A constant, spelt in lower case with hyphens: {@code equal-count} for {@code EQUAL_COUNT}. */
  public <E extends Enum<E>> E choice(Class<E> type) {
    List<String> words = words(type);
    return type.getEnumConstants()[words.indexOf(oneOf(words))];
  }

  static <E extends Enum<E>> List<String> words(Class<E> type) {
    return Arrays.stream(type.getEnumConstants())
        .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .toList();
  }

  public Expression expression() {
    return Expression.of(scalar("a column or an expression"), place());
  }

  /** A path, taken from the folder of the file that holds this setting. */
  public Path path() {
    try {
      return Path.of(origin.folder()).resolve(scalar("a path"));
    } catch (InvalidPathException e) {
      throw error("\"" + text() + "\" is not a path (" + e.getReason() + "). Correct it.");
    }
  }

  /** The file, line and key, such as "suite.yaml line 4, data.keep". */
  public String place() {
    return place(node.line());
  }

  private String place(int line) {
    return origin.file() + " line " + line + (path.isEmpty() ? "" : ", " + path);
  }

  /** An error at this setting. The problem should say what was found and what to do. */
  public InputException error(String problem) {
    return new InputException(place() + ": " + problem);
  }

  private String scalar(String wanted) {
    if (node instanceof SettingNode.Scalar scalar) {
      return scalar.text();
    }
    throw error(
        isPresent()
            ? "this is a " + (isList() ? "list" : "mapping") + ". Give " + wanted + "."
            : "this is missing. Give " + wanted + ".");
  }

  private Map<String, SettingNode.Entry> mapping() {
    if (node instanceof SettingNode.Mapping mapping) {
      return mapping.entries();
    }
    if (isPresent()) {
      throw error(
          "found "
              + (isList() ? "a list" : "\"" + text() + "\"")
              + " where keys and values belong. Write them as {key: value}.");
    }
    return Map.of();
  }
}
