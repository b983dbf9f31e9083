package dev.assay.harness.capital.impact;

import static dev.assay.catalogue.CapitalMetrics.BRIDGE_COVERAGE;
import static dev.assay.catalogue.CapitalMetrics.BRIDGE_RECALIBRATION;
import static dev.assay.catalogue.CapitalMetrics.BRIDGE_RE_RANKING;

import dev.assay.foundation.SplitMix;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.capital.book.BookSums;
import dev.assay.harness.capital.book.ExposureBook;
import dev.assay.harness.capital.book.WholeBook;
import dev.assay.harness.capital.rules.CapitalCalculator;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Splits the change in RWA from champion to challenger. Re-ranking deals the champion's PDs out
 * again in the challenger's order; recalibration then swaps them for the challenger's; coverage is
 * what remains, from obligors that only one of the two scores.
 */
public final class RwaBridge {
  private RwaBridge() {}

  /** Two models' valuations under one IRB approach. */
  public record Span(BookValuation champion, BookValuation challenger) {}

  /** Records the steps of each span; all are between the same two models. */
  public static void record(WholeBook whole, List<Span> spans, Recorder out) {
    if (spans.isEmpty()) {
      return;
    }
    int champion = spans.get(0).champion.index();
    int challenger = spans.get(0).challenger.index();
    RankMatchedPds dealing = new RankMatchedPds();
    Parts<Common> common =
        dealing.keep(whole.parts().map(b -> new Common(b, champion, challenger)));
    boolean sameCoverage = common.sum(part -> part.sameCoverage, Boolean::logicalAnd);
    Parts<double[]> dealt = dealing.deal(dealing.keep(common.map(part -> part.pairs.distinct)));
    List<Parts.Job<Dealt, Double>> jobs = new ArrayList<>();
    for (Span span : spans) {
      CapitalCalculator calculator = span.champion.calculator();
      jobs.add(part -> part.common.rwa(calculator, part.pds));
      jobs.add(
          part -> sameCoverage ? 0 : part.common.rwa(calculator, part.common.pairs.distinct.first));
    }
    List<Double> rwas =
        WholeBook.each(dealing.keep(common.zip(dealt, Dealt::new)), jobs, Double::sum);
    dealing.release();
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      double ranked = rwas.get(2 * i);
      double calibrated = sameCoverage ? span.challenger.rwa() : rwas.get(2 * i + 1);
      Address at = span.challenger.address().against(span.champion.model());
      out.put(BRIDGE_RE_RANKING, at, ranked - span.champion.rwa());
      out.put(BRIDGE_RECALIBRATION, at, calibrated - ranked);
      out.put(BRIDGE_COVERAGE, at, span.challenger.rwa() - calibrated);
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
  private record Dealt(Common common, double[] pds) {}

  /** One part's obligors that both models score and that have a performing exposure. */
  private static final class Common {
    /** Pairs remembered by their hash. Scales have few, so that little is left to sort. */
    private static final int RECENT = 1 << 14;

    private final ExposureBook book;
    private final int champion;
    private final boolean sameCoverage;

    /** The challenger's and the champion's PD of each. */
    private final PdPairIndex pairs;

    /** Each exposure's index among the pairs before they were sorted, or -1. */
    private final int[] obligors;

    Common(ExposureBook book, int champion, int challenger) {
      this.book = book;
      this.champion = champion;
      int size = book.size();
      PdPairCounts all = new PdPairCounts(new double[size], new double[size], new double[size]);
      obligors = new int[size];
      int[] byObligor = new int[book.obligorRows()];
      Arrays.fill(byObligor, -1);
      int[] recent = new int[RECENT];
      int found = 0;
      boolean same = true;
      for (int at = 0; at < size; at++) {
        double before = book.pd(champion, at);
        double after = book.pd(challenger, at);
        boolean performing = !book.inDefault(at);
        same &= !performing || Double.isNaN(before) == Double.isNaN(after);
        int obligor = book.obligorRow(at);
        if (performing && !Double.isNaN(before + after) && byObligor[obligor] < 0) {
          int slot =
              (int)
                      SplitMix.mix(
                          31 * Double.doubleToRawLongBits(after)
                              + Double.doubleToRawLongBits(before))
                  & (RECENT - 1);
          int pair = recent[slot];
          if (pair >= found || all.first[pair] != after || all.second[pair] != before) {
            pair = found++;
            recent[slot] = pair;
            // Adding zero turns -0 into 0, which a sort would tell apart.
            all.first[pair] = after + 0.0;
            all.second[pair] = before + 0.0;
          }
          all.counts[pair] += book.count(at);
          byObligor[obligor] = pair;
        }
        obligors[at] = byObligor[obligor];
      }
      sameCoverage = same;
      pairs = PdPairIndex.of(all.slice(0, found));
    }

    /** The RWA with these PDs for the distinct pairs, and the champion's for everyone else. */
    double rwa(CapitalCalculator calculator, double[] byPair) {
      IntToDoubleFunction pds =
          at -> obligors[at] < 0 ? book.pd(champion, at) : byPair[pairs.places[obligors[at]]];
      return BookSums.sum(book, calculator, pds).rwa();
    }
  }
}
