package dev.assay.harness.capital.rules;

import static org.assertj.core.api.Assertions.*;

import java.io.*;
import java.util.*;
import net.jqwik.api.*;

@PropertyDefaults(tries = 100)
class ChargePropertiesTest {
  private static final List<CapitalCalculator> CALCULATORS =
      RegimeSource.NAMES.stream()
          .map(name -> RegimeSource.shipped(name).in(OptionalInt.empty()))
          .flatMap(
              r ->
                  Arrays.stream(Approach.values())
                      .filter(r::offers)
                      .map(a -> CapitalCalculator.of(r, a)))
          .toList();

  @Provide
  Arbitrary<CapitalCalculator> calculators() {
    return Arbitraries.of(CALCULATORS);
  }

  @Provide
  Arbitrary<CapitalCalculator> irb() {
    return calculators().filter(calculator -> calculator.approach().isIrb());
  }

  /** A seed's corporate exposure, with its own amounts multiplied and its obligor's total not. */
  private static Exposure exposure(long seed, double times) {
    SplittableRandom random = new SplittableRandom(seed);
    return new Exposure(
        new Exposure.Obligor(
            ExposureClass.CORPORATE,
            AgencyRating.at(random.nextInt(23)),
            random.nextInt(10) == 0,
            random.nextDouble(70e6),
            random.nextDouble(5e6),
            false),
        times * random.nextDouble(100, 1000),
        times * random.nextDouble(500),
        random.nextBoolean(),
        random.nextBoolean(),
        random.nextBoolean(),
        false,
        times * random.nextDouble(90),
        Collateral.NONE,
        new Exposure.Estimates(
            random.nextDouble(),
            random.nextDouble(7),
            random.nextDouble(),
            Double.NaN,
            Double.NaN));
  }

  @Property(seed = "1")
  void rwaIsLinearInEadAtAGivenSmeFactor(
      @ForAll("calculators") CapitalCalculator calculator, @ForAll long seed) {
    double once = calculator.charge(exposure(seed, 1), 0.02).rwa();
    assertThat(calculator.charge(exposure(seed, 7), 0.02).rwa()).isCloseTo(7 * once, within(1e-8));
  }

  @Property(seed = "2")
  void pdsOfZeroAndOneGiveFiniteResults(
      @ForAll("irb") CapitalCalculator calculator, @ForAll long seed) {
    for (double pd : new double[] {0, Double.MIN_VALUE, Math.nextDown(1.0), 1}) {
      CapitalCharge charge = calculator.charge(exposure(seed, 1), pd);
      assertThat(charge.rwa()).isFinite().isNotNegative();
      assertThat(charge.expectedLoss()).isBetween(0.0, charge.ead());
    }
  }

  @Property(seed = "3", tries = 30)
  void mergedTotalsEqualTheWholeAndTheMemoChangesNothing(
      @ForAll("calculators") CapitalCalculator calculator, @ForAll long seed) {
    CapitalTotals whole = new CapitalTotals();
    CapitalTotals[] parts = {new CapitalTotals(), new CapitalTotals()};
    IrbFunctionCache memo = IrbFunctionCache.forMany();
    for (int i = 0; i < 40; i++) {
      Exposure exposure = exposure(seed + i, 1);
      double pd = 0.01 * (i % 5);
      assertThat(calculator.charge(exposure, pd, memo)).isEqualTo(calculator.charge(exposure, pd));
      whole.add(3, exposure, calculator.charge(exposure, pd));
      parts[i % 2].add(3, exposure, calculator.charge(exposure, pd));
    }
    assertThat(parts[0].merge(parts[1]))
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a - b) < 1e-8, Double.class)
        .isEqualTo(whole);
  }

  @Property(seed = "4", tries = 40)
  void aProfileGivesTheSumOverItsExposuresAtAnyPd(
      @ForAll("irb") CapitalCalculator calculator, @ForAll long seed) {
    CapitalTotals known = new CapitalTotals();
    List<Exposure> exposures = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      exposures.add(exposure(seed + i, 1));
      known.add(1, exposures.get(i), calculator.charge(exposures.get(i), 0.001 * i));
    }
    for (double pd : new double[] {0, 0.002, 0.05, 0.3, 0.99}) {
      CapitalTotals direct = new CapitalTotals();
      exposures.forEach(exposure -> direct.add(1, exposure, calculator.charge(exposure, pd)));
      assertThat(known.profile().rwa(calculator.regime(), pd))
          .isCloseTo(direct.curveRwa(), withinPercentage(1e-9));
    }
  }

  @Example
  void aCalculatorAndItsTotalsSurviveSerialisation() throws Exception {
    CapitalCalculator calculator = CALCULATORS.get(CALCULATORS.size() - 1);
    Exposure exposure = exposure(1, 1);
    CapitalCharge charge = calculator.charge(exposure, 0.01);
    assertThat(
            copy(calculator, CapitalCalculator.class).charge(copy(exposure, Exposure.class), 0.01))
        .isEqualTo(charge);
    CapitalTotals totals = new CapitalTotals();
    totals.add(1, exposure, charge);
    assertThat(copy(totals, CapitalTotals.class).rwa()).isEqualTo(charge.rwa());
  }

  private static <T> T copy(T value, Class<T> type) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return type.cast(
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
  }
}
