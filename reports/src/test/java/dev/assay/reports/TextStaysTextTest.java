package dev.assay.reports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.harness.results.Address;
import dev.assay.harness.results.Status;
import dev.assay.reports.formats.json.JsonIn;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class TextStaysTextTest {
  @TempDir static Path folder;
  private static Written out;

  @BeforeAll
  static void write() {
    out = Written.of(Runs.awkward(), folder.resolve("out"));
  }

  @Test
  void inThePageAndItsCharts() throws Exception {
    Element page = out.xml("report.html");
    assertThat(Written.all(page, "h1").get(0).getTextContent()).isEqualTo(Runs.MARKUP);
    assertThat(Written.all(page, "img")).isEmpty();
    assertThat(Written.all(page, "script"))
        .singleElement()
        .matches(s -> !s.getTextContent().contains("alert"));
    assertThat(Written.all(page, "text"))
        .anyMatch(text -> text.getTextContent().contains("</title>"));
  }

  @Test
  void inSpreadsheets() throws IOException {
    assertThat(out.text("measures.csv")).contains("auc,'=1+2,").doesNotContain(",=1+2");
    List<Cell> cells =
        out.sheets().values().stream()
            .flatMap(List::stream)
            .flatMap(row -> row.stream().filter(Objects::nonNull))
            .toList();
    assertThat(cells.stream().map(Cell::getType).distinct()).doesNotContain(CellType.FORMULA);
    assertThat(cells.stream().map(Cell::getText)).contains(Runs.FORMULA, Runs.MARKUP);
  }

  @Test
  void inThePdf() throws IOException {
    assertThat(String.join("", out.pages()).replace(" ", ""))
        .contains(Runs.MARKUP.replace(" ", ""), "[U+6A21][U+578B]");
  }

  @Test
  void inMarkdownJunitAndAllure() throws Exception {
    assertThat(out.text("summary.md")).contains("&lt;script&gt;").doesNotContain("<");
    assertThat(Written.all(out.xml("junit.xml"), "testsuite").get(0).getAttribute("name"))
        .isEqualTo(Runs.MARKUP);
    Made made = new Made().model("m", 0.8).failed(Runs.MARKUP, "it is separated");
    JsonIn test = Written.of(made.results(), folder.resolve("failed")).allure().get(0);
    assertThat(test.get("status").text()).isEqualTo("failed");
    assertThat(test.get("name").text()).contains(Runs.MARKUP);
    // The description is the one field that Allure shows as markup.
    assertThat(test.get("descriptionHtml").text()).doesNotContain("script");
  }

  @Test
  void lettersThatXmlForbidsBreakNoFormat() throws Exception {
    String name = "a" + (char) 0 + (char) 0xD800 + (char) 0xFFFF + (char) 0x202E + "]]>\n😀b";
    Made made = new Made().model(name, 0.5).model("z", 0.6).warning("w", Address.NONE, name);
    made.check("auc", Made.at(name), 0.5, Status.WAIVED, 0.7);
    Written odd = Written.of(made.results(), folder.resolve("odd"));
    assertThat(Written.all(odd.xml("junit.xml"), "skipped")).hasSize(1);
    assertThat(odd.xml("report.html").getTextContent()).contains("]]>\n😀b");
    assertThat(odd.sheets()).containsKey("Summary");
    assertThat(odd.pages().get(0)).contains("Waivers", "Recalibration is under way");
    assertThat(Reports.read(odd.folder()).outline().champion()).isEqualTo(name);
  }
}
