package dev.assay.harness;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.assay.datasets.Table;
import dev.assay.foundation.Decimals;
import dev.assay.models.Scorer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Builds a suite on rows held in memory. Wherever a column is asked for, an expression will do.
 * Anything without a method of its own is given as YAML, just as in a suite file.
 */
public final class SuiteBuilder {
  private final String name;
  private final Table table;
  private final Map<String, String> data = new LinkedHashMap<>();
  private final Map<String, String> samples = new LinkedHashMap<>();
  private final Map<String, Scorer> scorers = new LinkedHashMap<>();
  private final List<String> models = new ArrayList<>();
  private final List<String> rules = new ArrayList<>();
  private final List<String> rest = new ArrayList<>();

  SuiteBuilder(String name, Table table) {
    this.name = name;
    this.table = table;
  }

  /** The column that says whether the obligor defaulted: {@code data.default}. */
  public SuiteBuilder outcome(String column) {
    return data("default", quoted(column));
  }

  /** The obligor's identifier: {@code data.id}. */
  public SuiteBuilder id(String column) {
    return data("id", quoted(column));
  }

  /** The year or date of each row: {@code data.period}. */
  public SuiteBuilder period(String column) {
    return data("period", quoted(column));
  }

  /** Any key under {@code data}, with its value as one line of YAML. */
  public SuiteBuilder data(String key, String yaml) {
    data.put(key, yaml);
    return this;
  }

  /** Holds out the rows that meet this condition as the out-of-time sample. */
  public SuiteBuilder outOfTime(String condition) {
    samples.put("out-of-time", quoted(condition));
    return this;
  }

  /** Holds out this share of the other obligors as the out-of-sample sample. */
  public SuiteBuilder outOfSample(double share, long seed) {
    samples.put("out-of-sample", "{share: " + Decimals.exact(share) + ", seed: " + seed + "}");
    return this;
  }

  /** Adds a scorer written in Java. The first model added is the champion. */
  public SuiteBuilder model(String modelName, Scorer scorer) {
    String type = scorers.isEmpty() ? "java" : "java-" + (scorers.size() + 1);
    scorers.put(type, scorer);
    return model("{name: " + quoted(modelName) + ", type: " + type + "}");
  }

  /**
   * Adds a model given as one line of YAML, such as {@code {name: m, type: logit, inputs: [x]}}.
   */
  public SuiteBuilder model(String yaml) {
    models.add(yaml);
    return this;
  }

  /**
   * Adds a rule given as one line of YAML, such as {@code {metric: auc, red-below: 0.7}}. Without
   * any, the default policy applies.
   */
  public SuiteBuilder rule(String yaml) {
    rules.add(yaml);
    return this;
  }

  /** Adds further top-level keys, such as {@code capital: {ead: drawn}}. */
  public SuiteBuilder settings(String yaml) {
    rest.add(yaml);
    return this;
  }

  /** Checks the suite and returns it. */
  public Suite build() {
    String yaml =
        "format: 1\nname: "
            + quoted(name)
            + "\n"
            + mapping("data", data)
            + mapping("samples", samples)
            + list("models", models)
            + list("gate", rules)
            + String.join("\n", rest);
    return Suite.parse(yaml, Path.of(""), scorers).withData(table);
  }

  private static String mapping(String key, Map<String, String> entries) {
    return block(
        key, entries.entrySet().stream().map(e -> e.getKey() + ": " + e.getValue()).toList());
  }

  private static String list(String key, List<String> items) {
    return block(key, items.stream().map(item -> "- " + item).toList());
  }

  private static String block(String key, List<String> lines) {
    return lines.isEmpty()
        ? ""
        : lines.stream()
            .map(line -> "  " + line + "\n")
            .collect(Collectors.joining("", key + ":\n", ""));
  }

  private static String quoted(String text) {
    return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
  }
}
