package dev.assay.reports.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Value;
import org.junit.jupiter.api.Test;

class ReportTableTest {
  private static Cell money(double amount) {
    return Cell.of(amount, Unit.MONEY);
  }

  @Test
  void theAmountsOfAColumnShareOnePrecision() {
    ReportTable table =
        ReportTable.of("t", "Grade", "RWA", "Loss")
            .row("1", money(5.796), money(-9.991))
            .row("2", money(2595.4), money(0.004))
            .trimmed();
    assertThat(table.column(1).stream().map(Cell::text)).containsExactly("6", "2,595");
    assertThat(table.column(2).stream().map(Cell::text)).containsExactly("-9.99", "0.00");
    assertThat(table.column(1).stream().map(Cell::number)).containsExactly(5.796, 2595.4);
  }

  @Test
  void aBlankColumnIsDroppedButAnUndefinedOneIsKeptWithItsReason() {
    ReportTable table =
        ReportTable.of("t", "Grade", "Absent", "Undefined")
            .group("over nothing")
            .group("over a row")
            .row("1", Cell.BLANK, Cell.of(Value.undefined("no defaults"), Unit.INDEX))
            .trimmed();
    assertThat(table.columns()).containsExactly("Grade", "Undefined");
    assertThat(table.cells().map(Cell::text)).containsExactly("over a row", "1", "n/a");
    assertThat(table.footnotes()).containsExactly("n/a: no defaults.");
  }
}
