package dev.assay.harness.metric;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.datasets.settings.Resources;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CatalogueEntriesTest {
  @Test
  void theCatalogueReadsAsAYamlParserReadsIt() {
    for (String subject : Catalogue.SUBJECTS) {
      Map<String, Map<String, String>> parsed = new LinkedHashMap<>();
      Resources.settings(CatalogueEntries.resource(subject))
          .orElseThrow()
          .entries()
          .forEach(
              (name, entry) -> {
                entry.allow(
                    "title", "unit", "range", "formula", "reading", "source", "low", "high");
                Map<String, String> texts = new LinkedHashMap<>();
                entry.entries().forEach((key, text) -> texts.put(key, text.text()));
                parsed.put(name, texts);
              });
      assertThat(CatalogueEntries.of(subject)).isNotEmpty().containsExactlyEntriesOf(parsed);
    }
  }
}
