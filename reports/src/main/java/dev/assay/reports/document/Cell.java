package dev.assay.reports.document;

import dev.assay.catalogue.Metric;
import dev.assay.catalogue.Unit;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Value;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a table or grid. For a measure, use {@link ResultsLookup#cell}.
 *
 * @param text what a reader sees
 * @param quantity the figure behind the text, if it is one
 * @param status the status that it is marked with
 */
public record Cell(String text, @Nullable Quantity quantity, @Nullable Status status) {
  /** What stands in place of an undefined value. Its reason goes under the table. */
  public static final String UNDEFINED = "n/a";

  public static final Cell BLANK = text("");

  /** A figure with its unit and, if it is a measure, its metric. */
  public record Quantity(Value value, Unit unit, @Nullable Metric metric) {}

  public static Cell text(String text) {
    return new Cell(text, null, null);
  }

  /** A figure that is not a measure, such as a limit or a row count from the provenance. */
  public static Cell of(double number, Unit unit) {
    return of(Value.of(number), unit);
  }

  public static Cell of(Value value, Unit unit) {
    return of(new Quantity(value, unit, null), 0);
  }

  static Cell of(Quantity quantity, int moreDigits) {
    Value value = quantity.value();
    String text =
        value.isDefined() ? quantity.unit().format(value.number(), moreDigits) : UNDEFINED;
    return new Cell(text, quantity, null);
  }

  /** A status in a word, with its mark. */
  public static Cell of(Status status) {
    return new Cell(status.key(), null, status);
  }

  /** The distinct metrics of the measures among these cells. */
  public static List<Metric> metrics(List<Cell> cells) {
    Set<Metric> metrics = new LinkedHashSet<>();
    for (Cell cell : cells) {
      Metric metric = cell.quantity == null ? null : cell.quantity.metric();
      if (metric != null) {
        metrics.add(metric);
      }
    }
    return List.copyOf(metrics);
  }

  /** The same cell with this mark, or with none. */
  public Cell marked(@Nullable Status mark) {
    return new Cell(text, quantity, mark);
  }

  /** An amount that no check has marked, and so one whose digits may be changed. */
  boolean isPlainMoney() {
    return status == null
        && quantity != null
        && quantity.unit() == Unit.MONEY
        && quantity.value().isDefined();
  }

  Cell withDecimals(int decimals) {
    return new Cell(Unit.fixed(number(), decimals), quantity, status);
  }

  public boolean isBlank() {
    return text.isEmpty() && status == null;
  }

  /** The number, or NaN if it holds none. */
  public double number() {
    return quantity != null && quantity.value().isDefined()
        ? quantity.value().number()
        : Double.NaN;
  }

  /** Why its figure is undefined, or null. */
  public @Nullable String reason() {
    return quantity != null && quantity.value() instanceof Value.Undefined undefined
        ? undefined.reason()
        : null;
  }
}
