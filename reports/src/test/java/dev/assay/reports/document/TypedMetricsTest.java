package dev.assay.reports.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.catalogue.Catalogue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A metric's name in a string escapes the compiler, and a slip in it would give a blank cell. */
class TypedMetricsTest {
  private static final Pattern LITERAL = Pattern.compile("\"((?:\\\\.|[^\"\\\\\\n])*+)\"");

  /** Headings, keys, curves and codes of findings that are spelt like a metric. */
  private static final Map<String, Set<String>> HOMONYMS =
      Map.ofEntries(
          Map.entry("CapitalSections", Set.of("capital")),
          Map.entry("CompositionPart", Set.of("risk-weight")),
          Map.entry("RequirementPart", Set.of("output-floor")),
          Map.entry("DiagnosticSections", Set.of("dbeta")),
          Map.entry("ScaleSections", Set.of("calinski-harabasz")),
          Map.entry(
              "DataQualitySection", Set.of("panel-gaps", "repeated-rows", "rows-after-default")),
          Map.entry("SamplesSection", Set.of("technical-defaults")),
          Map.entry("StabilitySections", Set.of("observations")),
          Map.entry("RepeatChanges", Set.of("grades")),
          Map.entry("ResultsReader", Set.of("defaults", "grades", "observations")),
          Map.entry("ResultsWriter", Set.of("defaults", "grades", "observations")));

  /** The literals that name a metric, alone or before "=", or that could end such a name. */
  private static List<String> names(String source) {
    return LITERAL
        .matcher(source)
        .results()
        .map(match -> match.group(1).replaceFirst("=.*", ""))
        .filter(
            text ->
                Catalogue.names().stream()
                    .anyMatch(
                        name -> name.equals(text) || (text.startsWith(".") && name.endsWith(text))))
        .toList();
  }

  @Test
  void aNameIsFoundWholeWithAHeadingOrJoined() {
    assertThat(names("measures(\"auc\"); by(\"psi=Shift\", \"Title\", test + \".holm.p\", \".\")"))
        .containsExactly("auc", "psi", ".holm.p");
  }

  @Test
  void noSourceSpellsTheNameOfAMetric() throws IOException {
    Map<String, Set<String>> found = new TreeMap<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        List<String> names = names(Files.readString(file));
        if (!names.isEmpty()) {
          found.put(file.getFileName().toString().replace(".java", ""), Set.copyOf(names));
        }
      }
    }
    assertThat(found).as("Use the metric's constant from the catalogue").isEqualTo(HOMONYMS);
  }
}
