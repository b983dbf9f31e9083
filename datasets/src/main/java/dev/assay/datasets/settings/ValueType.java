package dev.assay.datasets.settings;

import dev.assay.foundation.Internal;
import java.util.List;
import java.util.Map;

/**
 * What a key of a suite may hold. The reader's checks and the JSON Schema are both derived from
 * these declarations.
 */
@Internal
public sealed interface ValueType
    permits Keys,
        ValueType.Text,
        ValueType.Flag,
        ValueType.Numeric,
        ValueType.Choice,
        ValueType.ListOf,
        ValueType.MapOf,
        ValueType.Either,
        ValueType.ByType {
  /** A name, a path, a date, a column or an expression. Its reader checks it further. */
  ValueType TEXT = new Text();

  ValueType FLAG = new Flag();
  ValueType NUMBER = atLeast(Double.NEGATIVE_INFINITY);
  ValueType SEED = new Numeric(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true);
  ValueType FRACTION = between(0, 1);

  static ValueType between(double least, double most) {
    return new Numeric(least, most, false);
  }

  static ValueType atLeast(double least) {
    return between(least, Double.POSITIVE_INFINITY);
  }

  static ValueType whole(int least, int most) {
    return new Numeric(least, most, true);
  }

  static ValueType oneOf(String... words) {
    return new Choice(List.of(words));
  }

  static <E extends Enum<E>> ValueType oneOf(Class<E> type) {
    return new Choice(Setting.words(type));
  }

  static ValueType listOf(ValueType item) {
    return new ListOf(item);
  }

  static ValueType mapOf(ValueType value) {
    return new MapOf(value);
  }

  static ValueType either(ValueType... forms) {
    return new Either(List.of(forms));
  }

  /** Any single value. */
  record Text() implements ValueType {}

  /** True or false. */
  record Flag() implements ValueType {}

  /** A number between two bounds, both allowed. */
  record Numeric(double least, double most, boolean whole) implements ValueType {}

  /** One of some words. */
  record Choice(List<String> words) implements ValueType {}

  /** A list, for which a single item may stand. */
  record ListOf(ValueType item) implements ValueType {}

  /** A mapping whose keys the user chooses. */
  record MapOf(ValueType value) implements ValueType {}

  /** One of several forms, which its reader tells apart. */
  record Either(List<ValueType> forms) implements ValueType {}

  /** A mapping whose key "type" decides its keys. A plug-in may bring a type of its own. */
  record ByType(Map<String, Keys> types) implements ValueType {}
}
