package dev.assay.harness.results;

import dev.assay.foundation.SplitMix;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The coordinates of a measure, such as a model, a sample and a grade. Immutable. */
@SuppressWarnings("EnumOrdinal") // Ordinals index a private array and are never stored.
public final class Address {
  private static final Coordinate[] COORDINATES = Coordinate.values();

  /** No coordinates: the run as a whole. */
  public static final Address NONE = new Address(new String[COORDINATES.length], 0);

  private final @Nullable String[] values;

  private final int hash;

  private Address(@Nullable String[] values, int hash) {
    this.values = values;
    this.hash = hash;
  }

  public static Address model(String model) {
    return NONE.with(Coordinate.MODEL, model);
  }

  public Address sample(String sample) {
    return with(Coordinate.SAMPLE, sample);
  }

  public Address period(String period) {
    return with(Coordinate.PERIOD, period);
  }

  public Address segment(String segment) {
    return with(Coordinate.SEGMENT, segment);
  }

  public Address grade(String grade) {
    return with(Coordinate.GRADE, grade);
  }

  public Address variable(String variable) {
    return with(Coordinate.VARIABLE, variable);
  }

  public Address against(String model) {
    return with(Coordinate.AGAINST, model);
  }

  /** A copy with this coordinate set, or removed if the value is null. */
  public Address with(Coordinate coordinate, @Nullable String value) {
    @Nullable String[] copy = values.clone();
    copy[coordinate.ordinal()] = value;
    return new Address(copy, hash - hash(coordinate, get(coordinate)) + hash(coordinate, value));
  }

  /** A coordinate's term in the hash, which is their sum. */
  private static int hash(Coordinate coordinate, @Nullable String value) {
    return value == null ? 0 : (int) SplitMix.mix(31L * value.hashCode() + coordinate.ordinal());
  }

  public boolean has(Coordinate coordinate) {
    return get(coordinate) != null;
  }

  public @Nullable String get(Coordinate coordinate) {
    return values[coordinate.ordinal()];
  }

  /** The coordinates that are set, in their declared order. */
  public Map<Coordinate, String> coordinates() {
    Map<Coordinate, String> set = new EnumMap<>(Coordinate.class);
    for (Coordinate coordinate : COORDINATES) {
      String value = get(coordinate);
      if (value != null) {
        set.put(coordinate, value);
      }
    }
    return Collections.unmodifiableMap(set);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Address address
        && hash == address.hash
        && Arrays.equals(values, address.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** The coordinates in words, such as "model logit, sample out-of-time". */
  @Override
  public String toString() {
    return coordinates().entrySet().stream()
        .map(entry -> entry.getKey().key() + " " + entry.getValue())
        .collect(Collectors.joining(", "));
  }
}
