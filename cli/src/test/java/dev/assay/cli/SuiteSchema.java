package dev.assay.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.catalogue.Catalogue;
import dev.assay.datasets.settings.Resources;
import dev.assay.harness.Suite;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes the JSON Schema of suites by asking the real reader which keys and choices each place
 * allows.
 */
final class SuiteSchema {
  private static final List<String> BASE =
      List.of(
          "format: 1",
          "data: {file: d.csv, id: id, period: year, default: d}",
          "models: [{type: column, pd: p}]");

  /** Keys of a model that hold the same as another place, whatever the model's type. */
  private static final Map<String, String> SHARED =
      Map.of(
          "scale",
          "scale",
          "factors",
          "scorecard.factors",
          "woe",
          "logit.woe",
          "screen",
          "logit.screen",
          "select",
          "logit.select",
          "fractional-polynomials",
          "logit.fractional-polynomials",
          "outliers",
          "logit.outliers",
          "riskier",
          "column.riskier");

  private final Map<String, Set<String>> keys = new LinkedHashMap<>();
  private final Map<String, List<String>> choices = new LinkedHashMap<>();
  private final List<String> types = refusal("models: [{type: WORD}]");

  SuiteSchema() {
    Resources.text("schema-probes.txt")
        .orElseThrow()
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(" \\| ", 2))
        .forEach(line -> probe(line[0], line[1]));
    types.forEach(type -> probe(type, "models: [{type: " + type + ", KEY}]"));
    choices.put("metric", Catalogue.names());
  }

  private void probe(String place, String settings) {
    if (settings.contains("WORD")) {
      choices.put(place, refusal(settings));
    } else {
      keys.computeIfAbsent(place, name -> new LinkedHashSet<>()).addAll(refusal(settings));
    }
  }

  private static List<String> refusal(String settings) {
    String top = settings.replaceFirst(":.*", ":");
    String yaml =
        Stream.concat(BASE.stream().filter(line -> !line.startsWith(top)), Stream.of(settings))
            .collect(Collectors.joining("\n"))
            .replace("KEY", "qqqqqqqqqq: 1")
            .replace("WORD", "qqqqqqqqqq");
    Throwable refusal = catchThrowable(() -> Suite.parse(yaml, Path.of("")));
    assertThat(refusal)
        .as(settings)
        .hasMessageContaining("qqqqqqqqqq")
        .hasMessageContaining(" are: ");
    return List.of(refusal.getMessage().replaceFirst(".* are: (.*)\\.$", "$1").split(", "));
  }

  ObjectNode json() {
    ObjectNode schema = JsonNodeFactory.instance.objectNode();
    schema.put("$schema", "http://json-schema.org/draft-07/schema#");
    schema.put("title", "An Assay suite, format 1");
    schema.put(
        "description",
        "It holds the keys and the fixed choices. \"assay check\" checks the values too.");
    schema.put("type", "object").putArray("required").add("format").add("models");
    close(schema, "suite");
    ObjectNode definitions = schema.putObject("definitions");
    keys.keySet().stream()
        .filter(place -> !place.equals("suite"))
        .forEach(
            place -> close(definitions.putObject(place), place).set("items", reference(place)));
    choices.forEach(
        (place, words) -> words.forEach(definitions.putObject(place).putArray("enum")::add));
    ObjectNode models = definitions.putObject("models");
    models.set("items", reference("models"));
    // A plug-in may bring a type of its own, so the types are offered and not enforced.
    types.forEach(
        models.putObject("properties").putObject("type").put("type", "string").putArray("examples")
            ::add);
    ArrayNode byType = models.putArray("allOf");
    for (String type : types) {
      ObjectNode branch = byType.addObject();
      ObjectNode condition = branch.putObject("if").put("type", "object");
      condition.putArray("required").add("type");
      condition.putObject("properties").putObject("type").put("const", type);
      branch.set("then", reference(type));
    }
    return schema;
  }

  private ObjectNode close(ObjectNode schema, String place) {
    ObjectNode properties = schema.put("additionalProperties", false).putObject("properties");
    for (String key : keys.get(place)) {
      String below = place.equals("suite") || key.equals("metric") ? key : place + "." + key;
      String target = types.contains(place) ? SHARED.getOrDefault(key, below) : below;
      if (keys.containsKey(target) || choices.containsKey(target) || target.equals("models")) {
        properties.set(key, reference(target));
      } else if (keys.containsKey(below + ".*")) {
        properties.putObject(key).set("additionalProperties", reference(below + ".*"));
      } else {
        properties.put(key, true);
      }
    }
    return schema;
  }

  private static ObjectNode reference(String place) {
    return JsonNodeFactory.instance.objectNode().put("$ref", "#/definitions/" + place);
  }
}
