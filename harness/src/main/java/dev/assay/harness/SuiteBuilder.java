package dev.assay.harness;

import dev.assay.datasets.Table;
import dev.assay.datasets.settings.YamlWriter;
import dev.assay.foundation.Decimals;
import dev.assay.models.Scorer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds a suite on rows held in memory. Wherever a column is asked for, an expression will do.
 * Anything without a method of its own is given as YAML, just as in a suite file.
 */
public final class SuiteBuilder {
  private final Table table;
  private final YamlWriter suite = new YamlWriter();
  private final YamlWriter data;
  private final YamlWriter samples;
  private final Map<String, Scorer> scorers = new LinkedHashMap<>();
  private final List<String> rest = new ArrayList<>();

  SuiteBuilder(String name, Table table) {
    this.table = table;
    suite.key("format").text("1");
    suite.key("name").text(name);
    data = suite.key("data").keys();
    samples = suite.key("samples").keys();
  }

  /** The column that says whether the obligor defaulted: {@code data.default}. */
  public SuiteBuilder outcome(String column) {
    return data("default", YamlWriter.quoted(column));
  }

  /** The obligor's identifier: {@code data.id}. */
  public SuiteBuilder id(String column) {
    return data("id", YamlWriter.quoted(column));
  }

  /** The year or date of each row: {@code data.period}. */
  public SuiteBuilder period(String column) {
    return data("period", YamlWriter.quoted(column));
  }

  /** Any key under {@code data}, with its value as one line of YAML. */
  public SuiteBuilder data(String key, String yaml) {
    data.key(key).yaml(yaml);
    return this;
  }

  /** Holds out the rows that meet this condition as the out-of-time sample. */
  public SuiteBuilder outOfTime(String condition) {
    samples.key("out-of-time").text(condition);
    return this;
  }

  /** Holds out this share of the other obligors as the out-of-sample sample. */
  public SuiteBuilder outOfSample(double share, long seed) {
    YamlWriter draw = samples.key("out-of-sample").keys();
    draw.key("share").text(Decimals.exact(share));
    draw.key("seed").text(Long.toString(seed));
    return this;
  }

  /** Adds a scorer written in Java. The first model added is the champion. */
  public SuiteBuilder model(String modelName, Scorer scorer) {
    String type = scorers.isEmpty() ? "java" : "java-" + (scorers.size() + 1);
    scorers.put(type, scorer);
    YamlWriter model = suite.key("models").item().keys();
    model.key("name").text(modelName);
    model.key("type").text(type);
    return this;
  }

  /**
   * Adds a model given as one line of YAML, such as {@code {name: m, type: logit, inputs: [x]}}.
   */
  public SuiteBuilder model(String yaml) {
    suite.key("models").item().yaml(yaml);
    return this;
  }

  /**
   * Adds a rule given as one line of YAML, such as {@code {metric: auc, red-below: 0.7}}. Without
   * any, the default policy applies.
   */
  public SuiteBuilder rule(String yaml) {
    suite.key("gate").item().yaml(yaml);
    return this;
  }

  /** Adds further top-level keys, such as {@code capital: {ead: drawn}}. */
  public SuiteBuilder settings(String yaml) {
    rest.add(yaml);
    return this;
  }

  /** Checks the suite and returns it. */
  public Suite build() {
    return Suite.parse(suite.text() + String.join("\n", rest), Path.of(""), scorers)
        .withData(table);
  }
}
