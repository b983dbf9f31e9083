package dev.assay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.datasets.Expression;
import dev.assay.models.Scorer;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.spi.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginExampleTest {
  private static final Path EXAMPLE = Shell.ROOT.resolve("examples/plugin");

  @TempDir Path folder;

  private static void tool(String name, Object... arguments) {
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log);
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(out, out, words))
        .as(log.toString())
        .isZero();
  }

  private static String home(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  @Test
  void theExampleBuildsByItselfAndRunsFromItsJar() throws Exception {
    Path classes = folder.resolve("classes");
    String api =
        String.join(
            java.io.File.pathSeparator,
            home(Scorer.class),
            home(Expression.class),
            home(Nullable.class));
    tool(
        "javac",
        "--release",
        17,
        "-cp",
        api,
        "-d",
        classes,
        EXAMPLE.resolve("src/com/example/LeverageScorer.java"));
    tool(
        "jar",
        "--create",
        "--file",
        folder.resolve("leverage.jar"),
        "-C",
        classes,
        ".",
        "-C",
        EXAMPLE.resolve("resources"),
        ".");
    Shell shell =
        new Shell(folder)
            .write("suite.yaml", Files.readString(EXAMPLE.resolve("suite.yaml")))
            .write(
                "portfolio.csv",
                """
                id,year,default,bank_pd,bank_grade,total_liabilities,total_assets
                1,2021,0,0.1,1,5,10
                2,2021,0,0.1,1,8,10
                3,2021,1,0.2,2,9,10
                4,2022,1,0.2,2,8,10
                5,2022,0,0.1,1,3,10
                6,2022,0,0.1,1,9,10
                """);
    assertThat(shell.run("run suite.yaml").err()).contains("\"leverage\" is not known");
    Shell.Outcome outcome = shell.run("run suite.yaml --plugins leverage.jar --out out");
    assertThat(outcome.exit()).as(outcome.err()).isEqualTo(1);
    // The default outranks one survivor of two. The PDs are 1/2, 0 and 1/2.
    assertThat(shell.read("out/measures.csv"))
        .containsPattern("(?m)^auc,mine,,out-of-time,+0\\.5,")
        .containsPattern("(?m)^brier,mine,,out-of-time,+0\\.16666");
  }
}
