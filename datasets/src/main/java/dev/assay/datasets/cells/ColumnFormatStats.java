package dev.assay.datasets.cells;

import dev.assay.datasets.table.Field;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the cells of a column, taken together, say of how it is written. The statistics of its parts
 * add up to those of the whole, so that every part can be read in the same way.
 *
 * @param words cells that are no number; {@code sampleWords} holds the first few distinct ones
 * @param onlyFlags whether every word means true or false
 * @param netPointVotes cells that make sense only with a decimal point, less those that need a
 *     comma
 * @param marked whether there are any of either
 * @param ambiguous whether some cell's value depends on the mark
 * @param currency the first currency sign, or nothing
 * @param netDayFirstVotes dates that can only be day first, less those that can only be month first
 */
public record ColumnFormatStats(
    long numerals,
    long words,
    List<String> sampleWords,
    boolean onlyFlags,
    long netPointVotes,
    boolean marked,
    boolean ambiguous,
    boolean anyFraction,
    boolean percent,
    String currency,
    long netDayFirstVotes)
    implements Serializable {
  static final int FEW_WORDS = 3;

  public ColumnFormatStats plus(ColumnFormatStats other) {
    return new ColumnFormatStats(
        numerals + other.numerals,
        words + other.words,
        Stream.concat(sampleWords.stream(), other.sampleWords.stream())
            .distinct()
            .limit(FEW_WORDS + 1L)
            .toList(),
        onlyFlags && other.onlyFlags,
        netPointVotes + other.netPointVotes,
        marked || other.marked,
        ambiguous || other.ambiguous,
        anyFraction || other.anyFraction,
        percent || other.percent,
        currency.isEmpty() ? other.currency : currency,
        netDayFirstVotes + other.netDayFirstVotes);
  }

  /** Whether every cell is a word for true or false. */
  boolean isFlags() {
    return words > 0 && numerals == 0 && onlyFlags;
  }

  /** The mark that most cells insist on, if any does. */
  @Nullable DecimalMark evidentMark() {
    return !marked ? null : netPointVotes >= 0 ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  /** Measurements with a few words for "unknown" are numbers, however often those words occur. */
  Field.Kind kind() {
    if (words == 0) {
      return Field.Kind.NUMBERS;
    }
    boolean measurements = sampleWords.size() <= FEW_WORDS && anyFraction;
    return numerals >= words || measurements ? Field.Kind.MIXED : Field.Kind.TEXT;
  }
}
