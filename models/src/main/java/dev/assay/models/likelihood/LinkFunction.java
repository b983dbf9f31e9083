package dev.assay.models.likelihood;

import dev.assay.foundation.RowBlocks;
import dev.assay.foundation.StandardNormal;
import java.util.Locale;

/**
 * How a score becomes a PD. Both links are symmetric, so the chance of survival is the PD of the
 * score with its sign turned. The bits are the same on every JDK.
 */
public enum LinkFunction {
  LOGIT {
    @Override
    public double pd(double score) {
      double odds = FastLinkFunctions.NegativeExponential.of(Math.abs(score));
      return (score < 0 ? odds : 1) / (1 + odds);
    }

    @Override
    public double logPd(double score) {
      return Math.min(score, 0) - StrictMath.log1p(StrictMath.exp(-Math.abs(score)));
    }

    @Override
    public void evaluate(double score, Point point) {
      double odds = FastLinkFunctions.NegativeExponential.of(Math.abs(score));
      double likelier = 1 / (1 + odds);
      point.pd = score < 0 ? odds * likelier : likelier;
      point.survival = score < 0 ? likelier : odds * likelier;
      point.up = point.survival;
      point.down = point.pd;
    }
  },

  PROBIT {
    @Override
    public double pd(double score) {
      double tail = FastLinkFunctions.NormalTail.probability(Math.abs(score));
      return score < 0 ? tail : 1 - tail;
    }

    @Override
    public double logPd(double score) {
      if (score < -FAR) {
        return -score * score / 2 + StrictMath.log(PEAK / farHazard(-score));
      }
      return score < 0 ? StrictMath.log(pd(score)) : StrictMath.log1p(-pd(-score));
    }

    @Override
    public void evaluate(double score, Point point) {
      double size = Math.abs(score);
      double tail = FastLinkFunctions.NormalTail.probability(size);
      double density = FastLinkFunctions.NormalTail.density(size);
      double hazard = size > FAR ? farHazard(size) : density / tail;
      point.pd = score < 0 ? tail : 1 - tail;
      point.survival = score < 0 ? 1 - tail : tail;
      point.up = score < 0 ? hazard : density / (1 - tail);
      point.down = score < 0 ? density / (1 - tail) : hazard;
    }
  };

  private static final double FAR = 30;
  private static final double PEAK = 0.3989422804014327;

  /** The link at one score. It is filled again for each row, so that no object is made. */
  public static final class Point {
    public double pd;
    public double survival;

    /** The slope of the log of the PD. */
    public double up;

    /** The slope of the log of the chance of survival, with its sign turned. */
    public double down;
  }

  public abstract double pd(double score);

  /** The log of the PD, accurate where the PD itself is too small to hold. */
  public abstract double logPd(double score);

  public abstract void evaluate(double score, Point point);

  /** The score of a PD. */
  public double score(double pd) {
    return this == LOGIT ? StrictMath.log(pd / (1 - pd)) : StandardNormal.quantile(pd);
  }

  /** The PD of each score. */
  public double[] pds(double[] scores) {
    double[] pds = new double[scores.length];
    RowBlocks.each(
        scores.length,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            pds[row] = pd(scores[row]);
          }
        });
    return pds;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The normal density over its upper tail, by Laplace's continued fraction. */
  private static double farHazard(double size) {
    double hazard = size;
    for (int term = 8; term > 0; term--) {
      hazard = size + term / hazard;
    }
    return hazard;
  }
}
