package dev.assay.cli.init;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.stream.Collectors;

/** Spells a user's text so that YAML reads it back unchanged. */
final class YamlQuoting {
  private YamlQuoting() {}

  static String text(String text) {
    return text.matches("[\\p{L}\\p{N}_.][\\p{L}\\p{N}_./ =<>-]*+(?<! )")
        ? text
        : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  static String list(List<String> texts) {
    return texts.stream().map(YamlQuoting::text).collect(Collectors.joining(", ", "[", "]"));
  }

  /** A column's name as part of a longer expression. */
  static String name(String column) {
    return column.matches("[\\p{L}_][\\p{L}\\p{N}_]*+")
        ? column
        : "`" + column.replace("`", "``") + "`";
  }
}
