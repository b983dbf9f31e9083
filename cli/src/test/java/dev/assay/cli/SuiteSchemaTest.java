package dev.assay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.assay.models.ScorerType;
import dev.assay.models.keys.ModelKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class SuiteSchemaTest {
  private static final JsonNode JSON = new SuiteSchema().json();
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(JSON);

  private static List<String> faults(String yaml) {
    Object suite = new Yaml().load(yaml);
    JsonNode tree = new ObjectMapper().valueToTree(suite);
    return SCHEMA.validate(tree).stream().map(Object::toString).toList();
  }

  @Test
  void theShippedSchemaHasTheKeysThatTheReaderTakes() throws IOException {
    Snapshots.assertCurrent(
        "validation-suites/suites/suite.schema.json",
        JSON.toPrettyString().replace("\r", "") + "\n");
  }

  @Test
  void everyBuiltInTypeOfScorerHasItsKeys() {
    assertThat(
            ServiceLoader.load(ScorerType.class).stream()
                .filter(type -> type.type().getName().startsWith("dev.assay.models"))
                .map(type -> type.get().name()))
        .containsExactlyInAnyOrderElementsOf(ModelKeys.byType().keySet());
  }

  @Test
  void everyShippedSuiteIsValid() throws IOException {
    try (Stream<Path> files = Files.list(Shell.ROOT.resolve("validation-suites/suites"))) {
      List<Path> suites = files.filter(file -> file.toString().endsWith(".yaml")).toList();
      assertThat(suites).isNotEmpty();
      for (Path suite : suites) {
        assertThat(faults(Files.readString(suite))).as("%s", suite).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "models: [{type: logit, winsorise: 0.01}]",
        "models: [{type: probit, select: {by: luck}}]",
        "models: [{type: column, inputs: [x]}]",
        "models: [{type: forest, depth: 99}]",
        "models: [{type: logit, firth: often}]",
        "models: []\ntests: {cut-off: 5}",
        "models: []\nstatements: {turnover: x}",
        "models: []\ngate: [{metric: acu}]",
        "models: []\ncapital: {regimes: [{regime: crr3, pd-flor: 0}]}"
      })
  void aSlipIsInvalid(String settings) {
    assertThat(faults("format: 1\n" + settings)).isNotEmpty();
  }
}
