package dev.assay.models.inputs;

import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Decimals;
import dev.assay.models.diagnostics.ModelJson;
import java.util.ArrayList;
import java.util.List;

/**
 * A fractional polynomial of the value plus a shift that makes it positive. Power 0 is the
 * logarithm, and a repeated power is multiplied by the logarithm. Fernandes (2005), appendix 3f.
 */
public record FractionalPowers(double shift, List<Double> powers) implements InputTransform {
  /** Royston and Altman's set. */
  public static final List<Double> CHOICES = List.of(-2.0, -1.0, -0.5, 0.0, 0.5, 1.0, 2.0, 3.0);

  static FractionalPowers read(Setting saved) {
    List<Double> powers = saved.get("powers").items().stream().map(Setting::number).toList();
    if (!CHOICES.containsAll(powers)) {
      throw saved.get("powers").error("a power must be one of " + CHOICES + ". Correct it.");
    }
    return new FractionalPowers(saved.get("shift").number(), powers);
  }

  @Override
  public int parameters() {
    return 2 * powers.size();
  }

  private boolean repeats(int term) {
    return term > 0 && powers.get(term).equals(powers.get(term - 1));
  }

  @Override
  public List<String> names(String input) {
    String shifted = shift == 0 ? input : input + " + " + Decimals.exact(shift);
    String base = shifted.matches("\\w+") ? shifted : "(" + shifted + ")";
    String log = "ln(" + shifted + ")";
    List<String> names = new ArrayList<>();
    for (double power : powers) {
      String name = power == 0 ? log : base + "^" + Decimals.exact(power);
      names.add(repeats(names.size()) ? name + " * " + log : name);
    }
    return names;
  }

  @Override
  public void apply(int term, double[] values, int size) {
    double power = powers.get(term);
    boolean repeated = repeats(term);
    for (int i = 0; i < size; i++) {
      double x = values[i] + shift;
      values[i] = repeated ? raise(x, power) * StrictMath.log(x) : raise(x, power);
    }
  }

  private static double raise(double x, double power) {
    return switch ((int) (2 * power)) {
      case -4 -> 1 / (x * x);
      case -2 -> 1 / x;
      case -1 -> 1 / Math.sqrt(x);
      case 0 -> StrictMath.log(x);
      case 1 -> Math.sqrt(x);
      case 2 -> x;
      case 4 -> x * x;
      default -> x * x * x;
    };
  }

  @Override
  public ModelJson addTo(ModelJson input) {
    return input.with("shift", shift).with("powers", powers.stream().mapToDouble(p -> p).toArray());
  }
}
