package dev.assay.harness.capital.book;

import static dev.assay.catalogue.CapitalMetrics.BOOK_UNMATCHED_CASH_FLOWS;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.table.RowSelection;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.Decimals;
import dev.assay.harness.keys.CapitalKeys;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import java.util.Arrays;
import java.util.List;

/** A file of the payments still due on each facility, which give its maturity Σ t CF / Σ CF. */
final class CashFlows {
  private final Setting setting;
  private final LinkedFile file;
  private final Expression years;
  private final Expression amount;

  CashFlows(Setting setting) {
    this.setting = setting;
    file = new LinkedFile(setting, CapitalKeys.CASH_FLOWS);
    years = setting.get("years").expression();
    amount = setting.get("amount").expression();
  }

  /** Each exposure's maturity; NaN where nothing is due. */
  double[] maturities(
      Portfolio portfolio, Facilities facilities, ExposureMapping mapping, Recorder out) {
    TextColumn names = names(portfolio, facilities, mapping);
    LinkedFile.Links links =
        file.link(List.of(Need.numbers(years), Need.numbers(amount)), names, out);
    double[] times =
        checked(
            links.table(),
            years,
            ExposureField.Kind.YEARS.most,
            "Give the years from the book's date to the payment, and leave out past payments with"
                + " keep.");
    double[] amounts =
        checked(
            links.table(),
            amount,
            ExposureField.Kind.AMOUNT.most,
            "Give the amount that falls due.");
    double[] timed = new double[names.size()];
    double[] due = new double[names.size()];
    for (int row = 0; row < times.length; row++) {
      int owner = links.owners()[row];
      if (owner >= 0) {
        timed[owner] += times[row] * amounts[row];
        due[owner] += amounts[row];
      }
    }
    int[] stray = links.unmatched();
    out.put(BOOK_UNMATCHED_CASH_FLOWS, Address.NONE, stray.length);
    if (stray.length > 0) {
      out.warning(
          "capital-unmatched-cash-flows",
          Address.NONE,
          "The book has no exposure for " + links.describe(stray) + " of the cash flows.");
    }
    Arrays.setAll(timed, at -> timed[at] / due[at]);
    return timed;
  }

  private TextColumn names(Portfolio portfolio, Facilities facilities, ExposureMapping mapping) {
    ExposureMapping.Source facility = mapping.columns().get(ExposureField.FACILITY);
    if (facility != null) {
      return ExposureColumns.labels(facilities.tableOf(facility), ExposureField.FACILITY, facility);
    }
    return portfolio
        .obligors()
        .filter(ids -> facilities.file() == null)
        .map(ids -> RowSelection.pick(ids, facilities.rows()))
        .orElseThrow(
            () ->
                setting.error(
                    "the exposures have no identifiers to match. Name their column as facility."));
  }

  private static double[] checked(Table table, Expression column, double most, String remedy) {
    double[] values = table.numbers(column);
    InvalidRows.refuse(
        table,
        column,
        row -> !(values[row] >= 0 && values[row] <= most),
        row ->
            Double.isNaN(values[row])
                ? "the value is missing"
                : Decimals.exact(values[row])
                    + (values[row] < 0 ? " is negative" : " is too large"),
        remedy);
    return values;
  }
}
