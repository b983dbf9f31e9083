package dev.assay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.datasets.settings.Resources;
import dev.assay.datasets.synthetic.SyntheticPortfolio;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Set {@code ASSAY_OTHER_JDK} to a JDK's home to make the second run on that JDK. */
class ReproducibilityTest {
  @TempDir Path folder;

  @Test
  void resultsAreTheSameBytesWhateverTheThreadsLocaleAndZone() throws Exception {
    // Enough rows for several blocks in the development sample.
    new SyntheticPortfolio(80_000, 2).write(folder.resolve("portfolio.csv"));
    String demo = Resources.text("dev/assay/suites/demo.yaml").orElseThrow();
    new Shell(folder)
        .write("suite.yaml", demo + "compare: {k-fold: {folds: 2}, bootstrap: {draws: 100}}\n");
    String home = System.getProperty("java.home");
    run(
        "first",
        home,
        "-XX:ActiveProcessorCount=1",
        "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0");
    run(
        "second",
        System.getenv().getOrDefault("ASSAY_OTHER_JDK", home),
        "-XX:ActiveProcessorCount=5",
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-Duser.language=tr",
        "-Duser.country=TR",
        "-Duser.timezone=Pacific/Kiritimati",
        "-Dfile.encoding=ISO-8859-1");
    for (String file :
        List.of("results.json", "measures.csv", "report.html", "models/logit.json")) {
      assertThat(folder.resolve("second").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("first").resolve(file));
    }
  }

  private void run(String out, String javaHome, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(Path.of(javaHome, "bin", "java").toString()));
    command.addAll(List.of(options));
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "run",
            "suite.yaml",
            "--out",
            out));
    Path log = folder.resolve(out + ".log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int exit = process.waitFor();
    assertThat(exit).as(new Shell(folder).read(out + ".log")).isIn(0, 1);
  }
}
