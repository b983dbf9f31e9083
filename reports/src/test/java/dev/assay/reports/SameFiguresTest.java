package dev.assay.reports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.harness.results.Check;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.reports.chapters.Report;
import dev.assay.reports.document.Section;
import dev.assay.reports.formats.ci.TestCase;
import dev.assay.reports.formats.json.JsonIn;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Reads every format of one run back from its file, and holds each against results.json. */
class SameFiguresTest {
  private static final Pattern FIGURE = Pattern.compile("[-<]?[\\d,]+(\\.\\d+)?(e[-+]?\\d+)?%?");

  @TempDir static Path folder;
  private static Written out;
  private static Results results;
  private static Map<String, List<Row>> sheets;
  private static List<String> pages;

  @BeforeAll
  static void write() throws IOException {
    out = Written.of(Runs.full(), folder.resolve("first"));
    results = Reports.read(out.folder());
    sheets = out.sheets();
    pages = out.pages();
  }

  /** What Excel shows in a number cell, worked out from its value and its number format. */
  private static String shown(Cell cell) {
    String[] parts = cell.getDataFormatString().replaceAll("\\\\.", "").split(";", -1);
    if (parts.length == 3 && cell.asNumber().signum() == 0) {
      return parts[2].replace("\"", "");
    }
    String format = parts[0];
    DecimalFormat digits =
        new DecimalFormat(format.replace("E+", "E"), DecimalFormatSymbols.getInstance(Locale.ROOT));
    digits.setRoundingMode(RoundingMode.HALF_UP);
    return digits
        .format(cell.asNumber().round(new MathContext(15)))
        .replace('E', 'e')
        .replaceAll("^-(?=[0.]+$)", "");
  }

  private static List<String> shown(Row row) {
    return numbers(row).map(SameFiguresTest::shown).toList();
  }

  private static Stream<Cell> numbers(Row row) {
    return row.stream().filter(cell -> cell != null && cell.getType() == CellType.NUMBER);
  }

  /** The figures in the numeric cells of these rows of the page. */
  private static List<String> figures(Stream<Element> rows) {
    return rows.flatMap(row -> Written.all(row, "td").stream())
        .filter(cell -> !cell.getAttribute("class").matches("(label|words|prose|text|reading).*"))
        .map(cell -> cell.getLastChild() == null ? "" : cell.getLastChild().getNodeValue())
        .filter(text -> text != null && FIGURE.matcher(text).matches())
        .toList();
  }

  private static boolean isPrinted(Node node) {
    return !(node instanceof Element element)
        || (!element.getAttribute("class").equals("aside") && isPrinted(element.getParentNode()));
  }

