package dev.assay.harness.pd.discrimination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.assay.datasets.Outcomes;
import dev.assay.harness.results.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 150)
class RankingPropertiesTest {
  /** Scores with many ties, both signs and both zeros, and at least two of each outcome. */
  private static final class Book {
    final double[] risks;
    final double[] others;
    final double[] defaults;

    Book(long seed) {
      Random random = new Random(seed);
      int n = 4 + random.nextInt(60);
      double step = random.nextBoolean() ? 0.5 : 1e-9;
      risks =
          IntStream.range(0, n)
              .mapToDouble(i -> Math.rint(random.nextGaussian() / step) * step)
              .toArray();
      others = Arrays.stream(risks).map(x -> Math.rint(x + random.nextGaussian())).toArray();
      defaults =
          IntStream.range(0, n).mapToDouble(i -> i < 4 ? i % 2 : random.nextInt(2)).toArray();
    }

    Ranking ranking(double[] scores) {
      return Ranking.of(IntStream.range(0, scores.length).toArray(), scores, Outcomes.of(defaults));
    }

    /** Each row's share of the other group that it is rightly ordered against. */
    double[] placements(double[] scores, int outcome) {
      return IntStream.range(0, scores.length)
          .filter(i -> defaults[i] == outcome)
          .mapToDouble(
              i ->
                  IntStream.range(0, scores.length)
                      .filter(j -> defaults[j] != outcome)
                      .mapToDouble(
                          j ->
                              scores[i] == scores[j]
                                  ? 0.5
                                  : (scores[i] > scores[j]) == (outcome == 1) ? 1 : 0)
                      .average()
                      .orElseThrow())
          .toArray();
    }
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double varianceOfMean(double[] values) {
    double mean = mean(values);
    return Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum()
        / (values.length - 1)
        / values.length;
  }

  private static double[] minus(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
  }

  private static void assertSame(RankSums actual, RankSums expected) {
    assertThat(actual.auc().number()).isCloseTo(expected.auc().number(), within(1e-13));
    assertThat(actual.standardError().number())
        .isCloseTo(expected.standardError().number(), within(1e-13));
    assertThat(actual.ks().number()).isCloseTo(expected.ks().number(), within(1e-13));
    assertThat(actual.noPower().isDefined()).isEqualTo(expected.noPower().isDefined());
    if (expected.noPower().isDefined()) {
      assertThat(actual.noPower().number()).isCloseTo(expected.noPower().number(), within(1e-13));
    }
  }

  @Property(seed = "1")
  void aucAndItsErrorEqualTheBruteForcePairCount(@ForAll long seed) {
    Book book = new Book(seed);
    double[] bad = book.placements(book.risks, 1);
    double[] good = book.placements(book.risks, 0);
    RankSums sums = RankSums.of(book.ranking(book.risks).steps());
    assertThat(sums.auc().number()).isCloseTo(mean(bad), within(1e-13));
    assertThat(sums.standardError().number())
        .isCloseTo(Math.sqrt(varianceOfMean(bad) + varianceOfMean(good)), within(1e-13));
  }

  @Property(seed = "6", tries = 30)
  void scoresThatDifferOnlyInTheirLastBitsAreStillSorted(@ForAll long seed) {
    Random random = new Random(seed);
    double[] scores =
        random
            .ints(1 + random.nextInt(600), 0, 1 << random.nextInt(31))
            .mapToDouble(steps -> (steps % 2 == 0 ? 1 : -1) * (1 + steps * Math.ulp(1.0)))
            .toArray();
    assertSorted(scores);
  }

  @Property(seed = "7", tries = 200)
  void scoresAreSortedHoweverPoorlyTheGridFitsThem(@ForAll long seed) {
    Random random = new Random(seed);
    double[] odd = {
      0.0, -0.0, Double.NaN, Double.MIN_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, 1e-300, 1
    };
    double oddShare = random.nextDouble();
    double spread = Math.pow(10, random.nextInt(5) - 2);
    assertSorted(
        IntStream.range(0, random.nextInt(3000))
            .mapToDouble(
                i ->
                    random.nextDouble() < oddShare * oddShare
                        ? odd[random.nextInt(odd.length)]
                        : Math.exp(Math.min(700, spread * random.nextGaussian())))
            .toArray());
  }

  private static void assertSorted(double[] scores) {
    long[] entries =
        ScoreOrder.of(
            IntStream.range(0, scores.length).toArray(),
            scores,
            Outcomes.of(new double[scores.length]));
    double[] sorted =
        Arrays.stream(scores).filter(x -> !Double.isNaN(x)).map(x -> x + 0.0).sorted().toArray();
    assertThat(
            Arrays.stream(entries)
                .mapToDouble(entry -> scores[ScoreOrder.position(entry)] + 0.0)
                .toArray())
        .isEqualTo(sorted);
    assertThat(Arrays.stream(entries).mapToInt(ScoreOrder::position).distinct().count())
        .isEqualTo(sorted.length);
    for (int i = 1; i < entries.length; i++) {
      assertThat(Integer.signum(ScoreOrder.level(entries[i]) - ScoreOrder.level(entries[i - 1])))
          .isEqualTo(sorted[i] > sorted[i - 1] ? 1 : 0);
    }
  }

