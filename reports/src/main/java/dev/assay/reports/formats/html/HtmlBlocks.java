package dev.assay.reports.formats.html;

import dev.assay.harness.results.Status;
import dev.assay.reports.document.Block;
import dev.assay.reports.document.Figure;
import dev.assay.reports.document.Paragraph;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.Section;
import dev.assay.reports.document.StatementList;
import dev.assay.reports.document.StatusMarks;
import dev.assay.reports.document.XmlWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes the blocks of one chapter, numbering its tables and figures alike on screen and paper. */
final class HtmlBlocks {
  private final XmlWriter html;
  private final boolean paper;
  private final String chapter;
  private MetricReadings readings = new MetricReadings();
  private boolean numbering;
  private int tables;
  private int figures;

  /** The chapter's number is "" for the opening, where nothing is numbered. */
  HtmlBlocks(XmlWriter html, boolean paper, String chapter) {
    this.html = html;
    this.paper = paper;
    this.chapter = chapter;
    numbering = !chapter.isEmpty();
  }

  static void mark(XmlWriter html, @Nullable Status status) {
    if (status != null) {
      html.element("span", StatusMarks.symbol(status), "class", "mark", "title", status.key());
    }
  }

  void write(Section section, int level) {
    List<Block> blocks = section.blocks();
    List<String> asides = new ArrayList<>();
    int at = 0;
    while (at < blocks.size()) {
      Block block = blocks.get(at++);
      if (block instanceof Figure figure) {
        html.open("div", "class", "figures");
        figure(figure);
        if (!figure.isWide()
            && at < blocks.size()
            && blocks.get(at) instanceof Figure next
            && !next.isWide()) {
          figure(next);
          at++;
        }
        html.close();
      } else if (block instanceof Section part) {
        part(part, level);
        if (part.kind() == Section.Kind.ASIDE) {
          asides.add(part.title());
        }
      } else if (block instanceof ReportTable table) {
        table(table.trimmed());
      } else if (block instanceof StatementList items) {
        items(items);
      } else if (block instanceof Paragraph paragraph) {
        paragraph(paragraph);
      }
      html.newLine();
    }
    if (!asides.isEmpty()) {
      String text = "In report.html and not printed: " + String.join("; ", asides) + ".";
      html.element("p", text, "class", "note unprinted");
    }
  }

  private void part(Section part, int level) {
    boolean aside = part.kind() == Section.Kind.ASIDE;
    if (paper && aside) {
      return;
    }
    boolean folded = part.kind() != Section.Kind.OPEN;
    MetricReadings readingsOutside = readings;
    boolean numberingOutside = numbering;
    readings = folded && !paper ? readings.copy() : readings;
    numbering &= !aside;
    if (folded && !paper) {
      html.open("details", "class", aside ? "aside" : "detail").element("summary", part.title());
    } else {
      html.open("div", "class", "part");
      if (!paper || needsHeadingOnPaper(part)) {
        html.element("h" + Math.min(level, 5), part.title());
      }
    }
    write(part, level + 1);
    html.close();
    readings = readingsOutside;
    numbering = numberingOutside;
  }

  /** None goes over parts that are all left out, or over one table whose title repeats it. */
  private static boolean needsHeadingOnPaper(Section part) {
    List<Block> blocks = part.blocks();
    boolean repeated =
        blocks.size() == 1
            && blocks.get(0) instanceof ReportTable table
            && table
                .title()
                .toLowerCase(Locale.ROOT)
                .contains(part.title().toLowerCase(Locale.ROOT));
    return !repeated
        && !blocks.stream()
            .allMatch(block -> block instanceof Section each && each.kind() == Section.Kind.ASIDE);
  }

  private void paragraph(Paragraph paragraph) {
    switch (paragraph.tone()) {
      case BODY -> html.element("p", paragraph.text());
      case NOTE -> html.element("p", paragraph.text(), "class", "note");
      case WARNING ->
          html.open("p", "class", "warning")
              .element("b", "Warning. ")
              .text(paragraph.text())
              .close();
    }
  }

  private void items(StatementList items) {
    html.open("ul", "class", items.items().get(0).status() == null ? "plain" : "marked");
    for (StatementList.Item item : items.items()) {
      Status status = item.status();
      html.open("li", "class", status == null ? "" : status.key());
      mark(html, status);
      if (!item.lead().isEmpty()) {
        html.element("b", item.lead()).text(" ");
      }
      html.text(item.text()).close();
    }
    html.close();
  }

  private void figure(Figure figure) {
    html.open("div", "class", figure.isWide() ? "figure wide" : "figure");
    title(numbering ? "Figure " + chapter + "." + ++figures : "", figure.title());
    html.open("div", "class", "scroll").raw(figure.svg()).close();
    if (!figure.caption().isEmpty()) {
      html.element("p", figure.caption(), "class", "note");
    }
    html.close();
  }

  private void table(ReportTable table) {
    boolean keptWhole =
        table.rows().size() <= 16
            && table.cells().mapToInt(cell -> cell.text().length()).sum() <= 1200;
    html.open("div", "class", keptWhole ? "table short" : "table");
    title(numbering ? "Table " + chapter + "." + ++tables : "", table.title());
    new HtmlTables(html, table, readings.beside(table)).write();
    html.close();
    List<StatementList.Item> fresh = readings.under(table);
    if (!fresh.isEmpty()) {
      boolean folded = chapter.isEmpty() && !paper;
      if (folded) {
        html.open("details", "class", "detail key").element("summary", "How to read these figures");
      }
      html.open("ul", "class", "readings");
      fresh.forEach(
          line -> html.open("li").element("b", line.lead()).text(" " + line.text()).close());
      html.close();
      if (folded) {
        html.close();
      }
    }
  }

  private void title(String number, String title) {
    html.open("p", "class", "title");
    if (!number.isEmpty()) {
      html.element("span", number + " ", "class", "number");
    }
    html.text(title).close();
  }
}
