package dev.assay.harness.pd.calibration;

import dev.assay.datasets.table.RowSelection;
import dev.assay.foundation.StandardNormal;
import dev.assay.harness.pd.tally.Tally;
import dev.assay.harness.results.Value;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The traffic-lights test of BCBS Working Paper 14. Each period gets one of four colours, and V =
 * 1000 green + 100 yellow + 10 orange + red is compared with its multinomial law.
 */
public final class TrafficLights {
  /** With more periods, a count would carry into the next digit of V. */
  private static final int MAX_PERIODS = 9;

  private static final int[] POINTS = {1000, 100, 10, 1};
  private static final double[] CHANCES = {0.5, 0.3, 0.15, 0.05};
  private static final double[] LIMITS = {
    0, StandardNormal.quantile(0.8), StandardNormal.quantile(0.95)
  };

  /** The values that V can take, ascending, by the number of periods. */
  private static final int[][] SCORES = scores();

  /** By the number of periods, a value's index and a colour: its index after one period more. */
  private static final int[][] ONWARD = onward();

  /** The law of V under right PDs, by the number of periods. */
  private static final List<double[]> NULL_LAWS =
      IntStream.rangeClosed(0, MAX_PERIODS)
          .mapToObj(n -> law(Collections.nCopies(n, CHANCES)))
          .toList();

  private final List<Tally> periods;

  /** The test on the latest nine of these independent periods, none of them empty. */
  public TrafficLights(List<Tally> periods) {
    this.periods = periods.subList(Math.max(0, periods.size() - MAX_PERIODS), periods.size());
  }

  /** R = (d - np)/√(np(1-p)). */
  static Value z(Tally period) {
    Binomial law = Binomial.of(period);
    return law.variance() > 0
        ? Value.of((period.defaults() - law.expected()) / Math.sqrt(law.variance()))
        : Value.undefined("the PD is 0 or 1");
  }

  /** 0 for green, 1 for yellow, 2 for orange and 3 for red. A limit has the better colour. */
  static int colour(Tally period) {
    int colour = 0;
    while (colour < LIMITS.length && period.defaults() > most(Binomial.of(period), colour)) {
      colour++;
    }
    return colour;
  }

  /** The most defaults that get this colour or a better one, whichever way np was rounded. */
  private static double most(Binomial law, int colour) {
    return Math.floor(law.expected() * (1 + 1e-11) + LIMITS[colour] * Math.sqrt(law.variance()));
  }

  int score() {
    return periods.stream().mapToInt(period -> POINTS[colour(period)]).sum();
  }

  /** P(V ≤ the observed V). */
  public double p() {
    return atMost(
        Arrays.binarySearch(SCORES[periods.size()], score()), NULL_LAWS.get(periods.size()));
  }

  /** The chance of rejection if defaults are independent, with PDs {@code factor} times as high. */
  public double power(double factor, double level) {
    double[] nullLaw = NULL_LAWS.get(periods.size());
    int critical = -1;
    for (double sum = nullLaw[0]; sum < level * (1 - 1e-12); sum += nullLaw[critical + 1]) {
      critical++;
    }
    return atMost(critical, law(periods.stream().map(period -> chances(period, factor)).toList()));
  }

  private static double[] chances(Tally period, double factor) {
    Binomial stated = Binomial.of(period);
    double[] chances = new double[POINTS.length];
    double before = 0;
    for (int colour = 0; colour < chances.length; colour++) {
      double upTo = colour < LIMITS.length ? stated.scaled(factor).atMost(most(stated, colour)) : 1;
      chances[colour] = upTo - before;
      before = upTo;
    }
    return chances;
  }

  private static int[][] scores() {
    int[][] scores = new int[MAX_PERIODS + 1][];
    scores[0] = new int[] {0};
    for (int n = 1; n < scores.length; n++) {
      BitSet reached = new BitSet();
      for (int i = 0; i < scores[n - 1].length * POINTS.length; i++) {
        reached.set(scores[n - 1][i / POINTS.length] + POINTS[i % POINTS.length]);
      }
      scores[n] = RowSelection.of(reached);
    }
    return scores;
  }

  private static int[][] onward() {
    int[][] onward = new int[MAX_PERIODS][];
    for (int n = 0; n < onward.length; n++) {
      onward[n] = new int[SCORES[n].length * POINTS.length];
      for (int i = 0; i < onward[n].length; i++) {
        onward[n][i] =
            Arrays.binarySearch(
                SCORES[n + 1], SCORES[n][i / POINTS.length] + POINTS[i % POINTS.length]);
      }
    }
    return onward;
  }

  /** The chance of each of the {@link #SCORES}. */
  private static double[] law(List<double[]> chancesByPeriod) {
    double[] law = {1};
    for (int n = 0; n < chancesByPeriod.size(); n++) {
      double[] chances = chancesByPeriod.get(n);
      double[] next = new double[SCORES[n + 1].length];
      int[] onward = ONWARD[n];
      for (int i = 0, at = 0; i < law.length; i++) {
        for (double chance : chances) {
          next[onward[at++]] += law[i] * chance;
        }
      }
      law = next;
    }
    return law;
  }

  private static double atMost(int index, double[] law) {
    double sum = 0;
    for (int i = 0; i <= index; i++) {
      sum += law[i];
    }
    return Math.min(1, sum);
  }
}
