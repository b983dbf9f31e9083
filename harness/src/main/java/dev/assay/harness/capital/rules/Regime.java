package dev.assay.harness.capital.rules;

import dev.assay.catalogue.Listings;
import dev.assay.foundation.Decimals;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A regime's parameters as they stand in one year, with a suite's overrides. Immutable. */
@SuppressWarnings(
    "EnumOrdinal") // An array is read several times faster than a map, for each exposure.
public final class Regime implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final String title;
  private final double[] @Nullable [] values = new double[RegimeParameter.values().length][];
  private final EnumMap<RegimeParameter, String> sources;

  Regime(
      String name,
      String title,
      Map<RegimeParameter, double[]> values,
      Map<RegimeParameter, String> sources) {
    this.name = name;
    this.title = title;
    values.forEach((parameter, value) -> this.values[parameter.ordinal()] = value);
    this.sources = new EnumMap<>(sources);
  }

  /** The {@code regime} coordinate. */
  public String name() {
    return name;
  }

  public String title() {
    return title;
  }

  public boolean offers(Approach approach) {
    return !approach.isIrb() || has(RegimeParameter.CONFIDENCE);
  }

  public boolean has(RegimeParameter parameter) {
    return values[parameter.ordinal()] != null;
  }

  /** The value of a parameter that the regime has. */
  public double get(RegimeParameter parameter) {
    return part(parameter, 0);
  }

  /** The value, or {@code otherwise} if the regime has no such rule. */
  public double get(RegimeParameter parameter, double otherwise) {
    double[] value = values[parameter.ordinal()];
    return value == null ? otherwise : value[0];
  }

  /** Whether the regime has this switch and it is on. */
  public boolean is(RegimeParameter parameter) {
    return get(parameter, 0) != 0;
  }

  /** One of the values of a parameter that has several. */
  public double part(RegimeParameter parameter, int index) {
    return Objects.requireNonNull(values[parameter.ordinal()])[index];
  }

  /** For each parameter its key, meaning, value and source. */
  public List<Listings.CapitalParameter> table() {
    return sources.entrySet().stream()
        .map(
            e ->
                new Listings.CapitalParameter(
                    e.getKey().key(), e.getKey().meaning(), spelt(e.getKey()), e.getValue()))
        .toList();
  }

  private String spelt(RegimeParameter parameter) {
    if (parameter.isFlag()) {
      return String.valueOf(is(parameter));
    }
    List<String> parts = parameter.parts();
    if (parts.isEmpty()) {
      return plain(get(parameter));
    }
    StringJoiner text = new StringJoiner(", ");
    for (int i = 0; i < parts.size(); i++) {
      text.add(parts.get(i) + " " + plain(part(parameter, i)));
    }
    return text.toString();
  }

  /** A parameter's digits in full, with no exponent. */
  public static String plain(double value) {
    return new BigDecimal(Decimals.exact(value)).stripTrailingZeros().toPlainString();
  }
}
