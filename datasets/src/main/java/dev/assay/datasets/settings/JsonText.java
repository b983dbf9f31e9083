package dev.assay.datasets.settings;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.assay.datasets.InputException;
import dev.assay.datasets.errors.InputLimits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Parses JSON into nodes. */
final class JsonText {
  private JsonText() {}

  static SettingNode parse(String text, String file) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(InputLimits.JSON_NESTING).build())
            .build();
    try (JsonParser parser = factory.createParser(text)) {
      SettingNode root = parser.nextToken() == null ? new SettingNode.Absent(1) : convert(parser);
      if (parser.nextToken() != null) {
        throw new InputException(
            file
                + " line "
                + line(parser)
                + ": there is text after the end of the JSON. Remove it.");
      }
      return root;
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw new InputException(
          file
              + " line "
              + line
              + ": this is not valid JSON ("
              + e.getOriginalMessage()
              + "). Correct it.",
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static SettingNode convert(JsonParser parser) throws IOException {
    int line = line(parser);
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, SettingNode.Entry> entries = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.currentName();
        int keyLine = line(parser);
        parser.nextToken();
        entries.put(key, new SettingNode.Entry(keyLine, convert(parser)));
      }
      return new SettingNode.Mapping(line, entries);
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<SettingNode> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(convert(parser));
      }
      return new SettingNode.Sequence(line, items);
    }
    return parser.currentToken() == JsonToken.VALUE_NULL
        ? new SettingNode.Absent(line)
        : new SettingNode.Scalar(line, parser.getText());
  }

  private static int line(JsonParser parser) {
    return parser.currentTokenLocation().getLineNr();
  }
}