  @Property(seed = "8")
  void theMannWhitneyTestHasTheTextbookCorrectionForTies(@ForAll long seed) {
    Book book = new Book(seed);
    double n = book.risks.length;
    double d = Arrays.stream(book.defaults).sum();
    double ties =
        Arrays.stream(book.risks)
            .map(x -> x + 0.0)
            .distinct()
            .map(score -> (double) Arrays.stream(book.risks).filter(x -> x == score).count())
            .map(t -> t * t * t - t)
            .sum();
    double variance = (n + 1 - ties / (n * (n - 1))) / (12 * d * (n - d));
    Value p = RankSums.of(book.ranking(book.risks).steps()).noPower();
    assertThat(p.isDefined()).isEqualTo(variance > 0);
    if (p.isDefined()) {
      double z = (mean(book.placements(book.risks, 1)) - 0.5) / Math.sqrt(variance);
      assertThat(p.number()).isCloseTo(DeLong.upperTail(z), within(1e-12));
    }
  }

  @Test
  void oneHugeTieDoesNotSwampTheOthers() {
    TieCorrection ties = new TieCorrection();
    ties.add(1, 1);
    ties.add(1e12, 1);
    // With t = n - 1, t(n² - t²) + (n² - 1) = 3n(n - 1).
    assertThat(ties.untied(1e12 + 1)).isCloseTo(3 * (1e12 + 1) * 1e12, withinPercentage(1e-12));
  }

  @Property(seed = "9")
  void momentsKeepTheirDigitsFarFromZeroAndUnderWildWeights(@ForAll long seed) {
    Random random = new Random(seed);
    RunningMoments[] parts = {new RunningMoments(), new RunningMoments()};
    BigDecimal weight = BigDecimal.ZERO;
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal squares = BigDecimal.ZERO;
    for (int i = 0; i < 200; i++) {
      double value = 1e4 + random.nextInt(100) / 2.0;
      double times =
          i % 7 == 0
              ? 0
              : Math.rint(Math.pow(10, random.nextInt(20) == 0 ? 14 * random.nextDouble() : 1));
      parts[i / 120].add(value, times);
      BigDecimal weighted = new BigDecimal(value).multiply(new BigDecimal(times));
      weight = weight.add(new BigDecimal(times));
      sum = sum.add(weighted);
      squares = squares.add(weighted.multiply(new BigDecimal(value)));
    }
    double n = weight.doubleValue();
    double expected =
        squares.multiply(weight).subtract(sum.multiply(sum)).doubleValue() / (n * n * (n - 1));
    assertThat(parts[0].plus(parts[1]).varianceOfMean())
        .isCloseTo(expected, withinPercentage(1e-8));
  }

  @Property(seed = "10", tries = 20)
  void aThinnedCurveStaysOnTheWholeOneAndCloseToAllOfIt(@ForAll long seed) {
    Random random = new Random(seed);
    double rate = 0.5 * Math.pow(random.nextDouble(), 3) + 0.002;
    double[] defaults = random.doubles(20_000).map(u -> u < rate ? 1 : 0).toArray();
    double[] risks = Arrays.stream(defaults).map(d -> d + random.nextGaussian()).toArray();
    Ranking ranking =
        Ranking.of(IntStream.range(0, risks.length).toArray(), risks, Outcomes.of(defaults));
    OutcomeCounts total = ranking.steps().total();
    List<OutcomeCounts> kept =
        new ArrayList<>(PowerCurves.thinned(ranking.steps(), OutcomeCounts.NONE, total));
    assertThat(kept).hasSizeLessThanOrEqualTo(400);
    if (!kept.contains(total)) {
      kept.add(total);
    }
    ScoreTally tally = new ScoreCounter(ranking).tally();
    OutcomeCounts from = OutcomeCounts.NONE;
    OutcomeCounts at = OutcomeCounts.NONE;
    int next = 0;
    for (int score = 0; score < tally.size(); score++) {
      at = at.plus(new OutcomeCounts(tally.defaults(score), tally.survivors(score)));
      OutcomeCounts to = kept.get(next);
      double up = (to.defaults() - from.defaults()) / total.defaults();
      double along = (to.survivors() - from.survivors()) / total.survivors();
      // A stretch that is drawn as one line is either short or straight.
      assertThat(up == 0 || along == 0 ? 0 : up + along).isLessThanOrEqualTo(0.0201);
      if (at.equals(to)) {
        from = to;
        next++;
      }
    }
    assertThat(next).isEqualTo(kept.size());
  }

