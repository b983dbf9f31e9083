package dev.assay.foundation.parts;

import dev.assay.foundation.Decimals;
import dev.assay.foundation.Internal;
import dev.assay.foundation.Parallel;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * R's type 7 quantiles, with the position (n - 1)p worked out exactly, so that a quantile that
 * falls on a value is that value.
 *
 * <p>Every method skips NaN, leaves its arguments unchanged, and gives NaN if no value is left. The
 * counts, if given, are whole numbers that say how often each value occurs.
 */
@Internal
public final class Quantiles {
  /** The probabilities, each as its share over {@code whole}. */
  private final List<BigDecimal> shares;

  private final BigDecimal whole;

  private Quantiles(List<BigDecimal> shares, BigDecimal whole) {
    this.shares = shares;
    this.whole = whole;
  }

  /** The quantile at each probability, which is read as the decimal that it prints as. */
  public static double[] at(double[] values, double @Nullable [] counts, double... probabilities) {
    return ofProbabilities(probabilities).of(values, counts);
  }

  /** The quantiles at p and 1 - p. */
  public static double[] tails(double[] values, double @Nullable [] counts, double p) {
    BigDecimal low = decimal(p);
    return new Quantiles(List.of(low, BigDecimal.ONE.subtract(low)), BigDecimal.ONE)
        .of(values, counts);
  }

  /** The {@code parts - 1} quantiles that cut the values into equal parts. */
  public static double[] cuts(double[] values, double @Nullable [] counts, int parts) {
    return ofCuts(parts).of(values, counts);
  }

  /** As {@code at}, for several series whose values lie in parts; the job gives one of them. */
  public static <P> List<double[]> at(
      Parts<P> parts,
      int series,
      Parts.Join<P, Integer, PartRanks.Values> job,
      double... probabilities) {
    return ofProbabilities(probabilities).of(parts, series, job);
  }

  /** As {@code cuts}, for several series whose values lie in parts; the job gives one of them. */
  public static <P> List<double[]> cuts(
      Parts<P> parts, int series, Parts.Join<P, Integer, PartRanks.Values> job, int groups) {
    return ofCuts(groups).of(parts, series, job);
  }

  /** The values that are two or more of these rising cuts, as one that many share is. */
  public static double[] repeated(double[] cuts) {
    return IntStream.range(1, cuts.length)
        .filter(i -> cuts[i] == cuts[i - 1] && Double.isFinite(cuts[i]))
        .mapToDouble(i -> cuts[i])
        .distinct()
        .toArray();
  }

  /**
   * Upper bounds of bins, from rising cuts. Equal cuts merge, and a {@link #repeated} value has a
   * bin of its own: it would otherwise hide all the lower values in its bin.
   */
  public static double[] binBounds(double[] cuts) {
    return DoubleStream.concat(
            Arrays.stream(cuts), Arrays.stream(repeated(cuts)).map(Math::nextDown))
        .filter(Double::isFinite)
        .map(bound -> bound + 0.0)
        .sorted()
        .distinct()
        .toArray();
  }

  private static Quantiles ofProbabilities(double[] probabilities) {
    return new Quantiles(
        Arrays.stream(probabilities).mapToObj(Quantiles::decimal).toList(), BigDecimal.ONE);
  }

  private static Quantiles ofCuts(int groups) {
    return new Quantiles(
        IntStream.range(1, groups).mapToObj(BigDecimal::valueOf).toList(),
        BigDecimal.valueOf(groups));
  }

  private static BigDecimal decimal(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new IllegalArgumentException("a probability must be from 0 to 1, but is " + p);
    }
    return new BigDecimal(Decimals.exact(p));
  }

  private double[] of(double[] values, double @Nullable [] counts) {
    return of(new PartRanks.Values(values, counts));
  }

  private double[] of(PartRanks.Values values) {
    OrderStatistics sample = new OrderStatistics(values);
    return between(sample.at(ranks(sample.total())), sample.total());
  }

  private <P> List<double[]> of(
      Parts<P> parts, int series, Parts.Join<P, Integer, PartRanks.Values> job) {
    Optional<P> only = PartRanks.onlyLocalPart(parts);
    if (only.isPresent()) {
      return Parallel.map(series, index -> of(job.run(only.get(), index)));
    }
    long[] sizes = new long[series];
    List<double[]> found =
        PartRanks.select(
            parts,
            series,
            part -> PartRanks.onDemand(series, index -> job.run(part, index)),
            (index, size) -> {
              sizes[index] = size;
              return ranks(size);
            });
    return IntStream.range(0, series)
        .mapToObj(index -> between(found.get(index), sizes[index]))
        .toList();
  }

  /** The whole part of a position, and its remainder over {@code whole}. */
  private BigDecimal[] position(int index, long size) {
    return shares.get(index).multiply(BigDecimal.valueOf(size - 1)).divideAndRemainder(whole);
  }

  /** For each quantile, the ranks of the two values that it lies between. */
  private long[] ranks(long size) {
    long[] ranks = new long[size == 0 ? 0 : 2 * shares.size()];
    for (int i = 0; 2 * i < ranks.length; i++) {
      BigDecimal[] position = position(i, size);
      ranks[2 * i] = position[0].longValue();
      ranks[2 * i + 1] = ranks[2 * i] + position[1].signum();
    }
    return ranks;
  }

  private double[] between(double[] found, long size) {
    double[] quantiles = new double[shares.size()];
    Arrays.fill(quantiles, Double.NaN);
    for (int i = 0; size > 0 && i < quantiles.length; i++) {
      double fraction = position(i, size)[1].divide(whole, MathContext.DECIMAL128).doubleValue();
      double low = found[2 * i];
      double high = found[2 * i + 1];
      double between = (1 - fraction) * low + fraction * high;
      quantiles[i] = (low == high ? low : Math.max(low, Math.min(high, between))) + 0.0;
    }
    return quantiles;
  }
}
