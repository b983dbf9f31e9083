package dev.assay.harness.capital;

import dev.assay.datasets.settings.Resources;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.capital.book.BookSource;
import dev.assay.harness.capital.book.ExposureField;
import dev.assay.harness.capital.impact.BankCapital;
import dev.assay.harness.capital.impact.CapitalSensitivity;
import dev.assay.harness.capital.rules.AgencyRating;
import dev.assay.harness.capital.rules.Approach;
import dev.assay.harness.capital.rules.CapitalCalculator;
import dev.assay.harness.capital.rules.RatingTable;
import dev.assay.harness.capital.rules.Regime;
import dev.assay.harness.capital.rules.RegimeSource;
import dev.assay.harness.keys.CapitalKeys;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A suite's {@code capital}, checked.
 *
 * @param pdsByRating the PDs by which unrated exposures are given a rating, if they are
 * @param audit whether each exposure's working is written to a file
 */
record CapitalSettings(
    List<RegimeSource> regimes,
    List<Approach> approaches,
    BookSource book,
    @Nullable RatingTable pdsByRating,
    CapitalSensitivity sensitivity,
    BankCapital bank,
    boolean audit) {

  static CapitalSettings read(Setting capital) {
    capital.allow(CapitalKeys.CAPITAL);
    List<RegimeSource> regimes = RegimeSource.read(capital);
    BookSource book = new BookSource(capital);
    return new CapitalSettings(
        regimes,
        approaches(capital.get("approaches"), regimes, book.maps(ExposureField.LGD)),
        book,
        pdsByRating(capital.get("rating-from-pd")),
        CapitalSensitivity.read(capital.get("sensitivity")),
        BankCapital.read(capital.get("bank")),
        capital.optional("audit", Setting::flag).orElse(false));
  }

  private static List<Approach> approaches(
      Setting setting, List<RegimeSource> regimes, boolean hasLgds) {
    if (setting.items().isEmpty()) {
      return hasLgds
          ? List.of(Approach.values())
          : List.of(Approach.STANDARDISED, Approach.FOUNDATION);
    }
    List<Regime> tables = regimes.stream().map(regime -> regime.in(OptionalInt.empty())).toList();
    Set<Approach> approaches = EnumSet.noneOf(Approach.class);
    for (Setting item : setting.items()) {
      Approach approach = item.choice(Approach.class);
      if (approach == Approach.ADVANCED && !hasLgds) {
        throw item.error("the advanced approach needs the bank's own LGDs. Give capital.lgd.");
      }
      if (tables.stream().noneMatch(regime -> regime.offers(approach))) {
        throw item.error(
            "%s has no %s approach. Remove it, or add a later regime."
                .formatted(tables.get(0).name(), approach.key()));
      }
      approaches.add(approach);
    }
    for (Regime regime : tables) {
      if (approaches.stream().noneMatch(regime::offers)) {
        throw setting.error(
            regime.name() + " has only the standardised approach. Add it, or remove the regime.");
      }
    }
    return List.copyOf(approaches);
  }

  private static @Nullable RatingTable pdsByRating(Setting setting) {
    if (!setting.isMapping()) {
      return setting.isPresent() && setting.flag()
          ? RatingTable.read(
              Resources.settings("dev/assay/regimes/pds-by-rating.yaml").orElseThrow())
          : null;
    }
    RatingTable table = RatingTable.read(setting);
    if (table.lists(AgencyRating.UNRATED)) {
      throw setting.error("no PD can point to unrated. Remove that entry.");
    }
    return table;
  }

  CapitalCalculator calculator(Regime regime, Approach approach) {
    return pdsByRating == null || approach.isIrb()
        ? CapitalCalculator.of(regime, approach)
        : CapitalCalculator.mapping(regime, pdsByRating);
  }
}
