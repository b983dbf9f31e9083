package dev.assay.harness.capital.book;

import dev.assay.datasets.Table;
import dev.assay.datasets.target.Portfolio;
import org.jspecify.annotations.Nullable;

/**
 * The exposures of a book, each joined to its row of the suite's data.
 *
 * @param rows each exposure's row in the portfolio's table
 * @param data those rows
 * @param file each exposure's row in the file of exposures, if there is one
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
record Facilities(int[] rows, Table data, @Nullable Table file) {
  /** One exposure for each of these rows of the data. */
  static Facilities of(Portfolio portfolio, int[] rows) {
    return new Facilities(rows, portfolio.table().select(rows), null);
  }

  Table tableOf(ExposureMapping.Source source) {
    return source.inExposures() && file != null ? file : data;
  }

  String place(int exposure) {
    return (file == null ? data : file).place(exposure);
  }
}
