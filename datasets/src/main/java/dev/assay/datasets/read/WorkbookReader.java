package dev.assay.datasets.read;

import dev.assay.datasets.InputException;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.read.detect.HeaderDetector;
import dev.assay.datasets.read.detect.TotalLabel;
import dev.assay.datasets.read.detect.TotalsDetector;
import dev.assay.datasets.read.request.ReadOptions;
import dev.assay.datasets.read.request.ReadRequest;
import dev.assay.datasets.table.ColumnNames;
import dev.assay.foundation.SpellingSuggestions;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an xlsx workbook. Formulas give the values that were last calculated. */
final class WorkbookReader {
  /** A sheet's header and the first rows below it. */
  private record SheetHead(
      Sheet sheet,
      int headerRow,
      List<List<String>> above,
      List<String> names,
      List<List<String>> body) {}

  private final ReadRequest request;
  private final WorkbookCells cells;

  private WorkbookReader(ReadRequest request, boolean from1904) {
    this.request = request;
    this.cells = new WorkbookCells(from1904);
  }

  static ExtractedCells read(FileBytes content, ReadRequest request) throws IOException {
    content.checkArchive();
    try (ReadableWorkbook book =
        new ReadableWorkbook(content.path.toFile(), new ReadingOptions(true, false))) {
      WorkbookReader reader = new WorkbookReader(request, book.isDate1904());
      List<Sheet> sheets = book.getSheets().toList();
      SheetHead chosen = reader.choose(sheets);
      ExtractedCells extract = reader.rows(chosen);
      reader.reportUnread(sheets, chosen);
      return extract;
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new InputException(
          request.file
              + ": it is not a sound xlsx workbook. Open it in a spreadsheet and save it as .xlsx again.",
          e);
    }
  }

  /** The declared sheet, or else the visible one that has most of the wanted columns. */
  private SheetHead choose(List<Sheet> sheets) throws IOException {
    String declared = request.options.sheet;
    List<SheetHead> best = new ArrayList<>();
    for (Sheet sheet : declared == null ? sheets : List.of(named(declared, sheets))) {
      if (declared == null && isHidden(sheet)) {
        continue;
      }
      SheetHead top = readHead(sheet);
      int lead = best.isEmpty() ? 1 : matches(top) - matches(best.get(0));
      if (!top.body().isEmpty() && lead >= 0) {
        best.subList(0, lead > 0 ? best.size() : 0).clear();
        best.add(top);
      }
    }
    if (best.isEmpty()) {
      throw request.error(
          "no sheet looked at has a header with rows below it. Check the workbook and data.sheet.");
    }
    if (best.size() > 1) {
      throw request.error(
          "the data could be on any of the sheets "
              + best.stream().map(top -> InvalidRows.quote(top.sheet().getName())).toList()
              + ". If it is on one, name that in data.sheet. If each holds a part, put all the rows"
              + " on one sheet, since only one is read.");
    }
    return best.get(0);
  }

  private static boolean isHidden(Sheet sheet) {
    return sheet.getVisibility() == SheetVisibility.HIDDEN
        || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN;
  }

  /** Names the other sheets that have as many of the wanted columns. */
  private void reportUnread(List<Sheet> sheets, SheetHead chosen) throws IOException {
    List<String> alike = new ArrayList<>();
    for (Sheet sheet : sheets) {
      boolean unseen = request.options.sheet != null || isHidden(sheet);
      if (unseen && sheet.getIndex() != chosen.sheet().getIndex() && hasSameLayout(sheet, chosen)) {
        alike.add(InvalidRows.quote(sheet.getName()));
      }
    }
    if (!alike.isEmpty() && request.options.sheet != null) {
      request.found(
          "Other sheets with these columns",
          String.join(", ", alike) + ", not read",
          "sheet",
          true);
    } else if (!alike.isEmpty()) {
      request.warn(
          "Hidden sheets",
          request.file
              + " has the same columns on hidden sheets, which are not read: "
              + String.join(", ", alike)
              + ". If their rows belong to the data, put all on one sheet. If not, confirm the"
              + " choice with data.sheet.",
          "sheet");
    }
  }

  private boolean hasSameLayout(Sheet sheet, SheetHead chosen) throws IOException {
    SheetHead top;
    try {
      top = readHead(sheet);
    } catch (RuntimeException noTable) {
      // A chart or a damaged sheet that nobody asked for must not stop the run.
      return false;
    }
    return !top.body().isEmpty() && matches(top) >= Math.max(1, matches(chosen));
  }

  private int matches(SheetHead top) {
    return HeaderDetector.matches(top.names(), request);
  }

