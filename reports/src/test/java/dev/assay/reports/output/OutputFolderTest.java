package dev.assay.reports.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.InputException;
import dev.assay.harness.results.Attachment;
import dev.assay.reports.Format;
import dev.assay.reports.Made;
import dev.assay.reports.OutputRequest;
import dev.assay.reports.Reports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path parent;
  private Path out;
  private Map<String, String> first;

  @BeforeEach
  void writeAFirstRun() throws IOException {
    out = parent.resolve("out");
    Reports.write(Made.typical().results(), out, Format.JUNIT, Format.ALLURE);
    first = files();
  }

  private Map<String, String> files() throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(parent)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(
            out.relativize(file).toString().replace('\\', '/'), Files.readString(file, ISO_8859_1));
      }
    }
    return files;
  }

  private static Made next() {
    return new Made().model("next", 0.8);
  }

  private static Made failing() {
    return next()
        .attach(
            new Attachment(
                "",
                "large.csv",
                writer -> {
                  throw new IOException("No space left on device");
                }));
  }

  @Test
  void aLaterRunLeavesNoFileOfAnEarlierOne() throws IOException {
    Reports.write(next().results(), out);
    assertThat(files())
        .containsOnlyKeys(
            "results.json", "measures.csv", "report.html", "run.json", "models/next.json");
    assertThat(out.resolve("allure-results")).doesNotExist();
    assertThat(out.resolve(StagingFolder.NAME)).doesNotExist();
  }

  @Test
  void theUsersOwnAndEditedFilesAreKept() throws IOException {
    Files.writeString(out.resolve("notes.txt"), "mine");
    Files.writeString(out.resolve("models/own.json"), "mine too");
    Files.writeString(out.resolve("models/z.json"), "edited");
    Files.writeString(out.resolve("suite.yaml"), "my suite");
    Files.writeString(out.resolve("junit.xml"), "annotated");
    Files.writeString(out.resolve("summary.md"), "my summary");
    String summary = OutputRequest.of(next().results()).file("suite.yaml", "made").writeTo(out);
    assertThat(files())
        .containsEntry("notes.txt", "mine")
        .containsEntry("models/own.json", "mine too")
        .containsEntry("models/z.json", "edited")
        .containsEntry("suite.yaml.bak", "my suite")
        .containsEntry("suite.yaml", "made")
        .containsEntry("summary.md", "my summary")
        .containsEntry("junit.xml.bak", "annotated")
        .doesNotContainKeys("models/logit.json", "junit.xml");
    assertThat(summary).contains("is kept as suite.yaml.bak and junit.xml.bak.");
  }

  @Test
  void aCommittedBaselineIsReplacedButAnotherToolsResultsAreKept() throws IOException {
    Files.delete(out.resolve("run.json"));
    Reports.write(next().results(), out);
    assertThat(files()).doesNotContainKey("results.json.bak");
    Files.delete(out.resolve("run.json"));
    Files.writeString(out.resolve("results.json"), "{}");
    Reports.write(next().results(), out);
    assertThat(files()).containsEntry("results.json.bak", "{}");
  }

  @Test
  void aSavedModelThatTheRunReadIsKept() throws IOException {
    String hash = RunManifest.hash(out.resolve("models/z.json"));
    Reports.write(next().input("out/models/z.json", hash).results(), out);
    assertThat(files()).containsKey("models/z.json").doesNotContainKey("models/logit.json");
  }

  @Test
  void aFullDiskLeavesTheEarlierResultsAsTheyWere() throws IOException {
    assertThatThrownBy(() -> Reports.write(failing().results(), out))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("No space left on device. Earlier results there are unchanged.");
    assertThat(files()).isEqualTo(first);
  }

  @Test
  void aFailureAmongTheRenamesIsUndone() throws IOException {
    Files.writeString(out.resolve("extra"), "a file where a folder is needed");
    Map<String, String> before = files();
    Made made =
        new Made().attach(new Attachment("extra", "a.txt", writer -> {})).model("next", 0.8);
    assertThatThrownBy(() -> Reports.write(made.results(), out))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("extra is in the way");
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void renamesThatAKillCutShortAreUndoneByTheNextRun() throws IOException {
    Path staging = Files.createDirectory(out.resolve(StagingFolder.NAME));
    Files.writeString(
        staging.resolve("journal"),
        """
        results.json .assay-partial/2.part
        report.html .assay-partial/3.part
        .assay-partial/1.part report.html
        .assay-partial/0.part results.json
        """);
    Files.writeString(staging.resolve("0.part"), "new results");
    Files.move(out.resolve("results.json"), staging.resolve("2.part"));
    Files.move(out.resolve("report.html"), staging.resolve("3.part"));
    Files.writeString(out.resolve("report.html"), "new report");
    assertThatThrownBy(() -> Reports.write(failing().results(), out))
        .isInstanceOf(InputException.class);
    assertThat(files()).isEqualTo(first);
  }

  /** Stops for good in the middle of its last file. */
  public static final class Stalls {
    public static void main(String[] args) {
      Attachment.Content stall =
          writer -> {
            System.out.println("stalled");
            writer.write(System.in.read());
          };
      Reports.write(
          next().attach(new Attachment("", "slow.csv", stall)).results(), Path.of(args[0]));
    }

    private Stalls() {}
  }

  @Test
  @Timeout(120)
  void aRunThatIsWritingKeepsOthersOutAndCanBeKilledWithoutHarm() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process run =
        new ProcessBuilder(java, "-cp", classes, Stalls.class.getName(), out.toString()).start();
    try {
      assertThat(run.inputReader(ISO_8859_1).readLine()).isEqualTo("stalled");
      assertThatThrownBy(() -> Reports.write(next().results(), out))
          .hasMessageContaining("Another run is writing to");
    } finally {
      run.toHandle().destroyForcibly();
      run.waitFor();
    }
    Map<String, String> left = files();
    assertThat(left).containsAllEntriesOf(first);
    left.keySet().removeAll(first.keySet());
    assertThat(left.keySet())
        .isNotEmpty()
        .allMatch(name -> name.matches("\\.assay-partial/(lock|\\d+\\.part)"));
    Reports.write(next().results(), out);
    assertThat(out.resolve(StagingFolder.NAME)).doesNotExist();
  }

  @Test
  void modelsGetSafeAndDistinctFileNames() throws IOException {
    Made made = new Made();
    for (String name : List.of("../../up", "a/b", "a:b", "A_B", "con", "Dănilă", "x".repeat(300))) {
      made.model(name, 0.8);
    }
    Reports.write(made.results(), out);
    assertThat(files().keySet())
        .noneMatch(name -> name.startsWith("../"))
        .filteredOn(name -> name.startsWith("models/"))
        .containsExactlyInAnyOrder(
            "models/_._.._up.json",
            "models/a_b.json",
            "models/a_b-2.json",
            "models/A_B-3.json",
            "models/_con.json",
            "models/Danila.json",
            "models/" + "x".repeat(80) + ".json");
  }

  @Test
  void anEditedListOfFilesCannotReachOutsideTheFolder() throws IOException {
    Path outside = Files.writeString(parent.resolve("outside.txt"), "mine");
    Files.writeString(
        out.resolve("run.json"),
        "{\"files\": {\"../outside.txt\": \"" + RunManifest.hash(outside) + "\"}}");
    Reports.write(next().results(), out);
    assertThat(outside).hasContent("mine");
  }

  @Test
  void runJsonHoldsTheCallersFacts() throws IOException {
    OutputRequest.of(next().results()).fact("host", "build-7").fact("seconds", 1.5).writeTo(out);
    assertThat(files().get("run.json")).contains("\"host\": \"build-7\",\n  \"seconds\": 1.5,");
  }

  @Test
  void aFileInPlaceOfTheFolderIsRefused() {
    assertThatThrownBy(() -> Reports.write(next().results(), out.resolve("report.html")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("report.html is in the way");
  }
}
