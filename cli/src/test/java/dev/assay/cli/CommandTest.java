package dev.assay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.cli.Shell.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTest {
  /** The AUC is 0.75. */
  private static final String BOOK = "pd,n,default\n.25,400,100\n.75,400,300\n";

  private static final String SUITE =
      "format: 1\ndata: {file: book.csv, default: default, count: n}\nmodels: [{name: m, type: column, pd: pd}]\n";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void writeABook() {
    shell = new Shell(folder).write("book.csv", BOOK).write("suite.yaml", SUITE);
  }

  private Outcome gated(String rule, String flags) {
    return shell
        .write("gated.yaml", SUITE + "gate: [" + rule + "]\n")
        .run("run gated.yaml " + flags);
  }

  @Test
  void theExitCodeFollowsTheGateAndReportsAreWrittenEitherWay() {
    assertThat(gated("{metric: auc, red-below: 0.7}", "").exit()).isZero();
    assertThat(gated("{metric: auc, amber-below: 0.8}", "").exit()).isZero();
    assertThat(gated("{metric: auc, amber-below: 0.8}", "--fail-on amber").exit()).isEqualTo(1);
    assertThat(gated("{metric: psi, red-above: 0.25}", "").exit()).isEqualTo(1);
    Outcome red = gated("{metric: auc, red-below: 0.8}", "--out red");
    assertThat(red.exit()).isEqualTo(1);
    assertThat(red.out()).contains("below the red limit of 0.8", "report.html");
    assertThat(red.err()).isEmpty();
    for (String file : new String[] {"results.json", "measures.csv", "report.html", "run.json"}) {
      assertThat(folder.resolve("red").resolve(file)).isNotEmptyFile();
    }
  }

  @Test
  void junitAgreesWithTheExitCodeOnAmber() throws IOException {
    gated("{metric: auc, amber-below: 0.8}", "--format junit");
    assertThat(shell.read("out/junit.xml")).contains("failures=\"0\"");
    gated("{metric: auc, amber-below: 0.8}", "--format junit --fail-on amber");
    assertThat(shell.read("out/junit.xml")).contains("failures=\"1\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run absent.yaml                         | absent.yaml: there is no such file
          run suite.yaml --data absent.csv        | absent.csv
          run suite.yaml --format word            | "word" is not a format
          run suite.yaml --out book.csv           | this is a file. Name a folder.
          run suite.yaml --baseline book.csv      | book.csv
          run suite.yaml --plugins book.csv       | this is not a jar that can be read
          run suite.yaml --today soon             | "soon" is not a date. Write it like 2027-06-30.
          run suite.yaml --colour                 | Unknown option: '--colour'
          run                                     | Missing required parameter: 'SUITE'
          run book.csv                            | book.csv line 1
          rnu suite.yaml                          | Did you mean "run"?
          explain jefreys.p                       | Did you mean "jeffreys.p"?
          """)
  void aWrongCommandExitsWithTwoAndNoStackTrace(String line, String message) {
    Outcome outcome = shell.run(line);
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains(message).doesNotContain("\tat ", "Exception");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          format: 1  | format: 2    | line 1, format: format 2 is newer than this release reads (1). Upgrade Assay.
          format: 1  | name: x      | format: this is missing. Start the suite with "format: 1".
          models:    | modles:      | line 3: unknown key "modles". Did you mean "models"?
          pd: pd}]   | pd: pd}      | this is not valid YAML
          pd: pd     | pd: p_d      | p_d
          """)
  void aWrongSuiteGetsItsPlaceAndRemedy(String from, String to, String message) {
    shell.write("suite.yaml", SUITE.replace(from, to));
    for (String command : new String[] {"run", "check"}) {
      Outcome outcome = shell.run(command + " suite.yaml");
      assertThat(outcome.exit()).isEqualTo(2);
      assertThat(outcome.err()).startsWith("assay: suite.yaml line").contains(message);
    }
  }

  @Test
  void checkWritesNothingAndCatchesARuleOnAModelThatIsNotThere() {
    assertThat(shell.run("check suite.yaml").out()).contains("valid suite", "Rows read: 2");
    assertThat(folder.resolve("out")).doesNotExist();
    shell.write("suite.yaml", SUITE + "gate: [{metric: auc, model: n, red-below: 0.6}]");
    assertThat(shell.run("check suite.yaml --no-data").err())
        .contains("gate[1].model: \"n\" is not known");
  }

  @Test
  void aBaselineStopsAChangeForTheWorseAndDiffSaysWhatMoved() {
    String rule = "{metric: auc, change: absolute, red-below: -0.01}";
    shell.run("run suite.yaml --out old");
    assertThat(gated(rule, "--baseline old/results.json").exit()).isZero();
    shell.write("gated.yaml", SUITE.replace("pd: pd", "pd: 1 - pd") + "gate: [" + rule + "]");
    assertThat(shell.run("run gated.yaml --baseline old --out new").exit()).isEqualTo(1);
    assertThat(shell.run("diff old new").out())
        .contains("Suite\n", "verdict: amber -> red", "auc (model m, sample all): 0.750 -> 0.250")
        .doesNotContain("Data\n");
    assertThat(shell.run("diff old old").out()).isEqualToIgnoringNewLines("Nothing moved.");
  }

  @Test
  void verifyCatchesAnyChangeToInputsOrResults() throws IOException {
    shell.run("run suite.yaml");
    String verify = "verify out/results.json --suite suite.yaml";
    assertThat(shell.run(verify).exit()).isZero();
    String stored = shell.read("out/results.json");
    String[][] forgeries = {
      {"\"value\": ?0.75\\b", "\"value\": 0.7500000001", "Measures"},
      {
        "\"verdict\": ?\"amber\"",
        "\"verdict\": \"green\"",
        "does not follow from the stored checks"
      },
      {"\"amber\"", "\"green\"", "Checks"}
    };
    for (String[] forgery : forgeries) {
      Outcome outcome =
          shell.write("out/results.json", stored.replaceAll(forgery[0], forgery[1])).run(verify);
      assertThat(outcome.exit()).as(forgery[1]).isEqualTo(1);
      assertThat(outcome.out()).contains(forgery[2]);
    }
    shell.write("out/results.json", stored).write("book.csv", BOOK + "\n");
    assertThat(shell.run(verify).out())
        .contains("Not verified", "Data\n")
        .doesNotContain("Measures");
    shell.write("book.csv", BOOK).write("suite.yaml", SUITE + "# a remark\n");
    assertThat(shell.run(verify).out()).contains("Not verified", "Suite\n");
  }

  /** The AUCs are 0.25, 0.75 and 0.75, on 800 obligors. */
  @Test
  void theLeagueSaysWhichGapsAreRealWhicheverModelIsChampion() throws IOException {
    String models =
        "models: [{name: back, type: column, pd: 1 - pd}, {name: good, type: column, pd: pd}, {name: twin, type: column, pd: pd / 2}]";
    for (String champion : new String[] {"back", "good", "twin"}) {
      shell
          .write("suite.yaml", SUITE.replaceFirst("models: .*", models) + "champion: " + champion)
          .run("run suite.yaml");
      assertThat(shell.read("out/report.html"))
          .contains("Its lead over back is significant.")
          .containsPattern("Its lead over (good|twin) is not significant");
    }
  }

  @Test
  void theCommandDescribesItself() {
    assertThat(shell.run("--version").out()).matches("assay \\d+\\.\\d+\\.\\d+\\R");
    assertThat(shell.run("run --help").out()).contains("--baseline", "Exit codes");
    assertThat(shell.run("explain auc").out()).contains("Formula:", "Reading:", "Source:");
    assertThat(shell.run("completion").out()).contains("complete -F", "--fail-on");
  }

  @Test
  void theDemoPassesSaysThatItIsSyntheticAndKeepsAUsersEdits() throws IOException {
    Outcome demo = shell.run("demo");
    assertThat(demo.exit()).as(demo.out() + demo.err()).isZero();
    assertThat(demo.out())
        .contains("synthetic")
        .hasLineCount((int) Math.min(40, demo.out().lines().count()));
    assertThat(shell.read("out/report.html")).contains("The data is synthetic");
    shell.write("out/demo/suite.yaml", "# mine");
    assertThat(shell.run("demo").err()).contains("differs from the demo's own");
    assertThat(shell.read("out/demo/suite.yaml")).isEqualTo("# mine");
  }
}
