package dev.assay.reports.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.assay.foundation.Decimals;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes one JSON object with each entry of a list on a line of its own, for diff and grep.
 *
 * <p>It streams through Jackson's generator. A tree is no faster (the demo: 9.9 s against 9.6 s),
 * and would hold a copy of every measure.
 */
public final class JsonOut {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  /** Writes the fields of an object. */
  @FunctionalInterface
  public interface Fields {
    void write() throws IOException;
  }

  /** Writes what stands for one item of a list. */
  @FunctionalInterface
  public interface Each<T> {
    void write(T item) throws IOException;
  }

  private final JsonGenerator json;

  private JsonOut(JsonGenerator json) {
    this.json = json;
  }

  /** Writes a file's one object, and leaves the stream open. */
  public static void document(OutputStream out, Each<JsonOut> fields) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.setPrettyPrinter(new Layout());
      json.writeStartObject();
      fields.write(new JsonOut(json));
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /** A text field; null leaves it out. */
  public void text(String key, @Nullable String value) throws IOException {
    if (value != null) {
      json.writeStringField(key, value);
    }
  }

  public void number(String key, double value) throws IOException {
    json.writeFieldName(key);
    json.writeNumber(Decimals.exact(value));
  }

  void whole(String key, long value) throws IOException {
    json.writeNumberField(key, value);
  }

  public void object(String key, Fields fields) throws IOException {
    json.writeObjectFieldStart(key);
    fields.write();
    json.writeEndObject();
  }

  /** A list of objects. */
  public <T> void objects(String key, Iterable<T> items, Each<T> fields) throws IOException {
    json.writeArrayFieldStart(key);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  void texts(String key, Iterable<String> items) throws IOException {
    json.writeArrayFieldStart(key);
    for (String item : items) {
      json.writeString(item);
    }
    json.writeEndArray();
  }

  /** A list of lists. */
  <T> void lists(String key, Iterable<T> items, Each<T> elements) throws IOException {
    json.writeArrayFieldStart(key);
    for (T item : items) {
      json.writeStartArray();
      elements.write(item);
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  void element(String text) throws IOException {
    json.writeString(text);
  }

  void element(double number) throws IOException {
    json.writeNumber(Decimals.exact(number));
  }

  /** Breaks lines in the two outer levels, with the same line ending on every system. */
  private static final class Layout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;
    private static final SerializedString COLON = new SerializedString(": ");
    private static final SerializedString COMMA = new SerializedString(", ");
    private static final String[] BREAKS = {"\n", "\n  ", "\n    "};

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
      gap(json, 0);
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      gap(json, 0);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(COLON);
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      writeArrayValueSeparator(json);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      if (json.getOutputContext().getNestingDepth() < BREAKS.length) {
        json.writeRaw(',');
        gap(json, 0);
      } else {
        json.writeRaw(COMMA);
      }
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
      end(json, entries, '}');
    }

    @Override
    public void writeEndArray(JsonGenerator json, int entries) throws IOException {
      end(json, entries, ']');
    }

    private static void end(JsonGenerator json, int entries, char bracket) throws IOException {
      if (entries > 0) {
        gap(json, 1);
      }
      json.writeRaw(bracket);
    }

    private static void gap(JsonGenerator json, int outdent) throws IOException {
      int depth = json.getOutputContext().getNestingDepth();
      if (depth < BREAKS.length) {
        json.writeRaw(BREAKS[depth - outdent]);
      }
    }
  }
}
