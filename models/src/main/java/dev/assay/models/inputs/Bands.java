package dev.assay.models.inputs;

import dev.assay.datasets.Table;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.CutPointIndex;
import dev.assay.foundation.Decimals;
import dev.assay.models.diagnostics.ModelJson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** A list like [{up-to: 1, ...}, {up-to: 5, ...}, {...}], rising, each band including its bound. */
public final class Bands {
  private final Setting list;
  private final double[] bounds;
  private final CutPointIndex index;

  /** The bound of the last band, if it has one, or else infinity. */
  private final double top;

  private Bands(Setting list, double[] bounds, double top) {
    this.list = list;
    this.bounds = bounds;
    this.index = new CutPointIndex(bounds);
    this.top = top;
  }

  /** Checks the list, whose items may also have these keys. */
  public static Bands read(Setting list, List<String> keys) {
    List<Setting> items = list.items();
    if (items.isEmpty()) {
      throw list.error(
          "this is missing. Give a list like [{up-to: 1, ...}, {up-to: 5, ...}, {...}].");
    }
    double[] tops = new double[items.size()];
    for (int i = 0; i < tops.length; i++) {
      Setting bound = items.get(i).reserving(List.of("up-to")).allow(keys).get("up-to");
      tops[i] =
          i == tops.length - 1 && !bound.isPresent() ? Double.POSITIVE_INFINITY : bound.number();
      if (i > 0 && tops[i] <= tops[i - 1]) {
        throw bound.error(bound.text() + " is not above the bound before it. List them rising.");
      }
    }
    return new Bands(list, Arrays.copyOf(tops, tops.length - 1), tops[tops.length - 1]);
  }

  /** The list that {@link #read} reads, with one number in each band. */
  public List<ModelJson> json(String key, double[] numbers) {
    return json(bounds, top, key, numbers);
  }

  static List<ModelJson> json(double[] bounds, double top, String key, double[] numbers) {
    return IntStream.range(0, numbers.length)
        .mapToObj(
            i ->
                ModelJson.EMPTY
                    .with("up-to", i < bounds.length ? bounds[i] : top)
                    .with(key, numbers[i]))
        .toList();
  }

  /** A band in words, such as "over 1, up to 5". */
  public static String label(double[] bounds, int band, DoubleFunction<String> spelling) {
    List<String> parts = new ArrayList<>();
    if (band > 0) {
      parts.add("over " + spelling.apply(bounds[band - 1]));
    }
    if (band < bounds.length) {
      parts.add("up to " + spelling.apply(bounds[band]));
    }
    return parts.isEmpty() ? "any" : String.join(", ", parts);
  }

  /** Refuses values above the bound of the last band, if it has one. */
  public void refuseBeyond(Table table, String name, double[] values) {
    InvalidRows.refuse(
        values.length,
        row -> values[row] > top,
        row ->
            table.place(row)
                + ": "
                + name
                + " is "
                + Decimals.exact(values[row])
                + ", and the last band ends at "
                + Decimals.exact(top),
        "Check the unit (a share is a fraction, not percent), or leave the last band open.");
  }

  /** The band of a value, which must not be NaN. */
  public int bandOf(double value) {
    return index.group(value);
  }

  /** The bound of each band but the last. */
  public double[] bounds() {
    return bounds;
  }

  public List<Setting> items() {
    return list.items();
  }

  public double[] numbers(String key) {
    return items().stream().mapToDouble(item -> item.get(key).number()).toArray();
  }
}