  @Property(seed = "2")
  void thePairedTestEqualsItsDefinition(@ForAll long seed) {
    Book book = new Book(seed);
    double[] bad = minus(book.placements(book.risks, 1), book.placements(book.others, 1));
    double[] good = minus(book.placements(book.risks, 0), book.placements(book.others, 0));
    DeLong test = DeLong.paired(book.ranking(book.risks), book.ranking(book.others));
    assertThat(test.difference().number()).isCloseTo(mean(bad), within(1e-13));
    assertThat(test.standardError().number())
        .isCloseTo(Math.sqrt(varianceOfMean(bad) + varianceOfMean(good)), within(1e-13));
  }

  @Property(seed = "3")
  void aMonotoneTransformChangesNothing(@ForAll long seed) {
    Book book = new Book(seed);
    Ranking raw = book.ranking(book.risks);
    Ranking transformed =
        book.ranking(Arrays.stream(book.risks).map(x -> Math.exp(x) - 3).toArray());
    assertSame(RankSums.of(transformed.steps()), RankSums.of(raw.steps()));
    assertThat(DeLong.paired(raw, transformed).pValue()).isEqualTo(Value.of(1));
  }

  @Property(seed = "4")
  void countsEqualTheRowsThatTheyStandFor(@ForAll long seed) {
    Book book = new Book(seed);
    ScoreTally tally = new ScoreCounter(book.ranking(book.risks)).tally();
    int[] groups = IntStream.range(0, tally.size()).toArray();
    Outcomes counts =
        Outcomes.ofCounts(
            Arrays.stream(groups)
                .mapToDouble(g -> tally.defaults(g) + tally.survivors(g))
                .toArray(),
            Arrays.stream(groups).mapToDouble(tally::defaults).toArray());
    double[] scores = Arrays.stream(groups).mapToDouble(tally::score).toArray();
    assertSame(
        RankSums.of(Ranking.of(groups, scores, counts).steps()),
        RankSums.of(book.ranking(book.risks).steps()));
  }

  @Property(seed = "5")
  void sumsOverRangesOfScoresAddUpToTheWhole(@ForAll long seed) {
    Book book = new Book(seed);
    Ranking all = book.ranking(book.risks);
    RocSteps low = all.filter(row -> book.risks[row] < 0.3).steps();
    RocSteps high = new ScoreCounter(all.filter(row -> book.risks[row] >= 0.3)).tally().steps();
    OutcomeCounts total = new ScoreCounter(all).tally().total();
    assertSame(
        RankSums.of(low, OutcomeCounts.NONE, total).plus(RankSums.of(high, low.total(), total)),
        RankSums.of(all.steps()));
  }

  @Property(seed = "11")
  void groupsTakenSideBySideEqualTheirOwnRankings(@ForAll long seed) {
    Book book = new Book(seed);
    Random random = new Random(seed);
    int[] rows = IntStream.range(0, book.risks.length).toArray();
    char[] groupAt = new char[rows.length];
    for (int row = 4; row < rows.length; row++) {
      groupAt[row] = (char) random.nextInt(3);
    }
    double[] counts =
        Arrays.stream(rows)
            .mapToDouble(row -> row < 4 ? 1 : book.defaults[row] + random.nextInt(3))
            .toArray();
    Outcomes outcomes =
        random.nextBoolean()
            ? Outcomes.of(book.defaults)
            : Outcomes.ofCounts(counts, book.defaults);
    List<RocSteps> together =
        new RocTracer(Ranking.of(rows, book.risks, outcomes)).steps(3, groupAt);
    for (int group = 0; group < 3; group++) {
      int wanted = group;
      RankSums own =
          RankSums.of(
              Ranking.of(
                      Arrays.stream(rows).filter(row -> groupAt[row] == wanted).toArray(),
                      book.risks,
                      outcomes)
                  .steps());
      assertThat(together.get(group).total()).isEqualTo(own.total());
      if (own.standardError().isDefined()) {
        assertSame(RankSums.of(together.get(group)), own);
      }
    }
  }

  @Property(seed = "12", tries = 100)
  void thePairedTestHoldsForMoreObligorsThanAnIntCanCount(@ForAll long seed) {
    Book book = new Book(seed);
    double times = 1e10 + 1;
    int[] rows = IntStream.range(0, book.risks.length).toArray();
    Outcomes many =
        Outcomes.ofCounts(
            Arrays.stream(rows).mapToDouble(row -> times).toArray(),
            Arrays.stream(book.defaults).map(d -> d * times).toArray());
    double[] bad = minus(book.placements(book.risks, 1), book.placements(book.others, 1));
    double[] good = minus(book.placements(book.risks, 0), book.placements(book.others, 0));
    double variance =
        varianceOfMean(bad) * (bad.length - 1) / (times * bad.length - 1)
            + varianceOfMean(good) * (good.length - 1) / (times * good.length - 1);
    DeLong test =
        DeLong.paired(Ranking.of(rows, book.risks, many), Ranking.of(rows, book.others, many));
    assertThat(test.difference().number()).isCloseTo(mean(bad), within(1e-13));
    assertThat(test.standardError().number()).isCloseTo(Math.sqrt(variance), within(1e-17));
  }
}
