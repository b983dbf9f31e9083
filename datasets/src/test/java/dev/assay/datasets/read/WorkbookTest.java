package dev.assay.datasets.read;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.Table;
import dev.assay.datasets.population.DataFile;
import dev.assay.datasets.read.request.Detection;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.Consumer;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  @TempDir Path folder;

  private static byte[] workbook(Consumer<Workbook> fill) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      fill.accept(book);
    }
    return bytes.toByteArray();
  }

  private static void pds(Worksheet sheet, double pd) {
    sheet.value(0, 0, "pd");
    sheet.value(1, 0, pd);
  }

  @Test
  void formatsTellDatesPercentagesAndPaddedIdentifiers() throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              book.newWorksheet("Notes").value(0, 0, "Read me");
              Worksheet sheet = book.newWorksheet("Book");
              sheet.value(0, 0, "Corporate book");
              String[] names = {"ID", "Date", "PD", "Amount"};
              for (int i = 0; i < names.length; i++) {
                sheet.value(2, i + 1, names[i]);
              }
              for (int row = 3; row <= 4; row++) {
                sheet.value(row, 1, row + 4);
                sheet.style(row, 1).format("0000").set();
                sheet.value(row, 2, LocalDate.of(2024, row, 1));
                sheet.style(row, 2).format(row == 3 ? "dd.mm.yyyy" : "[$-409]mmm-yy;@").set();
                sheet.value(row, 3, row / 100.0);
                sheet.style(row, 3).format("0.0%").set();
                sheet.value(row, 4, 1.234);
                sheet.style(row, 4).format("[Red]0.00 \"days\"").set();
              }
              sheet.value(6, 1, "Total");
              sheet.value(6, 4, 2.468);
            });
    DataFile.Loaded loaded = Loads.bytes(folder, bytes, "", "id", "date", "pd", "amount");
    assertThat(Loads.labels(loaded.table(), "id")).containsExactly("0007", "0008");
    assertThat(Loads.labels(loaded.table(), "date")).containsExactly("2024-03-01", "2024-04-01");
    assertThat(Loads.numbers(loaded.table(), "pd")).containsExactly(0.03, 0.04);
    assertThat(Loads.numbers(loaded.table(), "amount")).containsExactly(1.234, 1.234);
    assertThat(Loads.found(loaded))
        .contains(
            "Sheet: Book", "Header: row 3", "Footer: 1 row of totals left out, from data row 7");
    assertThatThrownBy(() -> Loads.bytes(folder, Arrays.copyOf(bytes, bytes.length / 2), ""))
        .hasMessageContaining("truncated");
  }

  @Test
  void twoSheetsThatBothFitNeedAChoice() throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              pds(book.newWorksheet("2023"), 0.1);
              pds(book.newWorksheet("2024"), 0.2);
            });
    assertThatThrownBy(() -> Loads.bytes(folder, bytes, "", "pd"))
        .hasMessageContaining("[\"2023\", \"2024\"]. If it is on one, name that in data.sheet.");
    assertThat(Loads.found(Loads.file(folder, "sheet: 2024", "pd")))
        .contains("Other sheets with these columns: \"2023\", not read");
    assertThat(Loads.numbers(Loads.file(folder, "sheet: 2024", "pd").table(), "pd"))
        .containsExactly(0.2);
    assertThat(Loads.numbers(Loads.file(folder, "sheet: 1", "pd").table(), "pd"))
        .containsExactly(0.1);
    assertThatThrownBy(() -> Loads.file(folder, "sheet: x", "pd"))
        .hasMessageContaining("Set data.sheet to one of: 2023, 2024.");
  }

  @Test
  void aHiddenSheetWithTheSameColumnsIsAWarning() throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              pds(book.newWorksheet("2024"), 0.2);
              Worksheet hidden = book.newWorksheet("2023");
              pds(hidden, 0.1);
              hidden.setVisibilityState(VisibilityState.HIDDEN);
            });
    assertThat(Loads.bytes(folder, bytes, "", "pd").detections())
        .filteredOn(found -> found.basis() == Detection.Basis.DOUBTFUL)
        .singleElement()
        .satisfies(found -> assertThat(found.found()).contains("not read: \"2023\""));
  }

  @Test
  void formulasGiveTheirStoredValues() throws IOException {
    Table table =
        cells(
            "><f>1/4</f><v>0.25</v>",
            " t=\"e\"><f>1/0</f><v>#DIV/0!</v>",
            " t=\"str\"><f>\"\"</f><v></v>",
            " t=\"e\"><v>#N/A</v>",
            " t=\"str\"><f>\"0.5\"</f><v>0.5</v>");
    assertThat(Loads.numbers(table, "pd")).containsExactly(0.25, NaN, NaN, NaN, 0.5);
    assertThat(Loads.numbers(cells(" t=\"b\"><f>1=1</f><v>1</v>", " t=\"b\"><v>0</v>"), "pd"))
        .containsExactly(1, 0);
    assertThatThrownBy(() -> cells("><f>1/4</f><v/>", "><f>1/2</f><v>0</v>"))
        .hasMessageStartingWith(
            "data row 2, column pd: the formula seems not to have been calculated");
    assertThatThrownBy(() -> Loads.numbers(cells(" t=\"e\"><f>X</f><v>#REF!</v>"), "pd"))
        .hasMessageContaining("\"#REF!\" is not a number");
  }

  /** A column as Excel stores it, which no writing library does for formulas. */
  private Table cells(String... cells) throws IOException {
    Path file =
        Files.write(folder.resolve("data"), workbook(book -> pds(book.newWorksheet("Book"), 0)));
    StringBuilder xml =
        new StringBuilder(
            "<worksheet><sheetData><row r=\"1\"><c r=\"A1\" t=\"inlineStr\"><is><t>pd</t></is></c>");
    xml.append("<c r=\"B1\" t=\"inlineStr\"><is><t>n</t></is></c></row>");
    for (int row = 2; row < cells.length + 2; row++) {
      xml.append("<row r=\"#\"><c r=\"A#\"".replace("#", "" + row)).append(cells[row - 2]);
      xml.append("</c><c r=\"B#\"><v>1</v></c></row>".replace("#", "" + row));
    }
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Files.writeString(zip.getPath("xl/worksheets/sheet1.xml"), xml + "</sheetData></worksheet>");
    }
    return Loads.file(folder, "", "pd").table();
  }
}
