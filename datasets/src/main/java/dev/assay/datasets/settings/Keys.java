package dev.assay.datasets.settings;

import dev.assay.foundation.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The keys of one mapping in a suite, in the order that messages list them. Immutable. */
@Internal
public record Keys(List<Key> list) implements ValueType {
  public static final Keys NONE = new Keys(List.of());

  /** One key, with a sentence for the user's editor to show. */
  public record Key(String name, ValueType type, String description) {}

  /** These and one more. */
  public Keys key(String name, ValueType type, String description) {
    return and(new Keys(List.of(new Key(name, type, description))));
  }

  public Keys and(Keys more) {
    List<Key> all = new ArrayList<>(list);
    all.addAll(more.list);
    return new Keys(List.copyOf(all));
  }

  /** Those with these names, for a place that takes only some. */
  public Keys only(String... wanted) {
    return new Keys(Arrays.stream(wanted).map(this::get).toList());
  }

  /** All but those with these names. */
  public Keys without(String... unwanted) {
    List<Key> rest = new ArrayList<>(list);
    rest.removeAll(only(unwanted).list);
    return new Keys(List.copyOf(rest));
  }

  public List<String> names() {
    return list.stream().map(Key::name).toList();
  }

  private Key get(String name) {
    return list.stream()
        .filter(key -> key.name.equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(name + " is not among " + names()));
  }
}
