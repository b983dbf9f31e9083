package dev.assay.datasets.read.request;

import dev.assay.datasets.settings.Setting;
import java.util.List;

/** What parts the fields of a row. A space stands for any run of spaces and tabs. */
public record Separator(char symbol) {
  public static final Separator COMMA = new Separator(',');

  private static final String SYMBOLS = "\t;|, ";
  private static final List<String> WORDS = List.of("tab", "semicolon", "bar", "comma", "spaces");

  /** Those that are tried, the least likely to occur by chance first. */
  public static final List<Separator> USUAL =
      SYMBOLS.chars().mapToObj(c -> new Separator((char) c)).toList();

  static Separator read(Setting setting) {
    String text = setting.text().replace("\\t", "\t");
    return text.length() == 1 && isPossible(text.charAt(0))
        ? new Separator(text.charAt(0))
        : USUAL.get(WORDS.indexOf(setting.oneOf(WORDS)));
  }

  public static boolean isPossible(char symbol) {
    return symbol < 127 && !Character.isLetterOrDigit(symbol) && "\"\r\n.-".indexOf(symbol) < 0;
  }

  public String word() {
    int index = SYMBOLS.indexOf(symbol);
    return index < 0 ? String.valueOf(symbol) : WORDS.get(index);
  }
}
