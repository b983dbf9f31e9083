package dev.assay.reports.document;

import dev.assay.harness.results.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list of statements. */
public record StatementList(List<Item> items) implements Block {
  public StatementList {
    items = List.copyOf(items);
  }

  /**
   * One statement.
   *
   * @param lead words set in bold before the text, or ""
   * @param status a status shown beside it
   */
  public record Item(String lead, String text, @Nullable Status status) {
    /** The lead and the text as one. */
    public String sentence() {
      return (lead + " " + text).strip();
    }
  }

  /** A plain list of sentences. */
  public static StatementList of(List<String> sentences) {
    return new StatementList(sentences.stream().map(text -> new Item("", text, null)).toList());
  }

  @Override
  public boolean isEmpty() {
    return items.isEmpty();
  }
}
