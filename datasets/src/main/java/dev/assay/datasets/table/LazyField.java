package dev.assay.datasets.table;

import dev.assay.datasets.TextColumn;
import dev.assay.foundation.Lazy;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A field whose readings are each worked out when first needed. */
final class LazyField implements Field {
  private final Supplier<Kind> kind;
  private final Supplier<double[]> numbers;
  private final Supplier<TextColumn> labels;
  private final DateColumn.@Nullable Order dateOrder;

  /** {@code origin} is the field that the values come from, if there is one. */
  LazyField(
      Supplier<Kind> kind,
      Supplier<double[]> numbers,
      Supplier<TextColumn> labels,
      @Nullable Field origin) {
    this.kind = new Lazy<>(kind);
    this.numbers = new Lazy<>(numbers);
    this.labels = new Lazy<>(labels);
    this.dateOrder = origin == null ? null : origin.dateOrder();
  }

  @Override
  public Kind kind() {
    return kind.get();
  }

  @Override
  public double[] numbers() {
    return numbers.get();
  }

  @Override
  public TextColumn labels() {
    return labels.get();
  }

  @Override
  public DateColumn.@Nullable Order dateOrder() {
    return dateOrder;
  }
}
