package dev.assay.datasets.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.assay.datasets.InputException;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.read.detect.TotalLabel;
import dev.assay.datasets.read.request.ReadRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/** Reads one JSON object a line. Any line may bring a new key, so a first pass finds them all. */
final class JsonLinesReader {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          // Python writes NaN.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private interface Visitor {
    /** The parser stands on the key's value. */
    void visit(String key, JsonParser value) throws IOException;
  }

  private JsonLinesReader() {}

  static ExtractedCells read(Utf8Text text, ReadRequest request) throws IOException {
    Map<String, Integer> columns = new LinkedHashMap<>();
    scan(
        text,
        request,
        line -> {},
        (key, value) -> {
          columns.putIfAbsent(key, columns.size());
          ExtractedCells.checkWidth(columns.size(), request);
        });
    ExtractedCells extract = new ExtractedCells(request, List.copyOf(columns.keySet()), "line", 0);
    scan(
        text,
        request,
        extract::addRow,
        (key, value) -> {
          Integer column = columns.get(key);
          if (column != null && extract.columns[column] != null) {
            write(extract, column, value);
          } else if (column != null
              && extract.isSearched()
              && value.currentToken() == JsonToken.VALUE_STRING) {
            extract.label(extract.lines[extract.rows - 1], TotalLabel.in(column, value.getText()));
          }
        });
    return extract;
  }

  private static void write(ExtractedCells extract, int column, JsonParser value)
      throws IOException {
    JsonToken token = value.currentToken();
    if (token.isStructStart()) {
      throw new InputException(
          extract.place(extract.rows - 1)
              + ", column "
              + extract.names.get(column)
              + ": the value is a list or an object. Flatten it into keys of their own.");
    }
    if (token == JsonToken.VALUE_NUMBER_FLOAT) {
      extract.number(column, value.getDoubleValue());
    } else if (token != JsonToken.VALUE_NULL) {
      extract.text(column, value.getText());
    }
  }

  private static void scan(Utf8Text text, ReadRequest request, IntConsumer rows, Visitor visitor)
      throws IOException {
    InvalidRows offenders = new InvalidRows();
    try (InputStream in = text.open()) {
      LineScanner lines = new LineScanner(in, request);
      for (String line = lines.next(); line != null; line = lines.next()) {
        rows.accept(lines.number());
        if (!object(line, visitor)) {
          String shown = line;
          offenders.add(
              () ->
                  request.file
                      + " line "
                      + lines.number()
                      + ": "
                      + InvalidRows.quote(shown)
                      + " is not one whole JSON object");
        }
      }
    }
    offenders.refuse(
        "If the file was cut short, export it again. Write one object on each line, with each key once; in"
            + " pandas, to_json(orient=\"records\", lines=True).");
  }

  private static boolean object(String line, Visitor visitor) throws IOException {
    try (JsonParser parser = JSON.createParser(line)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        return false;
      }
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        visitor.visit(key, parser);
        parser.skipChildren();
      }
      return parser.nextToken() == null;
    } catch (JsonProcessingException malformed) {
      return false;
    }
  }
}
