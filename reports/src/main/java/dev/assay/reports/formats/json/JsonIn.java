package dev.assay.reports.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value in a JSON file that Assay wrote. Unlike a suite's settings it is strictly typed and may
 * be of any size.
 *
 * <p>Errors name their line, which Jackson's tree forgets; it would take 2.6 s for the demo's diff,
 * against 3.1 s.
 */
public final class JsonIn {
  /** The file is JSON, but not of the expected shape. */
  public static final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int line;

    Malformed(int line, String problem) {
      super(problem);
      this.line = line;
    }
  }

  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private final String name;
  private final int line;
  private final JsonToken kind;
  private final String text;
  private final Map<String, JsonIn> fields;
  private final List<JsonIn> items;

  private JsonIn(JsonParser parser, String name) throws IOException {
    this.name = name;
    line = parser.currentTokenLocation().getLineNr();
    kind = parser.currentToken();
    text = parser.getText();
    fields = kind == JsonToken.START_OBJECT ? new LinkedHashMap<>() : Map.of();
    items = kind == JsonToken.START_ARRAY ? new ArrayList<>() : List.of();
    while (kind == JsonToken.START_OBJECT && parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      if (parser.nextToken() != JsonToken.VALUE_NULL) {
        fields.put(key, new JsonIn(parser, key));
      }
    }
    while (kind == JsonToken.START_ARRAY && parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(new JsonIn(parser, name));
    }
  }

  public static JsonIn parse(InputStream in) throws IOException {
    try (JsonParser parser = FACTORY.createParser(in)) {
      if (parser.nextToken() == null) {
        throw new JsonParseException(parser, "it is empty");
      }
      JsonIn root = new JsonIn(parser, "the file");
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "there is text after its end");
      }
      return root;
    }
  }

  public boolean has(String key) {
    return fields.containsKey(key);
  }

  public JsonIn get(String key) {
    JsonIn value = fields().get(key);
    if (value == null) {
      throw malformed("\"" + key + "\" is missing");
    }
    return value;
  }

  /** A field read by the function, or null if it is absent. */
  <T> @Nullable T optional(String key, Function<JsonIn, T> read) {
    return has(key) ? read.apply(get(key)) : null;
  }

  public Map<String, JsonIn> fields() {
    expect(kind == JsonToken.START_OBJECT, "an object");
    return Collections.unmodifiableMap(fields);
  }

  public <T> List<T> list(Function<JsonIn, T> read) {
    expect(kind == JsonToken.START_ARRAY, "a list");
    return items.stream().map(read).toList();
  }

  public String text() {
    expect(kind == JsonToken.VALUE_STRING, "text");
    return text;
  }

  public double number() {
    expect(kind.isNumeric() && Double.isFinite(Double.parseDouble(text)), "a finite number");
    return Double.parseDouble(text);
  }

  long whole() {
    try {
      expect(kind == JsonToken.VALUE_NUMBER_INT, "a whole number");
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw malformed(text + " is too large");
    }
  }

  <E extends Enum<E>> E choice(Class<E> type) {
    for (E constant : type.getEnumConstants()) {
      if (constant.name().toLowerCase(Locale.ROOT).equals(text())) {
        return constant;
      }
    }
    throw malformed("\"" + text + "\" is not a known " + name);
  }

  Malformed malformed(String problem) {
    return new Malformed(line, problem);
  }

  private void expect(boolean holds, String wanted) {
    if (!holds) {
      throw malformed(name + " should be " + wanted);
    }
  }
}
