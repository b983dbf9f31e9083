package dev.assay.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RoundingTest {
  @Property(seed = "1", tries = 5000)
  void aNumberIsRoundedHalfUpFromItsFirstFifteenDigits(@ForAll long seed) {
    Random random = new Random(seed);
    int decimals = random.nextInt(12);
    double units = Math.floor(Math.pow(10, 17 * random.nextDouble() - 1));
    double near = random.nextBoolean() ? 0.5 : random.nextDouble();
    double size =
        (units + near)
            / Math.pow(10, decimals)
            * (1 + random.nextGaussian() * Math.pow(10, -12 - random.nextInt(6)));
    double value = random.nextBoolean() ? size : -size;
    BigDecimal exact =
        new BigDecimal(value, new MathContext(15)).setScale(decimals, RoundingMode.HALF_UP);
    assertThat(Unit.fixed(value, decimals))
        .isEqualTo(String.format(Locale.ROOT, "%,." + decimals + "f", exact));
  }
}
