package dev.assay.harness.capital.rules;

import java.io.Serializable;
import java.util.List;

/** The value of each kind of eligible collateral, before the regime's haircuts. */
public record Collateral(double financial, double receivables, double realEstate, double other)
    implements Serializable {
  public static final Collateral NONE = new Collateral(0, 0, 0, 0);

  /** The kinds, in the order that they are set against an exposure. */
  public static final List<String> KINDS =
      List.of("financial", "receivables", "real-estate", "other");

  public boolean isEmpty() {
    return financial + receivables + realEstate + other == 0;
  }

  /** The value of the kind with this index in {@link #KINDS}. */
  public double value(int kind) {
    return switch (kind) {
      case 0 -> financial;
      case 1 -> receivables;
      case 2 -> realEstate;
      default -> other;
    };
  }

  /**
   * The mean of the unsecured and secured LGDs, weighted by the parts of the exposure that they
   * cover: (LGDu Eu + Σ LGDs Es) / E, from CRE32.
   */
  double blend(double exposure, double unsecured, RegimeParameter secured, Regime regime) {
    if (isEmpty() || exposure == 0) {
      return unsecured;
    }
    double open = exposure;
    double loss = 0;
    for (int kind = 0; kind < KINDS.size(); kind++) {
      double kept = 1 - regime.part(RegimeParameter.COLLATERAL_HAIRCUTS, kind);
      double covered = Math.min(open, value(kind) * kept);
      loss += covered * regime.part(secured, kind);
      open -= covered;
    }
    return (loss + open * unsecured) / exposure;
  }
}
