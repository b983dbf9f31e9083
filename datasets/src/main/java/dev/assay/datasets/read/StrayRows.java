package dev.assay.datasets.read;

import dev.assay.datasets.cells.RawCells;
import dev.assay.datasets.table.RowSelection;
import dev.assay.foundation.Plurals;
import java.util.BitSet;
import java.util.Objects;

/** Takes out of an extract the rows that are not data, and accounts for each. */
final class StrayRows {
  private StrayRows() {}

  static void remove(ExtractedCells extract, ReadRequest request) {
    extract.trim();
    Integer declared = request.options.footerRows;
    int body = Math.max(0, extract.rows - Objects.requireNonNullElse(declared, 0));
    BitSet data = new BitSet();
    data.set(0, body);
    if (declared != null) {
      request.found("Footer", Plurals.of(declared, "row") + " left out", "footer-rows", true);
      request.skip("left out by data.footer-rows", extract.rows - body);
    }
    BitSet headers = repeatedHeaders(extract, data);
    if (!headers.isEmpty()) {
      request.found("Repeated header", leftOut(headers, "", extract), "", false);
      request.skip("repeats of the header", headers.cardinality());
      data.andNot(headers);
    }
    if (!data.isEmpty()) {
      removeTotals(extract, request, data, body);
    }
    if (data.cardinality() < extract.rows) {
      extract.retain(RowSelection.of(data));
    }
  }

  private static void removeTotals(
      ExtractedCells extract, ReadRequest request, BitSet data, int body) {
    TotalsDetector totals = new TotalsDetector(extract, request, data);
    BitSet proved = totals.proved();
    if (Objects.equals(request.options.footerRows, 0)) {
      if (!proved.isEmpty() && !totals.mayBeFiltered(proved.nextSetBit(0))) {
        request.doubt(
            "Totals",
            extract.place(proved.nextSetBit(0))
                + ": this row sums up the others, but is read as data because data.footer-rows is"
                + " 0. If it is a total, remove that setting.",
            "footer-rows");
      }
      return;
    }
    totals.question();
    if (!proved.isEmpty()) {
      request.found("Footer", leftOut(proved, " of totals", extract), "footer-rows", false);
      request.skip("totals", proved.cardinality());
      data.andNot(proved);
    }
    if (body < extract.rows && totals.isOrdinary(body)) {
      request.doubt(
          "Footer",
          extract.place(body)
              + ": data.footer-rows leaves out this row, which looks like data. If it is, lower that"
              + " setting.",
          "footer-rows");
    }
  }

  private static String leftOut(BitSet rows, String kind, ExtractedCells extract) {
    return Plurals.of(rows.cardinality(), "row")
        + kind
        + " left out, from "
        + extract.place(rows.nextSetBit(0));
  }

  /** Rows in which each of several used columns holds its own name, as where files were joined. */
  private static BitSet repeatedHeaders(ExtractedCells extract, BitSet data) {
    BitSet rows = (BitSet) data.clone();
    int used = 0;
    for (int i = 0; i < extract.columns.length && !rows.isEmpty(); i++) {
      RawCells cells = extract.columns[i];
      if (cells != null) {
        String name = extract.names.get(i);
        BitSet named = cells.rowsOf(name);
        named.or(cells.rowsOf('\uFEFF' + name));
        rows.and(named);
        used++;
      }
    }
    return used > 1 ? rows : new BitSet();
  }
}