  private Sheet named(String name, List<Sheet> sheets) {
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    int[] found = ColumnNames.find(name, names);
    int number =
        found.length > 0 ? found[0] + 1 : name.matches("\\d{1,4}") ? Integer.parseInt(name) : 0;
    if (number < 1 || number > sheets.size()) {
      throw request.error(
          "it has no sheet "
              + InvalidRows.quote(name)
              + "."
              + SpellingSuggestions.suggestion(name, names)
              + " Set data.sheet to one of: "
              + String.join(", ", names)
              + ".");
    }
    return sheets.get(number - 1);
  }

  private SheetHead readHead(Sheet sheet) throws IOException {
    List<Row> rows;
    try (Stream<Row> stream = sheet.openStream()) {
      rows = stream.limit(ReadOptions.MAX_HEADER_LINE).toList();
    }
    List<List<String>> texts = rows.stream().map(this::texts).toList();
    Integer declared = request.options.headerLine;
    int header =
        declared == null
            ? HeaderDetector.find(texts, request)
            : rows.stream().map(Row::getRowNum).toList().indexOf(declared);
    if (header < 0 || header >= rows.size()) {
      return new SheetHead(sheet, 0, List.of(), List.of(), List.of());
    }
    List<List<String>> body =
        texts.stream().skip(header + 1L).filter(row -> HeaderDetector.filled(row) > 0).toList();
    return new SheetHead(
        sheet, rows.get(header).getRowNum(), texts.subList(0, header), texts.get(header), body);
  }

  private ExtractedCells rows(SheetHead top) throws IOException {
    request.found("Sheet", top.sheet().getName(), "sheet", request.options.sheet != null);
    request.found(
        "Header", "row " + top.headerRow(), "header-line", request.options.headerLine != null);
    HeaderDetector.account(top.above(), top.names(), "row " + top.headerRow(), request);
    ExtractedCells extract = new ExtractedCells(request, top.names(), "row", 0);
    extract.likelyDecimal = null;
    InvalidRows formulas = new InvalidRows();
    boolean calculated = false;
    Deque<Row> last = new ArrayDeque<>();
    int blank = 0;
    try (Stream<Row> stream = top.sheet().openStream()) {
      for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
        Row row = rows.next();
        calculated = calculated || row.stream().anyMatch(WorkbookCells::showsCalculation);
        if (row.getRowNum() <= top.headerRow()) {
          continue;
        }
        for (int column = 0; !calculated && column < extract.columns.length; column++) {
          String name = extract.names.get(column);
          if (extract.columns[column] != null && WorkbookCells.isFormula(cell(row, column))) {
            formulas.add(
                () ->
                    request.file
                        + " row "
                        + row.getRowNum()
                        + ", column "
                        + name
                        + ": the formula seems not to have been calculated");
          }
        }
        if (isBlank(row, top.names())) {
          blank++;
        } else {
          write(row, extract);
          if (extract.isSearched()) {
            findLabels(row, extract);
          }
          last.addLast(row);
          if (last.size() > TotalsDetector.LAST_ROWS) {
            last.removeFirst();
          }
        }
      }
    }
    extract.noteBlankRows(blank);
    if (!calculated) {
      formulas.refuse(
          "No formula in the sheet has a stored value other than 0. Open the workbook in a spreadsheet and save it, or paste the formulas as values.");
    }
    last.forEach(row -> findLabels(row, extract));
    return extract;
  }

  /** Notes beside the table do not make a row. */
  private boolean isBlank(Row row, List<String> names) {
    return IntStream.range(0, HeaderDetector.width(names))
        .mapToObj(i -> cell(row, i))
        .allMatch(cell -> cells.text(cell).isBlank());
  }

  private void write(Row row, ExtractedCells extract) {
    extract.addRow(row.getRowNum());
    for (int column = 0; column < extract.columns.length; column++) {
      Cell cell = extract.columns[column] == null ? null : cell(row, column);
      double number = cells.number(cell);
      if (Double.isNaN(number)) {
        extract.text(column, cells.text(cell));
      } else {
        extract.number(column, number);
      }
    }
  }

  private static void findLabels(Row row, ExtractedCells extract) {
    for (int column = 0; column < extract.columns.length; column++) {
      Cell cell = cell(row, column);
      if (cell != null && cell.getValue() instanceof String text) {
        extract.label(row.getRowNum(), TotalLabel.in(column, text));
      }
    }
  }

  private List<String> texts(Row row) {
    List<String> texts =
        IntStream.range(0, row.getCellCount()).mapToObj(i -> cells.text(cell(row, i))).toList();
    return texts.subList(0, HeaderDetector.width(texts));
  }

  private static @Nullable Cell cell(Row row, int column) {
    return column < row.getCellCount() ? row.getCell(column) : null;
  }
}
