package dev.assay.reports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.harness.results.Results;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class OddRunsTest {
  private static final String DATA = "data: {file: panel.csv, default: default}\n";
  private static final String COLUMN = "models: [{name: m, type: column, pd: pd}]\n";

  static Stream<Arguments> runs() {
    String many =
        IntStream.range(0, 30)
            .mapToObj(at -> "{name: m" + at + ", type: column, pd: pd / " + (at + 1) + "}")
            .collect(Collectors.joining(", ", "models: [", "]\n"));
    return Stream.of(
        Arguments.of("one sample", DATA + COLUMN, "on the whole sample"),
        Arguments.of(
            "no outcomes",
            "data: {file: panel.csv}\n" + COLUMN + "capital: {regimes: [basel3], ead: ead}",
            "No verdict"),
        Arguments.of(
            "no PDs", DATA + "models: [{name: m, type: column, score: x, riskier: higher}]", "AUC"),
        Arguments.of(
            "no defaults", "data: {file: panel.csv, default: x > 99}\n" + COLUMN, "no defaults"),
        Arguments.of(
            "a failed champion",
            DATA
                + "models: [{name: bad, type: logit, inputs: [x, 2 * x]},"
                + " {name: good, type: logit, inputs: [x]}]",
            "Model bad could not be fitted"),
        Arguments.of(
            "no model that fits",
            DATA + "models: [{name: bad, type: logit, inputs: [x, 2 * x]}]",
            "Model bad could not be fitted"),
        Arguments.of(
            "too few defaults to test",
            "data: {file: panel.csv, default: x > 2.8}\nmodels: [{name: m, type: column, pd: pd / 100}]",
            "the test has little statistical power"),
        Arguments.of(
            "thirty models", DATA + many + "scale: {method: equal-count, grades: 3}", "m29"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("runs")
  void theReportSaysWhatHappenedAndShowsNoNumberThatIsNotOne(
      String name, String suite, String expected, @TempDir Path folder) throws Exception {
    Results results = Runs.run("format: 1\nname: " + name + "\n" + suite, 100);
    Reports.write(results, folder, Format.MARKDOWN, Format.JUNIT);
    Written out = new Written(folder);
    assertThat(out.xml("report.html").getTextContent()).contains(expected);
    // The other formats are slow to make, so they are tried where the report is emptiest.
    if (name.equals("no outcomes") || name.equals("no model that fits")) {
      assertThat(Written.of(results, folder).pages().get(0)).contains(expected);
    }
    assertThat(Stream.of(out.text("report.html"), out.text("summary.md"), Reports.summary(results)))
        .allSatisfy(
            text ->
                assertThat(text)
                    .doesNotContainPattern(
                        "NaN|Infinity|(?<!log-likelihood\\.)\\bnull\\b(?! model| hypo)"));
  }
}
