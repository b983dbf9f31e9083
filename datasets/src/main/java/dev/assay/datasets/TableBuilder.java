package dev.assay.datasets;

import dev.assay.foundation.Internal;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes a table from columns in memory, all of one length. It copies what it is given. */
public final class TableBuilder {
  /** Holds the columns. It is a service, so that this package depends on none that implement it. */
  @Internal
  public interface Storage {
    void numbers(String name, double[] values);

    void text(String name, @Nullable String[] values);

    Table build();
  }

  private static final ServiceLoader.Provider<Storage> PROVIDER =
      ServiceLoader.load(Storage.class, Storage.class.getClassLoader()).stream()
          .findFirst()
          .orElseThrow(
              () ->
                  new IllegalStateException(
                      "META-INF/services of assay-datasets is missing. Keep it when merging jars."));

  private final Storage storage = PROVIDER.get();

  TableBuilder() {}

  /** Adds a column of numbers. NaN and the infinities are missing. */
  public TableBuilder numbers(String name, double... values) {
    storage.numbers(name, values);
    return this;
  }

  /** Adds a column of true and false, which is also 1 and 0. */
  public TableBuilder flags(String name, boolean... values) {
    return numbers(
        name, IntStream.range(0, values.length).mapToDouble(i -> values[i] ? 1 : 0).toArray());
  }

  /** Adds a column of text, read as a file's would be. Null is missing. */
  public TableBuilder text(String name, @Nullable String... values) {
    storage.text(name, values);
    return this;
  }

  public Table build() {
    return storage.build();
  }
}
