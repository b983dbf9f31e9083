package dev.assay.harness.capital.impact;

import dev.assay.foundation.parts.Parts;
import java.util.ArrayList;
import java.util.List;

/**
 * Deals the second PDs of some pairs out again in the order of the first: the safest goes to the
 * obligor with the lowest first PD. Obligors that the first PD ties keep the order of the second,
 * so that no change is invented; equal pairs share the mean of what they are dealt.
 *
 * <p>The pairs may lie in parts. Each part takes over one range of them and the PDs of the same
 * ranks, so nothing that grows with the rows is gathered in one place.
 */
final class RankMatchedPds {
  private static final int SAMPLE = 32;

  private final List<Parts<?>> kept = new ArrayList<>();

  /** For each part, the PD dealt to each of its sorted, distinct pairs. */
  Parts<double[]> deal(Parts<PdPairCounts> pairs) {
    Parts<PdPairIndex> takers = ranged(pairs);
    Parts<PdPairIndex> stock = ranged(keep(pairs.map(RankMatchedPds::seconds)));
    double[] wanted = ranks(takers);
    double[] held = ranks(stock);
    Parts<List<PdPairCounts>> offers =
        keep(stock.mapIndexed((i, part) -> part.distinct.splitByRank(held[i], wanted)));
    Parts<List<double[]>> replies =
        keep(takers.zip(keep(offers.exchange(all -> all)), RankMatchedPds::replies));
    return keep(keep(replies.exchange(all -> all)).map(PdPairCounts::concatenated));
  }

  /** Notes parts to be released with the rest. */
  <P> Parts<P> keep(Parts<P> parts) {
    kept.add(parts);
    return parts;
  }

  void release() {
    kept.forEach(Parts::release);
  }

  private static PdPairCounts seconds(PdPairCounts pairs) {
    return PdPairIndex.of(new PdPairCounts(pairs.second, new double[pairs.size()], pairs.counts))
        .distinct;
  }

  /** The same pairs, each part holding one range of them and the ranges ascending. */
  private Parts<PdPairIndex> ranged(Parts<PdPairCounts> pairs) {
    int parts = pairs.size();
    PdPairCounts sample =
        pairs.sum(part -> part.sample(SAMPLE), (a, b) -> PdPairCounts.joined(List.of(a, b)));
    PdPairCounts cuts = PdPairIndex.of(sample).distinct.sample(parts - 1);
    return keep(keep(pairs.exchange(part -> part.split(cuts, parts))).map(PdPairIndex::merged));
  }

  /** The rank of each part's first obligor, and then the number of them all. */
  private static double[] ranks(Parts<PdPairIndex> ranges) {
    double[] totals =
        ranges.sum(
            part -> new double[] {part.distinct.total()},
            (a, b) -> PdPairCounts.concatenated(List.of(a, b)));
    double[] ranks = new double[totals.length + 1];
    for (int i = 0; i < totals.length; i++) {
      ranks[i + 1] = ranks[i] + totals[i];
    }
    return ranks;
  }

  /** What each part that sent pairs to this range is told of them. */
  private static List<double[]> replies(PdPairIndex takers, List<PdPairCounts> offers) {
    double[] means = means(takers.distinct.counts, PdPairCounts.joined(offers));
    List<double[]> replies = new ArrayList<>();
    int at = 0;
    for (int size : takers.sizes) {
      double[] reply = new double[size];
      for (int i = 0; i < size; i++) {
        reply[i] = means[takers.places[at++]];
      }
      replies.add(reply);
    }
    return replies;
  }

  private static double[] means(double[] wanted, PdPairCounts stock) {
    double[] means = new double[wanted.length];
    int level = 0;
    double used = 0;
    for (int i = 0; i < wanted.length; i++) {
      for (double open = wanted[i]; open > 0 && level < stock.size(); ) {
        double taken = Math.min(open, stock.counts[level] - used);
        means[i] = Math.min(1, means[i] + stock.first[level] * (taken / wanted[i]));
        open -= taken;
        used += taken;
        if (used >= stock.counts[level]) {
          level++;
          used = 0;
        }
      }
    }
    return means;
  }
}
