package dev.assay.datasets.read.detect;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A cell that calls its row a total. It may as well be a name, so it proves nothing by itself. */
public record TotalLabel(int column, Kind kind, String text) {
  /** What the label claims. */
  public enum Kind {
    /** Total, Grand Total, Count, or a database's "(12 rows)". */
    SUM,
    MEAN,
    /** All, as pandas and SAS call a margin. */
    MARGIN,
    /** Corporate Total, or Total 2024. */
    SUBTOTAL
  }

  private static final int LONGEST = 80;
  private static final Set<String> SUMS =
      words(
          "total totals totale totaal totalt totaux subtotal subtotals sum suma summa summe somme"
              + " gesamt gesamtsumme gesamtergebnis gesamtbetrag ergebnis zwischensumme insgesamt"
              + " celkem spolu součet razem ogółem összesen итого всего yhteensä toplam count");
  private static final Set<String> MEANS =
      words("average avg mean mittelwert durchschnitt moyenne průměr");
  private static final Set<String> MARGINS = words("all alle overall portfolio");
  private static final Set<String> QUALIFIERS =
      words("grand overall whole portfolio weighted général general geral result");

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  /** The label that a cell holds, if any. */
  public static @Nullable TotalLabel in(int column, String cell) {
    String text = cell.strip();
    if (text.length() < 3 || text.length() > LONGEST) {
      return null;
    }
    Kind kind = kind(text.toLowerCase(Locale.ROOT));
    return kind == null ? null : new TotalLabel(column, kind, text);
  }

  private static @Nullable Kind kind(String text) {
    if (text.contains(" row") && text.matches("\\(?\\d+ rows?( affected| selected)?[.)]?")) {
      return Kind.SUM;
    }
    int bracket = text.indexOf('(');
    String bare = (bracket > 0 ? text.substring(0, bracket) : text).replace(':', ' ').strip();
    List<String> words = List.of(bare.split(" ", -1));
    String first = words.get(0);
    String last = words.get(words.size() - 1);
    if (words.size() > 1 && QUALIFIERS.contains(first)) {
      first = words.get(1);
    }
    if (words.size() > 1 && QUALIFIERS.contains(last) && !MARGINS.contains(first)) {
      last = words.get(words.size() - 2);
    }
    if (!first.equals(last)) {
      return SUMS.contains(first) || SUMS.contains(last) ? Kind.SUBTOTAL : null;
    }
    if (SUMS.contains(first)) {
      return Kind.SUM;
    }
    return MEANS.contains(first) ? Kind.MEAN : MARGINS.contains(first) ? Kind.MARGIN : null;
  }

  /** What the labels of one level of totals have in common. */
  String level() {
    return column + " " + (kind == Kind.SUBTOTAL ? "" : text.toLowerCase(Locale.ROOT));
  }
}
