package dev.assay.models.diagnostics;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.assay.datasets.Expression;
import dev.assay.foundation.Decimals;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * An immutable JSON object, written for people to read. Numbers read back to the same bits.
 *
 * <p>Jackson's tree is no faster in a whole run, and its layout would change each file's digest.
 */
public final class ModelJson {
  public static final ModelJson EMPTY = new ModelJson(Map.of());
  private static final int LINE = 100;

  private interface Value {
    String spell(String indent, UnaryOperator<Expression> resolver);
  }

  private final Map<String, Value> entries;

  private ModelJson(Map<String, Value> entries) {
    this.entries = entries;
  }

  /** An object that starts by saying which reader loads it. */
  public static ModelJson kind(String kind) {
    return EMPTY.with("kind", kind);
  }

  public ModelJson with(String key, String text) {
    return put(key, (indent, resolver) -> quote(text));
  }

  public ModelJson with(String key, Expression expression) {
    return put(key, (indent, resolver) -> quote(resolver.apply(expression).text()));
  }

  /** Adds a number, unless it is not finite: the key's absence then stands for it. */
  public ModelJson with(String key, double number) {
    return Double.isFinite(number) ? put(key, number(number)) : this;
  }

  public ModelJson with(String key, double[] numbers) {
    return put(key, array(Arrays.stream(numbers).mapToObj(ModelJson::number).toList()));
  }

  public ModelJson with(String key, ModelJson object) {
    return put(key, object::spell);
  }

  public ModelJson with(String key, List<ModelJson> objects) {
    return put(key, array(objects.stream().<Value>map(object -> object::spell).toList()));
  }

  public ModelJson withTexts(String key, List<String> texts) {
    return put(key, array(texts.stream().<Value>map(text -> (i, r) -> quote(text)).toList()));
  }

  /** The text, with every expression passed through the resolver. */
  public String text(UnaryOperator<Expression> resolver) {
    return spell("", resolver) + "\n";
  }

  private ModelJson put(String key, Value value) {
    Map<String, Value> more = new LinkedHashMap<>(entries);
    more.put(key, value);
    return new ModelJson(more);
  }

  private String spell(String indent, UnaryOperator<Expression> resolver) {
    List<String> parts =
        entries.entrySet().stream()
            .map(e -> quote(e.getKey()) + ": " + e.getValue().spell(indent + "  ", resolver))
            .toList();
    return enclose("{", parts, "}", indent);
  }

  private static Value number(double number) {
    return (indent, resolver) -> Decimals.exact(number);
  }

  private static Value array(List<Value> items) {
    return (indent, resolver) ->
        enclose(
            "[", items.stream().map(v -> v.spell(indent + "  ", resolver)).toList(), "]", indent);
  }

  private static String enclose(String open, List<String> parts, String close, String indent) {
    String line = open + String.join(", ", parts) + close;
    if (indent.length() + line.length() <= LINE && !line.contains("\n")) {
      return line;
    }
    String inner = "\n" + indent + "  ";
    return parts.stream()
        .collect(Collectors.joining("," + inner, open + inner, "\n" + indent + close));
  }

  private static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
