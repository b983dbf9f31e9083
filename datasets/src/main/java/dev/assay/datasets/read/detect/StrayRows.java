package dev.assay.datasets.read.detect;

import dev.assay.datasets.cells.RawCells;
import dev.assay.datasets.read.request.ReadRequest;
import dev.assay.foundation.Plurals;
import java.util.BitSet;
import java.util.Objects;

/** Finds the rows that are not data, and accounts for each. */
public final class StrayRows {
  private StrayRows() {}

  /** The rows that are data. */
  public static BitSet dataRows(CellGrid grid, ReadRequest request) {
    Integer declared = request.options.footerRows;
    int body = Math.max(0, grid.rows() - Objects.requireNonNullElse(declared, 0));
    BitSet data = new BitSet();
    data.set(0, body);
    if (declared != null) {
      request.found("Footer", Plurals.of(declared, "row") + " left out", "footer-rows", true);
      request.skip("left out by data.footer-rows", grid.rows() - body);
    }
    BitSet headers = repeatedHeaders(grid, data);
    if (!headers.isEmpty()) {
      request.found("Repeated header", leftOut(headers, "", grid), "", false);
      request.skip("repeats of the header", headers.cardinality());
      data.andNot(headers);
    }
    if (!data.isEmpty()) {
      removeTotals(grid, request, data, body);
    }
    return data;
  }

  private static void removeTotals(CellGrid grid, ReadRequest request, BitSet data, int body) {
    TotalsDetector totals = new TotalsDetector(grid, request, data);
    BitSet proved = totals.proved();
    if (Objects.equals(request.options.footerRows, 0)) {
      if (!proved.isEmpty() && !totals.mayBeFiltered(proved.nextSetBit(0))) {
        request.warn(
            "Totals",
            grid.place(proved.nextSetBit(0))
                + ": this row sums up the others, but is read as data because data.footer-rows is"
                + " 0. If it is a total, remove that setting.",
            "footer-rows");
      }
      return;
    }
    totals.reportSuspects();
    if (!proved.isEmpty()) {
      request.found("Footer", leftOut(proved, " of totals", grid), "footer-rows", false);
      request.skip("totals", proved.cardinality());
      data.andNot(proved);
    }
    if (body < grid.rows() && totals.isOrdinary(body)) {
      request.warn(
          "Footer",
          grid.place(body)
              + ": data.footer-rows leaves out this row, which looks like data. If it is, lower that"
              + " setting.",
          "footer-rows");
    }
  }

  private static String leftOut(BitSet rows, String kind, CellGrid grid) {
    return Plurals.of(rows.cardinality(), "row")
        + kind
        + " left out, from "
        + grid.place(rows.nextSetBit(0));
  }

  /** Rows in which each of several used columns holds its own name, as where files were joined. */
  private static BitSet repeatedHeaders(CellGrid grid, BitSet data) {
    BitSet rows = (BitSet) data.clone();
    int used = 0;
    for (int i = 0; i < grid.names().size() && !rows.isEmpty(); i++) {
      RawCells cells = grid.cells(i);
      if (cells != null) {
        String name = grid.names().get(i);
        BitSet named = cells.rowsOf(name);
        named.or(cells.rowsOf('\uFEFF' + name));
        rows.and(named);
        used++;
      }
    }
    return used > 1 ? rows : new BitSet();
  }
}
