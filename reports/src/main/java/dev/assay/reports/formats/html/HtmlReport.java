package dev.assay.reports.formats.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.datasets.settings.Resources;
import dev.assay.foundation.Plurals;
import dev.assay.foundation.Sha256;
import dev.assay.harness.results.Status;
import dev.assay.reports.chapters.Report;
import dev.assay.reports.chapters.summary.CheckText;
import dev.assay.reports.chapters.summary.VerdictSummary;
import dev.assay.reports.document.Section;
import dev.assay.reports.document.StatementList;
import dev.assay.reports.document.StatusMarks;
import dev.assay.reports.document.Words;
import dev.assay.reports.document.XmlWriter;
import java.util.Base64;
import java.util.List;

/** report.html, which is one file and asks for no other. It is whole without its script. */
public final class HtmlReport {
  /** Opens the folded evidence for printing, in browsers whose style sheets cannot. */
  private static final String SCRIPT =
      "onbeforeprint=()=>document.querySelectorAll('details.detail').forEach(d=>d.open=true)";

  private final Report report;
  private final boolean paper;
  private final XmlWriter html = new XmlWriter();

  private HtmlReport(Report report, boolean paper) {
    this.report = report;
    this.paper = paper;
  }

  public static String of(Report report) {
    return new HtmlReport(report, false).page();
  }

  /** The same report as XHTML for a PDF: nothing folded, with bookmarks and page numbers. */
  public static String forPaper(Report report) {
    return new HtmlReport(report, true).page();
  }

  private String page() {
    html.raw("<!DOCTYPE html>\n").open("html", "lang", "en-GB");
    head();
    html.open("body");
    if (paper) {
      html.element("div", Words.shortened(report.results().suite(), 80), "class", "running");
    }
    html.open("div", "class", "page").open("div", "id", "summary");
    title();
    verdict();
    new HtmlBlocks(html, paper, "").write(report.opening(), 2);
    html.close().newLine();
    contents();
    List<Section> chapters = report.chapters();
    for (int at = 0; at < chapters.size(); at++) {
      Section chapter = chapters.get(at);
      String number = Integer.toString(at + 1);
      html.open("div", "class", "chapter", "id", chapter.id());
      html.open("h2")
          .element("span", number + " ", "class", "number")
          .text(chapter.title())
          .close();
      new HtmlBlocks(html, paper, number).write(chapter, 3);
      html.close().newLine();
    }
    html.close();
    if (!paper) {
      html.open("script").raw(SCRIPT).close();
    }
    return html.close().close().newLine().toString();
  }

  private void head() {
    html.open("head").empty("meta", "charset", "utf-8");
    if (!paper) {
      html.empty("meta", "http-equiv", "Content-Security-Policy", "content", policy());
      html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
      html.empty("link", "rel", "icon", "href", "data:,");
    }
    html.element("title", report.results().suite() + ": validation report");
    html.open("style").raw(style("report.css")).raw(statusStyles());
    html.raw(style(paper ? "paper.css" : "screen.css")).close();
    if (paper) {
      html.open("bookmarks").empty("bookmark", "name", "Summary", "href", "#summary");
      for (Section chapter : report.chapters()) {
        html.empty("bookmark", "name", chapter.title(), "href", "#" + chapter.id());
      }
      html.close();
    }
    html.close().newLine();
  }

  private static String policy() {
    byte[] hash = Sha256.start().digest(SCRIPT.getBytes(UTF_8));
    return "default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-"
        + (Base64.getEncoder().encodeToString(hash) + "'");
  }

  private static String style(String name) {
    return Resources.text("dev/assay/reports/" + name).orElseThrow();
  }

  private static String statusStyles() {
    StringBuilder css = new StringBuilder();
    for (Status status : Status.values()) {
      String key = status.key();
      css.append(
          "." + key + " > .mark, ." + key + " > h2 { color: " + StatusMarks.ink(status) + " }\n");
      css.append(".verdict." + key + " { border-color: " + StatusMarks.ink(status) + " }\n");
      if (status != Status.GREEN) {
        css.append("td." + key + " { background: " + StatusMarks.tint(status) + " }\n");
      }
    }
    return css.toString();
  }

  private void title() {
    html.element("p", "Model validation report", "class", "kicker");
    html.element("h1", report.results().suite());
    if (!report.description().isEmpty()) {
      html.element("p", report.description(), "class", "description");
    }
  }

  private void verdict() {
    Status status = VerdictSummary.status(report.results());
    html.open("div", "class", "verdict" + (status == null ? "" : " " + status.key())).open("h2");
    html.text(VerdictSummary.heading(report.results())).close();
    for (StatementList.Item statement : report.conclusion()) {
      Status own = statement.status();
      html.open("p", "class", own == null ? "" : "statement " + own.key());
      HtmlBlocks.mark(html, own);
      html.text(statement.text()).close();
    }
    html.open("p", "class", "tally");
    for (Status each : StatusMarks.ORDER) {
      long count = CheckText.count(report.results(), each);
      if (count > 0) {
        html.open("span", "class", each.key());
        HtmlBlocks.mark(html, each);
        html.text(Plurals.of(count, each.key() + " check")).close().text(" ");
      }
    }
    html.close().close().newLine();
  }

  private void contents() {
    html.open("div", "class", "contents", "role", "navigation")
        .element("h2", "Contents")
        .open("ol");
    entry("", "summary", report.opening().title());
    List<Section> chapters = report.chapters();
    for (int at = 0; at < chapters.size(); at++) {
      entry(Integer.toString(at + 1), chapters.get(at).id(), chapters.get(at).title());
    }
    html.close().close().newLine();
  }

  private void entry(String number, String id, String title) {
    html.open("li").open("a", "href", "#" + id).element("span", number, "class", "number");
    html.text(title).close().close();
  }
}
