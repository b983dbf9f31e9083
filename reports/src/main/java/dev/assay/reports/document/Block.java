package dev.assay.reports.document;

/** One thing on a page. */
public sealed interface Block permits Section, Paragraph, StatementList, ReportTable, Figure {
  /** Whether there is nothing to show, in which case a section leaves it out. */
  boolean isEmpty();
}
