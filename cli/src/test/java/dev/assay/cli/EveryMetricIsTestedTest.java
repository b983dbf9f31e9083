package dev.assay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.catalogue.Catalogue;
import dev.assay.catalogue.Metric;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A test names a metric by its constant, by its name in a string, or in a file of expected values.
 * Snapshots and stored results do not count, because the code under test wrote them.
 */
class EveryMetricIsTestedTest {
  private static final Set<String> EXPECTED_VALUES = Set.of("expected.csv", "reference.txt");
  private static final Pattern STRING =
      Pattern.compile("(?s:\"\"\".*?\"\"\")|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"");
  private static final Pattern NAME = Pattern.compile("\\w+(?:[.-]\\w+)*");
  private static final Pattern CONSTANT = Pattern.compile("\\b\\w+Metrics\\.[A-Z0-9_]+");

  @Test
  void someTestNamesEachMetricOfTheCatalogue() throws IOException, ReflectiveOperationException {
    Set<String> named = new HashSet<>();
    for (Path file : testFiles()) {
      String name = file.getFileName().toString();
      if (name.endsWith(".java")) {
        String source = Files.readString(file);
        matches(CONSTANT, source).forEach(named::add);
        matches(STRING, source).flatMap(text -> matches(NAME, text)).forEach(named::add);
      } else if (EXPECTED_VALUES.contains(name)) {
        matches(NAME, Files.readString(file)).forEach(named::add);
      }
    }
    List<String> untested = new ArrayList<>(Catalogue.names());
    untested.removeAll(named);
    for (String subject : Catalogue.SUBJECTS) {
      String type =
          subject.substring(0, 1).toUpperCase(Locale.ROOT) + subject.substring(1) + "Metrics";
      for (Field field : Class.forName(Metric.class.getPackageName() + "." + type).getFields()) {
        if (field.get(null) instanceof Metric metric
            && named.contains(type + "." + field.getName())) {
          untested.remove(metric.name());
        }
      }
    }
    assertThat(untested)
        .as("metrics that no test names; tools/reference/metrics.R is one place to add them")
        .isEmpty();
  }

  private static List<Path> testFiles() throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> modules = Files.list(Shell.ROOT)) {
      for (Path tests :
          modules.map(module -> module.resolve("src/test")).filter(Files::isDirectory).toList()) {
        try (Stream<Path> tree = Files.walk(tests)) {
          files.addAll(tree.toList());
        }
      }
    }
    return files;
  }

  private static Stream<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group);
  }
}
