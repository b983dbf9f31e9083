package dev.assay.datasets.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YamlWriterTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "plain",
        "null",
        "Null",
        "~",
        "",
        " a ",
        "a: b",
        "a # b",
        "- a",
        "[a]",
        "a, b",
        "\"a\\\"",
        "a\nb: c",
        "a\u2028b",
        "a\u0085b",
        "*a",
        "Dănilă",
        "007"
      })
  void aUsersTextReadsBackAsItWasGiven(String text) {
    YamlWriter yaml = new YamlWriter();
    yaml.key("one").keys().key(text).text(text).comment(text);
    yaml.key("many").item().keys().key("list").list(List.of(text, text));
    yaml.key("off").disabled().keys().key(text).text(text);
    Setting read = Setting.parse(yaml.text(), "suite.yaml", Path.of(""));
    assertThat(read.entries()).containsOnlyKeys("one", "many");
    assertThat(read.get("one").get(text).text()).isEqualTo(text);
    assertThat(read.get("many").items().get(0).get("list").items())
        .map(Setting::text)
        .containsExactly(text, text);
  }

  @Test
  void anEmptyMappingIsLeftOutAndEachLineKnowsItsOrigin() {
    YamlWriter yaml = new YamlWriter();
    yaml.key("samples").keys();
    yaml.key("data").origin("--id").keys().key("period").text("year").origin("--period");
    assertThat(yaml.lines())
        .containsExactly(
            new YamlWriter.Line("data:", "--id"),
            new YamlWriter.Line("  period: year", "--period"));
  }
}
