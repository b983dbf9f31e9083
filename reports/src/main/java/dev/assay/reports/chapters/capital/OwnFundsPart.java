package dev.assay.reports.chapters.capital;

import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.Section;
import java.util.List;

/** What the book does to the bank's own funds and ratios. */
final class OwnFundsPart {
  private OwnFundsPart() {}

  static void add(Section chapter, CapitalLookup view) {
    Section section = chapter.sub(view.look().has("bank.rwa") ? "Own funds" : "Provisions");
    view.addByRegime(section, OwnFundsPart::tables);
  }

  private static List<ReportTable> tables(CapitalLookup view) {
    String[] provisions = {
      "expected-loss=Expected loss",
      "provisions=Provisions",
      "provisions.shortfall=Shortfall",
      "provisions.excess=Excess"
    };
    return List.of(
        view.byBasis(
            CapitalLookup.table("Expected loss against provisions", view.corner(), provisions),
            (basis, model) ->
                view.look().has("provisions", basis.of(model))
                    ? view.cells(basis.of(model), provisions)
                    : List.of()),
        view.byBasis(
            "The bank's ratios with this book",
            "bank.rwa=Bank's RWA",
            "cet1-ratio=CET1",
            "tier1-ratio=Tier 1",
            "total-capital-ratio=Total",
            "payout-limit=Payout limit"),
        view.byBasis(
            "Against minima and buffers",
            "cet1-ratio.required=CET1 required",
            "cet1-ratio.headroom=CET1 headroom",
            "tier1-ratio.required=Tier 1 required",
            "tier1-ratio.headroom=Tier 1 headroom",
            "total-capital-ratio.required=Total required",
            "total-capital-ratio.headroom=Total headroom"));
  }
}
