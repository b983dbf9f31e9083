package dev.assay.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.cli.Shell.Outcome;
import dev.assay.harness.Release;
import dev.assay.harness.corrections.Corrections;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Value;
import dev.assay.reports.Reports;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every stored figure here was worked out by release 0.1.0. */
class EarlierReleaseTest {
  private static final Path FIXTURES = Shell.ROOT.resolve("cli/src/test/resources/release-0.1.0");
  private static final Pattern MEASURE =
      Pattern.compile("(?m)^( *\\{\"metric\": \"([^\"]+)\".*\"value\": )([-+.\\deE]+)(},?)$");

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void unpack() throws IOException {
    shell = new Shell(folder);
    try (Stream<Path> files = Files.list(FIXTURES)) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString();
        try (InputStream in = Files.newInputStream(file)) {
          byte[] bytes = (name.endsWith(".gz") ? new GZIPInputStream(in) : in).readAllBytes();
          shell.write(name.replace(".gz", ""), new String(bytes, UTF_8));
        }
      }
    }
  }

  static Stream<String> confirmable() {
    return Stream.of(
        "plain",
        "own-pds",
        "population",
        "overlaps",
        "overlaps-unchecked",
        "default-grade",
        "ties",
        "csi",
        "subtotals",
        "last-rows",
        "judged");
  }

  /** The tolerance is for processors that round otherwise than the one that made the results. */
  private Outcome verify(String name) {
    return shell.run("verify " + name + ".json --all --tolerance 1e-9 --suite " + name + ".yaml");
  }

  private Outcome verify(String name, String pattern, String replacement) throws IOException {
    String stored = shell.read(name + ".json");
    String edited = stored.replaceFirst(pattern, replacement);
    assertThat(edited).isNotEqualTo(stored);
    shell.write(name + ".json", edited);
    return verify(name);
  }

  @ParameterizedTest
  @CsvSource({
    "own-pds, calibration slope, calibration-slope",
    "own-pds, process statistics, process-deficiency",
    "population, obligors already in default, 'auc '",
    "population, technical defaults, default-rate",
    "population, process statistics, transferred",
    "population, AUC over several periods, auc.grades.drop",
    "overlaps, overlapping observations, observations",
    "overlaps-unchecked, overlapping observations, observations",
    "default-grade, grade of default, concentration.cv",
    "ties, tied grades, mwb.upper",
    "csi, CSI of a shared value, 'csi '",
    "subtotals, rows of totals, sample.observations",
    "subtotals, rows read, rows read",
    "last-rows, rows of totals, 'auc '"
  })
  void untouchedResultsAreVerifiedAndEachCorrectionNamesItsFigures(
      String suite, String correction, String figure) throws IOException {
    Outcome outcome = verify(suite);
    assertThat(outcome.exit()).as(outcome.out()).isZero();
    assertThat(outcome.out())
        .startsWith("Verified")
        .containsPattern("Correction \"" + correction + "\"\\n(  .*\\n)*?  " + figure);
    assertThat(Files.readString(Shell.ROOT.resolve("CHANGELOG.md")))
        .contains("| " + correction + " |");
  }

  @Test
  void itSaysWhetherTheVerdictChanges() {
    assertThat(verify("plain").out()).contains("No correction", "The verdict stays amber");
    assertThat(verify("last-rows").out()).contains("The verdict changes from green to red");
  }

  @ParameterizedTest
  @MethodSource("confirmable")
  void anEditToAnyMetricIsNamedEvenWhereACorrectionMovesIt(String suite) throws IOException {
    Set<String> edited = new HashSet<>();
    String forged =
        MEASURE
            .matcher(shell.read(suite + ".json"))
            .replaceAll(
                line -> {
                  double value = Double.parseDouble(line.group(3));
                  double other = value + 1e-6 * Math.max(1, Math.abs(value));
                  return Matcher.quoteReplacement(
                      edited.add(line.group(2))
                          ? line.group(1) + other + line.group(4)
                          : line.group());
                });
    shell.write(suite + ".json", forged);
    Outcome outcome = verify(suite);
    assertThat(outcome.exit()).isEqualTo(1);
    assertThat(outcome.out()).startsWith("Not verified").doesNotContain("cannot confirm");
    assertThat(edited)
        .hasSizeGreaterThan(50)
        .allSatisfy(metric -> assertThat(outcome.out()).containsPattern("\\n  " + metric + "[ :]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          population; "verdict": "amber";      "verdict": "green";   does not follow
          population; "status": "amber";       "status": "green";    green (amber
          population; "read": 450;             "read": 451;          rows read: 451 -> 450
          population; (?<=outdated", "rows": ); 1;                   rows, excluded: outdated
          population; .*"auc".*"status".*\\n;  '';                   auc (m, out-of-time): new
          population; .*"metric": "ks".*\\n;   '';                   ks (model m, sample in-sample): new
          population; 0\\.\\d+(?=, "status");  0.99;                 value: 0.99 ->
          population; "red-below": 0.6;        "red-below": 0.1;     red below 0.1
          population; time is 0\\.\\d+;        time is 0.999;        explanation: is 0.999
          population; \\[\\[0, 0];             [[0, 0.1];            its points differ
          last-rows;  "read": 397;             "read": 400;          rows read: 400 -> 397
          ties;       "A", "AA", "AAA", "BBB"; "AA", "A", "AAA", "BBB"; grades AA, A, AAA
          judged;     "status": "waived";      "status": "green";    ks (live): green
          judged;     .*"status": "waived".*\\n; '';                 ks (live): new, waived
          judged;     "status": "green";       "status": "amber";    absolute change (live): amber
          judged;     .*"baseline": .*\\n;     '';                   absolute change (live): new
          judged;     (?<="baseline": ."value": )0.8; 0.7;           explanation: went from 0.857
          judged;     ,\\n.*waiver has expired.*; '';                brier (live): red
          plain;      "version": "0.1.0";      "version": "0.1.1";   release 0.1.1
          """)
  void anyOtherEditIsNamed(String suite, String pattern, String replacement, String named)
      throws IOException {
    Outcome outcome = verify(suite, pattern, replacement);
    assertThat(outcome.exit()).as(outcome.err()).isEqualTo(1);
    assertThat(outcome.out()).startsWith("Not verified").contains(named);
  }

  @Test
  void anotherVersionMakesNoResultsPass() throws IOException {
    String today = '"' + Release.version() + '"';
    assertThat(verify("own-pds", "\"0.1.0\"", today).out())
        .startsWith("Not verified")
        .contains("calibration-slope (");
    shell.run("run plain.yaml");
    shell.write("plain.json", shell.read("out/results.json"));
    assertThat(verify("plain").exit()).isZero();
    assertThat(verify("plain", today, "\"0.1.0\"").out())
        .startsWith("Not verified")
        .contains("untested-share");
  }

  @Test
  void theHeadcountsOfThisReleaseAreCompared() throws IOException {
    shell.run("run plain.yaml");
    shell.write("plain.json", shell.read("out/results.json"));
    assertThat(verify("plain", "\"observations\": 450", "\"observations\": 451").out())
        .contains("observations, all: 451 -> 450");
  }

  @Test
  void whatCannotBeWorkedOutAgainIsNeverVerifiedAndStandsApartFromEdits() throws IOException {
    Outcome untouched = verify("screening");
    assertThat(untouched.exit()).isEqualTo(1);
    assertThat(untouched.out())
        .startsWith("Not confirmed")
        .contains("\"bins of a shared value\"", "verify with 0.1.0", "input.information-value")
        .doesNotContainIgnoringCase("verified");
    assertThat(verify("screening", "(\"metric\": \"ks\".*\"value\": )0", "$11").out())
        .startsWith("Not verified")
        .containsSubsequence("  ks (", "cannot confirm", "input.information-value");
  }

  @Test
  void aSuiteThatIsNowRefusedIsSaidToBe() {
    Outcome outcome = verify("refused");
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err())
        .contains("Assay 0.1.0 ran this suite", "refuses it", "cannot cross 5");
    assertThat(shell.run("verify plain.json --suite refused.yaml").err())
        .contains("cannot cross 5")
        .doesNotContain("ran this suite");
  }

  @Test
  void aRuleOnChangeComparesOnlyFiguresThatAreAlike() throws IOException {
    assertThat(statusesAgainst("own-pds", "own * 0.9"))
        .containsExactly(Status.GREEN, Status.UNKNOWN);
    assertThat(Reports.read(folder.resolve("out")).checks().get(1).explanation())
        .contains("Assay 0.1.0", "\"calibration slope\"", "Make the baseline again");
    // With one PD to a grade, both releases fit the same line.
    assertThat(statusesAgainst("plain", "pd * 0.9")).containsExactly(Status.GREEN, Status.GREEN);
  }

  private List<Status> statusesAgainst(String baseline, String pd) {
    shell
        .write(
            "change.yaml",
            """
            format: 1
            data: {file: book.csv, default: bad}
            models: [{name: next, type: column, pd: %s}]
            gate:
              - {metric: auc, change: absolute, red-below: -0.01}
              - {metric: calibration-slope, change: absolute, red-below: -0.5}
            """
                .formatted(pd))
        .run("run change.yaml --baseline " + baseline + ".json");
    return Reports.read(folder.resolve("out")).checks().stream().map(Check::status).toList();
  }

  @ParameterizedTest
  @MethodSource("confirmable")
  void noFigureThatHasMovedIsLeftInABaseline(String suite) {
    shell.run("run " + suite + ".yaml");
    Results today = Reports.read(folder.resolve("out"));
    Results baseline = Corrections.comparable(Reports.read(folder.resolve(suite + ".json")), today);
    List<Measure> left = baseline.measures().stream().filter(m -> m.value().isDefined()).toList();
    assertThat(left).isNotEmpty();
    assertThat(left)
        .filteredOn(
            old ->
                today
                    .measure(old.metric(), old.address())
                    .map(Measure::value)
                    .filter(Value::isDefined)
                    .filter(now -> Math.abs(now.number() - old.value().number()) > 1e-7)
                    .isPresent())
        .isEmpty();
  }
}
