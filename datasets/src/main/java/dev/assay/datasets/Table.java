package dev.assay.datasets;

import dev.assay.foundation.Internal;
import java.util.List;

/**
 * Rows in primitive columns, read through expressions. It is immutable and safe to share between
 * threads; the arrays that it returns may be shared too, and must not be changed.
 */
public interface Table {
  /** Starts a table of columns held in memory. */
  static TableBuilder builder() {
    return new TableBuilder();
  }

  int rows();

  /** The names of all columns, derived ones last. Only those that were needed are loaded. */
  List<String> columns();

  /** The columns that an expression itself names, spelt as {@link #columns} spells them. */
  @Internal
  List<String> columnsOf(Expression expression);

  /** The expression with each derived column replaced by its definition. It has the same values. */
  @Internal
  Expression resolved(Expression expression);

  /**
   * Numbers or text, whichever the expression gives.
   *
   * @throws InputException if a column of numbers holds stray text
   */
  Column column(Expression expression);

  /**
   * Numbers, with NaN for missing.
   *
   * @throws InputException naming the lines that hold text
   */
  double[] numbers(Expression expression);

  /** The values as names, such as grades, ratings or identifiers. Numbers keep their spelling. */
  TextColumn labels(Expression expression);

  /**
   * 1 for true, 0 for false and NaN for missing.
   *
   * @throws InputException naming the lines that hold anything else
   */
  double[] flags(Expression expression);

  /**
   * A view of these rows, in this order. {@code previous} and {@code next} still see the whole
   * panel.
   */
  Table select(int[] rows);

  /** Where the row came from, such as "portfolio.csv line 4". */
  String place(int row);
}
