package dev.assay.harness.stability;

import dev.assay.foundation.StandardNormal;
import dev.assay.harness.results.Value;
import java.util.Arrays;

/** How unevenly obligors or exposures fill the K grades of a scale, empty ones included. */
final class HerfindahlIndex {
  private static final int SCAN = 2000;

  private final double[] amounts;
  private final double total;

  HerfindahlIndex(double... amounts) {
    this.amounts = amounts;
    this.total = Arrays.stream(amounts).sum();
  }

  private Value defined(double value) {
    return total > 0 ? Value.of(value) : Value.undefined("the grades are all empty");
  }

  Value share(int grade) {
    return defined(amounts[grade] / total);
  }

  Value largestShare() {
    return defined(Arrays.stream(amounts).max().orElse(0) / total);
  }

  /** Σ share². */
  Value herfindahl() {
    return defined(Arrays.stream(amounts).map(a -> (a / total) * (a / total)).sum());
  }

  /** The ECB's coefficient of variation, √(K Σ (share - 1/K)²). */
  Value variation() {
    int k = amounts.length;
    double squares = Arrays.stream(amounts).map(a -> a / total - 1.0 / k).map(x -> x * x).sum();
    return defined(Math.sqrt(k * squares));
  }

  /** The ECB's Herfindahl index, 1 + ln((CV² + 1)/K)/ln K: 0 if even, 1 if all in one grade. */
  Value index() {
    return ofSeveralGrades().map(cv -> StrictMath.log1p(cv * cv) / StrictMath.log(amounts.length));
  }

  /** The ECB's test that the coefficient of variation has not risen from its initial value. */
  Value p(Value initial) {
    return ofSeveralGrades().flatMap(cv -> initial.map(before -> p(cv, before)));
  }

  /** The smallest p-value that any spread over these grades could give. */
  double leastP(double initial) {
    double least = 1;
    for (int i = 1; i <= SCAN; i++) {
      least = Math.min(least, p(Math.sqrt(amounts.length - 1) * i / SCAN, initial));
    }
    return least;
  }

  private double p(double cv, double initial) {
    double scale = Math.sqrt(cv * cv * (0.5 + cv * cv) / (amounts.length - 1));
    return cv == 0 ? 1 : StandardNormal.cdf((initial - cv) / scale);
  }

  private Value ofSeveralGrades() {
    return amounts.length > 1 ? variation() : Value.undefined("the scale has one grade");
  }
}