  @Test
  void theCsvAndTheWorkbookHoldEveryMeasureToTheLastBit() throws IOException {
    List<String> lines = out.text("measures.csv").lines().toList();
    List<Row> rows = sheets.get("Measures");
    List<JsonIn> measures = out.json("results.json").get("measures").list(each -> each);
    assertThat(measures).hasSizeGreaterThan(500).hasSize(lines.size() - 1).hasSize(rows.size() - 1);
    List<String> keys = List.of(lines.get(0).split(",", -1));
    assertThat(String.join(" ", keys))
        .isEqualTo(
            "metric model against sample period segment grade to variable regime approach value undefined");
    for (int at = 0; at < measures.size(); at++) {
      JsonIn measure = measures.get(at);
      String[] fields = lines.get(at + 1).split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1);
      for (int column = 0; column < keys.size(); column++) {
        String key = keys.get(column);
        String cell = rows.get(at + 1).getCellText(column);
        if (key.equals("value") && measure.has(key)) {
          assertThat(Double.parseDouble(fields[column])).isEqualTo(measure.get(key).number());
          assertThat(new BigDecimal(cell).doubleValue()).isEqualTo(measure.get(key).number());
        } else {
          String text = measure.has(key) ? measure.get(key).text() : "";
          assertThat(cell).isEqualTo(text);
          assertThat(fields[column].replace("\"", "")).isEqualTo(text.replace("\"", ""));
        }
      }
    }
  }

  @Test
  void theWorkbooksTablesHoldMeasuresAndShowWhatThePageShows() throws Exception {
    List<Row> rows = new ArrayList<>();
    sheets.forEach((name, sheet) -> rows.addAll(name.equals("Measures") ? List.of() : sheet));
    List<String> workbook = rows.stream().flatMap(row -> shown(row).stream()).sorted().toList();
    List<String> page = figures(Written.all(out.xml("report.html"), "tr").stream());
    assertThat(page.stream().sorted().toList()).hasSizeGreaterThan(200).isEqualTo(workbook);
    Set<Double> measured =
        results.measures().stream()
            .filter(measure -> measure.value().isDefined())
            .map(measure -> measure.value().number())
            .collect(Collectors.toSet());
    assertThat(sheets.get("Discrimination").stream().flatMap(SameFiguresTest::numbers))
        .isNotEmpty()
        .allMatch(cell -> measured.contains(cell.asNumber().doubleValue()));
  }

  @Test
  void thePdfHasEveryFigureOfThePrintedTablesInTheSameOrder() throws Exception {
    List<String> page =
        figures(
            Written.all(out.xml("report.html"), "tr").stream().filter(SameFiguresTest::isPrinted));
    List<String> pdf =
        FIGURE.matcher(String.join(" ", pages)).results().map(MatchResult::group).toList();
    assertThat(page).hasSizeGreaterThan(200);
    assertThat(pdf).containsSubsequence(page);
  }

  @Test
  void everySummaryShowsTheChampionsFiguresAndTheVerdict() throws Exception {
    String figures =
        String.format(
            Locale.ROOT,
            "%.3f.{0,40}%.2f%%.{0,40}%.1f%%",
            results.value("auc", Made.at("logit")),
            100 * results.value("mean-pd", Made.at("logit")),
            100 * results.value("default-rate", Made.at("logit")));
    String workbook =
        sheets.get("Summary").stream()
            .map(row -> row.getCellText(0) + shown(row))
            .collect(Collectors.joining("\n"));
    String page = out.xml("report.html").getTextContent();
    assertThat(
            List.of(Reports.summary(results), out.text("summary.md"), page, pages.get(0), workbook))
        .allSatisfy(
            text ->
                assertThat(text)
                    .containsIgnoringCase("red: the gate fails")
                    .containsPattern("logit \\(champion\\).{0,20}" + figures));
  }

  @Test
  void junitAndAllureHaveEachCheckWithItsValueAndOutcome() throws Exception {
    List<Element> cases = Written.all(out.xml("junit.xml"), "testcase");
    Map<String, JsonIn> allure =
        out.allure().stream()
            .collect(Collectors.toMap(test -> test.get("name").text(), test -> test));
    assertThat(cases).hasSameSizeAs(results.checks()).hasSize(allure.size());
    for (int at = 0; at < cases.size(); at++) {
      Check check = results.checks().get(at);
      boolean red = check.status() == Status.RED;
      assertThat(Written.all(cases.get(at), "failure")).hasSize(red ? 1 : 0);
      String value = cases.get(at).getTextContent().replaceAll("(?s).*\nvalue: (\\S+).*", "$1");
      assertThat(Double.parseDouble(value)).isEqualTo(check.value().number());
      JsonIn test = allure.get(cases.get(at).getAttribute("name"));
      assertThat(test.get("status").text()).isEqualTo(red ? "failed" : "passed");
      assertThat(
              test.get("parameters").list(p -> p.get("name").text() + "=" + p.get("value").text()))
          .contains("value=" + value, "model=logit", "metric=" + check.metric());
      String chart = test.get("attachments").list(each -> each.get("source").text()).get(0);
      assertThat(out.xml("allure-results/" + chart).getTagName()).isEqualTo("svg");
    }
    assertThat(Written.all(out.xml("junit.xml"), "testsuite").get(0).getAttribute("failures"))
        .isNotEqualTo("0")
        .isEqualTo(Long.toString(TestCase.of(results).stream().filter(TestCase::fails).count()));
  }

  @Test
  void thePdfHasTrueContentsPageNumbersChartsAndTheValidatorsWords() {
    String all = String.join(" ", pages);
    List<Section> chapters = Report.of(results, List.of()).chapters();
    String contents = all.substring(all.indexOf("Contents"));
    for (int at = 0; at < chapters.size(); at++) {
      String heading = (at + 1) + " " + chapters.get(at).title();
      Matcher entry = Pattern.compile(Pattern.quote(heading) + "[ .]+(\\d+)").matcher(contents);
      assertThat(entry.find()).as(heading).isTrue();
      assertThat(pages.get(Integer.parseInt(entry.group(1)) - 1)).contains(heading);
    }
    assertThat(pages.get(2)).contains("Page 3 of " + pages.size());
    assertThat(all)
        .contains("with ρ = 0.12", "The level does not.", "Recalibrate before use.")
        .contains("Non-defaulters flagged", "Φ", "√", "common practice, not regulation")
        .doesNotContain("[U+");
  }

  @Test
  void resultsReadBackGiveTheSameBytesInAnotherLocaleAndZone() throws IOException {
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    Path second = folder.resolve("second");
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Auckland"));
      Written.of(results, second);
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
    Set<String> files = new Written(second).json("run.json").get("files").fields().keySet();
    assertThat(files)
        .contains("results.json", "report.pdf", "report.xlsx")
        .filteredOn(file -> differs(out.folder().resolve(file), second.resolve(file)))
        .isEmpty();
  }

  private static boolean differs(Path one, Path other) {
    try {
      return Files.mismatch(one, other) >= 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
