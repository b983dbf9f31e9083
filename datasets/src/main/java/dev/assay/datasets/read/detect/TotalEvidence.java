package dev.assay.datasets.read.detect;

import dev.assay.datasets.cells.SummableColumn;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a row, or a level of subtotals, relates to the other rows in the columns that are used. The
 * order of the rows plays no part.
 */
final class TotalEvidence {
  /** A sum may be off by this share, since its terms may be shown rounded. */
  private static final double ROUNDING = 1e-4;

  /** So a match shows no more digits than these. */
  private static final int DIGITS_OF_ONE_SUM = 4;

  /** Digits that agree across several columns by chance less than once in 10,000 tables. */
  private static final int DIGITS_OF_PROOF = 5;

  /** With fewer terms, a column adds up to one of its values too easily. */
  private static final int MANY_TERMS = 10;

  private final boolean single;
  private final int bodyRows;

  /** Columns that hold the sum of several values; their digits; the most terms of any. */
  private int sums;

  private int sumDigits;
  private int terms;

  /** Columns that hold the mean of differing values, and their digits. */
  private int means;

  private int meanDigits;

  /** Columns with a gap, a label among numbers, or a fraction among whole numbers. */
  private int gaps;

  /** Columns with a name, or with a number that is no sum, mean or count. */
  private int names;

  private int others;

  /** Columns with a whole number that is no sum or count, as an obligor's are. */
  private int wholes;

  private boolean outsize;

  /**
   * Compares the suspects with the body.
   *
   * @param columns the used columns, by position
   * @param times how many times the suspects would hold each row of the body
   */
  TotalEvidence(
      Map<Integer, SummableColumn> columns,
      BitSet suspects,
      BitSet body,
      int times,
      BitSet labelled) {
    single = suspects.cardinality() == 1;
    bodyRows = body.cardinality();
    columns.forEach(
        (position, column) -> {
          SummableColumn.Summary own = column.summarise(suspects);
          SummableColumn.Summary rest = column.summarise(body);
          if (own.count() > 0) {
            compare(own, rest, times);
          } else if (labelled.get(position)) {
            gaps += rest.count() > 0 ? 1 : 0;
          } else if (suspects.stream().allMatch(column::isGap)) {
            gaps++;
          } else {
            names++;
          }
        });
  }

  private void compare(SummableColumn.Summary own, SummableColumn.Summary rest, int times) {
    double value = own.sum();
    boolean greatest = rest.least() >= 0 && rest.terms() > 0 && own.most() > rest.most();
    outsize |=
        greatest
            && value >= rest.sum() / 2
            && value / own.count() >= 1.5 * rest.sum() / rest.count();
    if (isSum(value, times * rest.sum())) {
      if (greatest && rest.terms() > 1) {
        sums++;
        sumDigits += digits(value);
        terms = Math.max(terms, rest.terms());
      }
    } else if (value != rest.count() || value <= rest.most()) {
      wholes += own.whole() ? 1 : 0;
      if (!single || !isMean(value, rest.sum() / rest.count())) {
        others += value == rest.count() ? 0 : 1;
      } else if (rest.least() < rest.most()) {
        means++;
        meanDigits += digits(value);
        gaps += rest.whole() && !own.whole() ? 1 : 0;
      }
    }
  }

  static boolean isSum(double value, double sum) {
    return Math.abs(value - sum) <= ROUNDING * Math.abs(value);
  }

  /** To the last digit shown. A flag or a grade is its column's rounded mean too easily. */
  private static boolean isMean(double value, double mean) {
    int decimals = BigDecimal.valueOf(value).stripTrailingZeros().scale();
    double unit = decimals > 0 ? Math.pow(10, -decimals) : Math.abs(value) >= 10 ? 1 : 0;
    return Math.abs(value - mean) <= unit / 2 + 1e-9 * Math.abs(value);
  }

  /** The significant digits that a match with this number shows. */
  static int digits(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(DIGITS_OF_ONE_SUM)).stripTrailingZeros().precision()
        : 0;
  }

  /** Whether the suspects cannot be data, given their label or the lack of one. */
  boolean proves(TotalLabel.@Nullable Kind label) {
    if (bodyRows == 0) {
      return false;
    }
    boolean manyTerms = sums > 0 && wholes == 0 && terms >= MANY_TERMS;
    if (label == null) {
      return names == 0
          && ((sums > 1 && sumDigits >= (gaps > 0 ? 3 : DIGITS_OF_PROOF))
              || (manyTerms && gaps > 0));
    }
    boolean addsUp = sums > 1 || sumDigits >= DIGITS_OF_ONE_SUM || (single && manyTerms);
    boolean onlySummaries =
        single && names + others == 0 && (gaps > 0 || (means > 1 && meanDigits >= DIGITS_OF_PROOF));
    return switch (label) {
      case MARGIN, SUBTOTAL -> addsUp;
      case MEAN -> onlySummaries;
      case SUM ->
          addsUp
              || onlySummaries
              || (single && sums > 0 && (others == 0 || (wholes == 0 && gaps > 0)));
    };
  }

  /** Whether, short of proof, the suspects are more likely totals than data. */
  boolean isLikely(TotalLabel.@Nullable Kind label) {
    boolean called = label == TotalLabel.Kind.SUM || label == TotalLabel.Kind.SUBTOTAL;
    if (called && outsize && (single || sumDigits > 2)) {
      return true;
    }
    boolean enough = sums > 1 ? bodyRows >= 4 || gaps > 0 : terms >= MANY_TERMS;
    return single && enough && (wholes == 0 || sumDigits >= DIGITS_OF_ONE_SUM);
  }

  /** Whether there is enough to ask a reader to look. */
  boolean isPossible(TotalLabel.@Nullable Kind label) {
    if (!single) {
      return sums > 1 || (outsize && label != TotalLabel.Kind.MARGIN);
    }
    return label == TotalLabel.Kind.SUM
        || (label == TotalLabel.Kind.MEAN && (gaps > 0 || (means > 0 && others == 0)))
        || (sums > 1 && (wholes == 0 || bodyRows >= 4))
        || (terms > 2 && wholes == 0)
        || (means > 0
            && others == 0
            && meanDigits >= 3
            && (wholes == 0 || (gaps > 0 && means > 2)));
  }

  /** Whether this row holds sums, and the other nothing but means of the same rows. */
  boolean isSumBeside(TotalEvidence other) {
    return sums > 0
        && other.others == 0
        && other.means >= sums
        && sumDigits + other.meanDigits >= DIGITS_OF_PROOF;
  }

  /** Whether the row is filled in as an obligor's is, and sums up nothing. */
  boolean isOrdinary() {
    return gaps + sums == 0 && wholes > 0 && others > 0;
  }
}
