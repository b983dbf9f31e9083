package dev.assay.datasets.read.detect;

import dev.assay.datasets.cells.ColumnOptions;
import dev.assay.datasets.cells.RawCells;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cells of a file, in any format, as the search for rows that are not data sees them. */
public interface CellGrid {
  int rows();

  List<String> names();

  /** A column's cells, or null if it is not wanted. */
  @Nullable RawCells cells(int column);

  ColumnOptions options(int column);

  /** The labels of totals by row. Of a long table, only the last rows have theirs. */
  Map<Integer, List<TotalLabel>> labels();

  /** Where a row came from, such as "portfolio.csv line 4". */
  String place(int row);
}
