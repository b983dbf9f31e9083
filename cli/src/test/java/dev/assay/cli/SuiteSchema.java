package dev.assay.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.datasets.settings.Keys;
import dev.assay.datasets.settings.ValueType;
import dev.assay.foundation.Decimals;
import dev.assay.harness.keys.SuiteKeys;
import dev.assay.models.ratios.RatioCatalogue;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Writes the JSON Schema of suites from the declared keys. */
final class SuiteSchema {
  private final ObjectNode root = JsonNodeFactory.instance.objectNode();
  private final ObjectNode definitions = JsonNodeFactory.instance.objectNode();

  /** Where each mapping and long list was first met, so that it is written once. */
  private final Map<ValueType, String> places = new HashMap<>();

  JsonNode json() {
    root.put("$schema", "http://json-schema.org/draft-07/schema#").put("title", "Assay suite");
    root.setAll(mapping(SuiteKeys.SUITE, ""));
    root.putArray("required").add("format").add("models");
    ObjectNode items = ((ObjectNode) root.at("/properties/statements")).putObject("propertyNames");
    RatioCatalogue.items().keySet().forEach(items.putArray("enum").add("industry")::add);
    root.set("definitions", definitions);
    return root;
  }

  private ObjectNode of(ValueType type, String path) {
    ObjectNode node = root.objectNode();
    if (type instanceof Keys keys) {
      return defined(type, path, () -> mapping(keys, path + "."));
    } else if (type instanceof ValueType.Choice choice) {
      choice.words().forEach(node.putArray("enum")::add);
      return choice.words().size() > 10 ? defined(type, path, () -> node) : node;
    } else if (type instanceof ValueType.Numeric number) {
      node.put("type", number.whole() ? "integer" : "number");
      bound(node, "minimum", number.least());
      bound(node, "maximum", number.most());
    } else if (type instanceof ValueType.Flag) {
      node.put("type", "boolean");
    } else if (type instanceof ValueType.Text) {
      node.putArray("type").add("string").add("number").add("boolean");
    } else if (type instanceof ValueType.ListOf list) {
      ObjectNode item =
          list.item() instanceof ValueType.Text ? of(list.item(), path) : shared(list.item(), path);
      node.putArray("anyOf").add(item).addObject().put("type", "array").set("items", item);
    } else if (type instanceof ValueType.MapOf map) {
      node.put("type", "object").set("additionalProperties", of(map.value(), path + ".entry"));
    } else if (type instanceof ValueType.Either either) {
      ArrayNode forms = node.putArray("anyOf");
      either.forms().forEach(form -> forms.add(of(form, path)));
    } else {
      byType((ValueType.ByType) type, node);
    }
    return node;
  }

  private ObjectNode shared(ValueType item, String path) {
    return item instanceof ValueType.ByType
        ? defined(item, path, () -> of(item, path))
        : of(item, path);
  }

  /** A plug-in may bring a type of its own, so the types are offered and not enforced. */
  private void byType(ValueType.ByType models, ObjectNode node) {
    node.put("type", "object").putArray("required").add("type");
    models
        .types()
        .keySet()
        .forEach(node.putObject("properties").putObject("type").putArray("examples")::add);
    ArrayNode branches = node.putArray("allOf");
    models
        .types()
        .forEach(
            (name, keys) -> {
              ObjectNode branch = branches.addObject();
              branch.putObject("if").putObject("properties").putObject("type").put("const", name);
              branch.set("then", of(keys, name));
            });
  }

  private static void bound(ObjectNode node, String name, double value) {
    if (Double.isFinite(value)) {
      node.put(name, new BigDecimal(Decimals.exact(value)));
    }
  }

  private ObjectNode mapping(Keys keys, String prefix) {
    ObjectNode node = root.objectNode().put("type", "object").put("additionalProperties", false);
    ObjectNode properties = node.putObject("properties");
    for (Keys.Key key : keys.list()) {
      ObjectNode value = of(key.type(), prefix + key.name());
      ObjectNode property = properties.putObject(key.name()).put("description", key.description());
      // Draft 7 ignores whatever stands beside a reference.
      if (value.has("$ref")) {
        property.putArray("allOf").add(value);
      } else {
        property.setAll(value);
      }
    }
    return node;
  }

  private ObjectNode defined(ValueType type, String path, Supplier<ObjectNode> definition) {
    if (!places.containsKey(type)) {
      String place = places.containsValue(path) ? path + "." + places.size() : path;
      places.put(type, place);
      definitions.set(place, definition.get());
    }
    return root.objectNode().put("$ref", "#/definitions/" + places.get(type));
  }
}
