package dev.assay.models.prediction;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The long-term ratings of S&amp;P, Moody's and Fitch, as notches from 0 for AAA to default. */
public final class AgencyScale {
  /** Each notch's spellings, S&amp;P's first. */
  private static final List<String> SPELLINGS =
      List.of(
          "AAA",
          "AA+ Aa1",
          "AA Aa2",
          "AA- Aa3",
          "A+ A1",
          "A A2",
          "A- A3",
          "BBB+ Baa1",
          "BBB Baa2 Baa",
          "BBB- Baa3",
          "BB+ Ba1",
          "BB Ba2 Ba",
          "BB- Ba3",
          "B+ B1",
          "B B2",
          "B- B3",
          "CCC+ Caa1",
          "CCC Caa2 Caa CCC/C",
          "CCC- Caa3",
          "CC CC+ CC- Ca",
          "C",
          "D SD RD",
          "NR WR WD unrated");

  /** The notch after default, which stands for no rating. */
  public static final int UNRATED = SPELLINGS.size() - 1;

  private static final Map<String, Integer> BY_SPELLING = bySpelling();

  private AgencyScale() {}

  /** The notch so spelt, in any case and with any kind of dash for the minus. */
  public static Optional<Integer> notch(String text) {
    String plain = text.strip().replace('\u2212', '-').replace('\u2013', '-');
    return Optional.ofNullable(BY_SPELLING.get(plain.toUpperCase(Locale.ROOT)));
  }

  /** S&amp;P's spelling. */
  public static String label(int notch) {
    return SPELLINGS.get(notch).split(" ", -1)[0];
  }

  private static Map<String, Integer> bySpelling() {
    Map<String, Integer> notches = new HashMap<>();
    for (int notch = 0; notch < SPELLINGS.size(); notch++) {
      for (String spelling : SPELLINGS.get(notch).split(" ", -1)) {
        notches.put(spelling.toUpperCase(Locale.ROOT), notch);
      }
    }
    return notches;
  }
}
