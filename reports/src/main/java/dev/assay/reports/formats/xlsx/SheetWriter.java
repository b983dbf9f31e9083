package dev.assay.reports.formats.xlsx;

import dev.assay.foundation.Decimals;
import dev.assay.harness.results.Status;
import dev.assay.reports.document.Block;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.Figure;
import dev.assay.reports.document.Paragraph;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.Section;
import dev.assay.reports.document.StatementList;
import dev.assay.reports.document.StatusMarks;
import dev.assay.reports.document.Words;
import dev.assay.reports.document.XmlWriter;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/** Fills one worksheet from the top. Text is always a string cell, and so never a formula. */
final class SheetWriter {
  private static final int LONGEST_CELL = 32_000;
  private static final Pattern LINE = Pattern.compile("\\S.{0,139}(?= |$)|\\S+");
  private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");
  private static final int FIRST_WIDTH = 40;
  private static final int WIDTH = 15;

  private final Worksheet sheet;
  private final Map<Integer, Integer> widths = new HashMap<>();
  private int row;

  SheetWriter(Worksheet sheet) {
    this.sheet = sheet;
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
    widen(0, FIRST_WIDTH);
  }

  private void widen(int column, int width) {
    sheet.width(column, widths.merge(column, Math.max(WIDTH, width), Math::max));
  }

  void heading(String text, int size) {
    sheet.hideGridLines();
    row += row == 0 ? 0 : 1;
    text(0, text);
    sheet.style(row++, 0).bold().fontSize(size).set();
  }

  /** A line to a row, each running on over the empty cells to its right. */
  void prose(String text) {
    Matcher line = LINE.matcher(Words.oneLine(text));
    while (line.find()) {
      text(0, line.group().strip());
      row++;
    }
  }

  void section(Section section) {
    for (Block block : section.blocks()) {
      if (block instanceof Section part && hasCells(part)) {
        heading(part.title(), 13);
        section(part);
      } else if (block instanceof ReportTable table) {
        table(table.trimmed());
      } else if (block instanceof StatementList items) {
        items.items().forEach(item -> prose(StatusMarks.before(item.status(), item.sentence())));
      } else if (block instanceof Paragraph paragraph) {
        prose((paragraph.tone() == Paragraph.Tone.WARNING ? "Warning. " : "") + paragraph.text());
      }
    }
  }

  private static boolean hasCells(Section section) {
    return section.all(Block.class).anyMatch(block -> !(block instanceof Figure));
  }

  private void table(ReportTable table) {
    heading(table.title(), 11);
    header(table.columns(), table::isNumeric);
    for (ReportTable.Row each : table.rows()) {
      for (int column = 0; column < each.cells().size(); column++) {
        Cell cell = each.cells().get(column);
        StyleSetter style = cell(column, cell).verticalAlignment("top");
        if (cell.quantity() == null) {
          style.wrapText(true);
          widen(column, Math.min(60, cell.text().length() / 3));
        }
        if (column > 0 && table.isNumeric(column)) {
          style.horizontalAlignment("right");
        }
        (each.role() == ReportTable.Role.BODY ? style : style.bold()).set();
      }
      row++;
    }
    table.footnotes().forEach(this::prose);
    row++;
  }

  void header(List<String> columns, IntPredicate numeric) {
    for (int column = 0; column < columns.size(); column++) {
      text(column, columns.get(column));
      widen(column, WIDTH);
      sheet
          .style(row, column)
          .bold()
          .wrapText(true)
          .horizontalAlignment(numeric.test(column) ? "right" : "left")
          .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
          .set();
    }
    row++;
  }

  void plainRow(List<Cell> cells) {
    for (int column = 0; column < cells.size(); column++) {
      Cell cell = cells.get(column);
      if (cell.quantity() != null) {
        cell(column, cell).set();
      } else {
        text(column, cell.text());
      }
    }
    row++;
  }

  private StyleSetter cell(int column, Cell cell) {
    StyleSetter style = sheet.style(row, column);
    Status status = cell.status();
    if (status != null) {
      style.fillColor("FF" + StatusMarks.tint(status).substring(1).toUpperCase(Locale.ROOT));
    }
    if (Double.isNaN(cell.number())) {
      text(column, StatusMarks.before(status, cell.text()));
      return style;
    }
    sheet.value(row, column, new BigDecimal(Decimals.exact(cell.number())));
    return style.format(format(cell));
  }

  /** The number format under which Excel shows what the other reports print. */
  static String format(Cell cell) {
    String text = cell.text();
    String fraction =
        text.contains(".") ? text.substring(text.indexOf('.')).split("[e%]", -1)[0] : "";
    String decimals = fraction.replaceAll("\\d", "0");
    String digits = text.contains("e") ? "0" + decimals + "E+0" : "#,##0" + decimals;
    String number = digits + (text.endsWith("%") ? "%" : "");
    Status status = cell.status();
    String mark = status == null ? "" : "\\" + StatusMarks.symbol(status) + "\\ ";
    String signed = mark + number + ";" + mark + "\\-" + number;
    if (text.startsWith("<")) {
      // A p-value too small for a double is stored as 0, which a format's third part styles.
      return signed + ";" + mark + '"' + text + '"';
    }
    return mark.isEmpty() ? number : signed;
  }

  private void text(int column, String text) {
    if (text.isEmpty()) {
      return;
    }
    StringBuilder safe = new StringBuilder();
    Words.shortened(text, LONGEST_CELL / 2)
        .codePoints()
        .map(letter -> XmlWriter.isShowable(letter) || letter == '\n' ? letter : ' ')
        .forEach(safe::appendCodePoint);
    // Excel reads _x0041_ as an escape for a letter, unless its underscore is escaped in turn.
    sheet.value(row, column, ESCAPE.matcher(safe).replaceAll("_x005F_"));
  }
}
