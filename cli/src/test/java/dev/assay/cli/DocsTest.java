package dev.assay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the examples of each page from top to bottom, in a folder that holds the synthetic
 * portfolio. A fence with {@code file=NAME} is written to that file. Each {@code ./assay} line of
 * an {@code sh} fence is run, and must give the exit code that its comment states. Any other {@code
 * yaml} fence is laid over a small suite, which is run. A {@code java} fence with {@code from=PATH}
 * must be an excerpt of that file.
 */
class DocsTest {
  private static final Pattern FENCE =
      Pattern.compile("(?ms)^```(\\w+)(?: (file|from)=(\\S+))?\\n(.*?)^```");
  private static final Pattern COMMAND =
      Pattern.compile("\\./assay (.*?)(?: > (\\S+))?\\s+# .*?\\bexit (\\d)\\b.*");
  private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]*))?\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");
  private static final String SMALL_SUITE =
      """
      format: 1
      data: {file: portfolio.csv, id: id, period: year, default: default}
      samples: {out-of-time: year >= 2022}
      models: [{name: logit, type: logit, inputs: [total_liabilities / total_assets, ebit / total_assets], winsorize: 0.01}]
      """;

  @TempDir Path folder;

  static Stream<String> pages() throws IOException {
    try (Stream<Path> files = Files.walk(Shell.ROOT.resolve("docs"))) {
      List<String> docs =
          files.map(file -> Shell.ROOT.relativize(file).toString()).sorted().toList();
      return Stream.concat(Stream.of("README.md", "CONTRIBUTING.md"), docs.stream())
          .filter(page -> page.endsWith(".md") && page.contains(System.getProperty("page", "")));
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFileAndItsHeading(String page) throws IOException {
    Path file = Shell.ROOT.resolve(page);
    for (MatchResult link : LINK.matcher(Files.readString(file)).results().toList()) {
      Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
      assertThat(target).as(page).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).as("%s: %s", page, link.group()).contains(link.group(2));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyCommandStatesItsExitCode(String page) throws IOException {
    String text = Files.readString(Shell.ROOT.resolve(page));
    assertThat(FENCE.matcher(text).results().flatMap(fence -> commands(fence.group(4))))
        .as("%s: end each command with a comment such as \"# exit 0\"", page)
        .allMatch(COMMAND.asMatchPredicate());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyExampleRuns(String page) throws IOException {
    String text = Files.readString(Shell.ROOT.resolve(page));
    Shell shell = new Shell(folder).withPortfolio();
    copySuites(shell);
    for (MatchResult fence : FENCE.matcher(text).results().toList()) {
      String body = fence.group(4);
      if ("file".equals(fence.group(2))) {
        shell.write(fence.group(3), body);
      } else if ("from".equals(fence.group(2))) {
        assertThat(Files.readString(Shell.ROOT.resolve(fence.group(3))))
            .as(page)
            .containsIgnoringWhitespaces(body);
      } else if (fence.group(1).equals("sh")) {
        commands(body).forEach(line -> run(shell, page, line));
      } else if (fence.group(1).equals("yaml")) {
        Map<String, String> keys = topLevel(SMALL_SUITE);
        keys.putAll(topLevel(body));
        Shell.Outcome outcome =
            shell
                .write("fragment.yaml", String.join("", keys.values()))
                .run("run fragment.yaml --out fragment");
        assertThat(outcome.exit()).as("%s:%n%s%s", page, body, outcome.err()).isIn(0, 1);
        assertThat(outcome.out()).as("%s:%n%s", page, body).doesNotContain("could not be fitted");
      }
    }
  }

  private static void copySuites(Shell shell) throws IOException {
    try (Stream<Path> files = Files.walk(Shell.ROOT.resolve("validation-suites/suites"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        shell.write(Shell.ROOT.relativize(file).toString(), Files.readString(file));
      }
    }
  }

  /** The anchors that GitHub and GitLab make of a page's headings. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(FENCE.matcher(Files.readString(page)).replaceAll(""))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'))
        .toList();
  }

  private static Stream<String> commands(String fence) {
    return fence
        .replace("\\\n", " ")
        .lines()
        .map(String::strip)
        .filter(line -> line.startsWith("./assay "));
  }

  private static void run(Shell shell, String page, String line) {
    Matcher command = COMMAND.matcher(line);
    assertThat(command.matches()).as("%s: %s states its exit code", page, line).isTrue();
    Shell.Outcome outcome = shell.run(command.group(1));
    assertThat(outcome.exit())
        .as("%s: %s%n%s%s", page, line, outcome.out(), outcome.err())
        .isEqualTo(Integer.parseInt(command.group(3)));
    if (command.group(2) != null) {
      shell.write(command.group(2), outcome.out());
    }
  }

  private static Map<String, String> topLevel(String yaml) {
    Map<String, String> keys = new LinkedHashMap<>();
    for (String block : yaml.split("(?m)^(?=[a-z-]+:)", -1)) {
      keys.put(block.replaceFirst("(?s):.*", ""), block);
    }
    return keys;
  }
}
