package dev.assay.harness.capital.rules;

import dev.assay.models.prediction.AgencyScale;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A long-term rating by S&amp;P, Moody's or Fitch.
 *
 * @param notch 0 for AAA, rising to default; the last of all stands for no rating
 */
public record AgencyRating(int notch) implements Serializable {
  /** The columns of a table of standardised weights. */
  static final List<String> BANDS = List.of("AA", "A", "BBB", "BB", "B", "lower", "unrated");

  private static final List<AgencyRating> ALL =
      IntStream.rangeClosed(0, AgencyScale.UNRATED).mapToObj(AgencyRating::new).toList();

  public static final AgencyRating UNRATED = ALL.get(ALL.size() - 1);
  public static final AgencyRating DEFAULTED = ALL.get(ALL.size() - 2);

  /** The shared instance for a notch. */
  public static AgencyRating at(int notch) {
    return ALL.get(notch);
  }

  /** The rating so spelt, in any case and with any kind of dash for the minus. */
  public static Optional<AgencyRating> parse(String text) {
    return AgencyScale.notch(text).map(ALL::get);
  }

  /**
   * The rating that counts, given the best two of an exposure. Weights rise with the notch, so the
   * second best gives the higher of two weights and the second lowest of three or more.
   */
  public static AgencyRating decisive(AgencyRating best, AgencyRating secondBest) {
    return secondBest.isRated() ? secondBest : best;
  }

  public boolean isRated() {
    return notch != UNRATED.notch;
  }

  /** The rating so many notches worse, stopping short of default. */
  AgencyRating downgraded(int notches) {
    return notch >= DEFAULTED.notch ? this : at(Math.min(DEFAULTED.notch - 1, notch + notches));
  }

  /** The index into {@link #BANDS}: AAA to AA-, then three notches to a band, then all below B-. */
  int band() {
    return isRated() ? Math.min(BANDS.size() - 2, Math.max(0, notch - 1) / 3) : BANDS.size() - 1;
  }

  /** S&amp;P's spelling. */
  public String label() {
    return AgencyScale.label(notch);
  }
}
