package dev.assay.datasets.table;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value worked out when first asked for. Other threads that ask meanwhile wait for it. */
public final class Once<T> implements Supplier<T> {
  private final Supplier<T> work;
  private @Nullable T value;

  public Once(Supplier<T> work) {
    this.work = work;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = work.get();
    }
    return value;
  }
}
