package dev.assay.harness.capital.book;

import static dev.assay.catalogue.CapitalMetrics.BOOK_UNMATCHED_AMOUNT;
import static dev.assay.catalogue.CapitalMetrics.BOOK_UNMATCHED_EXPOSURES;
import static dev.assay.catalogue.CapitalMetrics.BOOK_UNMATCHED_OBLIGORS;

import dev.assay.catalogue.Unit;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.table.RowSelection;
import dev.assay.datasets.target.Portfolio;
import dev.assay.harness.keys.CapitalKeys;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/** A file with a row for each facility, any number of them to an obligor. */
final class ExposureFile {
  private final Setting setting;
  private final LinkedFile file;

  ExposureFile(Setting setting) {
    this.setting = setting;
    file = new LinkedFile(setting, CapitalKeys.EXPOSURE_FILE);
  }

  /** Joins the facilities to these rows of the portfolio, and counts what is left on each side. */
  Facilities join(Portfolio portfolio, int[] rows, ExposureMapping mapping, Recorder out) {
    TextColumn obligors =
        portfolio
            .obligors()
            .map(all -> RowSelection.pick(all, rows))
            .orElseThrow(
                () -> setting.error("the data has no identifiers to match. Give data.id."));
    LinkedFile.Links links = file.link(mapping.needs(true), obligors, out);
    int[] matched = RowSelection.where(links.owners().length, row -> links.owners()[row] >= 0);
    int[] owners = RowSelection.pick(links.owners(), matched);
    strayFacilities(links, mapping, out);
    idleObligors(portfolio.table(), rows, owners, out);
    int[] joined = RowSelection.pick(rows, owners);
    return new Facilities(joined, portfolio.table().select(joined), links.table().select(matched));
  }

  private static void strayFacilities(
      LinkedFile.Links links, ExposureMapping mapping, Recorder out) {
    int[] stray = links.unmatched();
    ExposureMapping.Source ead = Objects.requireNonNull(mapping.columns().get(ExposureField.EAD));
    double amount =
        stray.length == 0
            ? 0
            : Arrays.stream(
                    ExposureColumns.numbers(links.table().select(stray), ExposureField.EAD, ead))
                .sum();
    out.put(BOOK_UNMATCHED_EXPOSURES, Address.NONE, stray.length);
    out.put(BOOK_UNMATCHED_AMOUNT, Address.NONE, amount);
    if (stray.length > 0) {
      out.warning(
          "capital-unmatched-exposures",
          Address.NONE,
          "The book has no obligor for %s of the exposures. Their %s is in no capital figure."
              .formatted(links.describe(stray), Unit.MONEY.format(amount)));
    }
  }

  private static void idleObligors(Table table, int[] rows, int[] owners, Recorder out) {
    BitSet owing = new BitSet();
    Arrays.stream(owners).forEach(owing::set);
    int idle = rows.length - owing.cardinality();
    out.put(BOOK_UNMATCHED_OBLIGORS, Address.NONE, idle);
    if (idle > 0) {
      out.note(
          "capital-unmatched-obligors",
          Address.NONE,
          "The exposures hold no facility for %s of the book's obligors (the first at %s)."
              .formatted(Unit.COUNT.format(idle), table.place(rows[owing.nextClearBit(0)])));
    }
  }
}
