package dev.assay.reports.chapters.capital;

import static dev.assay.catalogue.CapitalMetrics.BANK_RWA;
import static dev.assay.catalogue.CapitalMetrics.CET1_RATIO;
import static dev.assay.catalogue.CapitalMetrics.CET1_RATIO_HEADROOM;
import static dev.assay.catalogue.CapitalMetrics.CET1_RATIO_REQUIRED;
import static dev.assay.catalogue.CapitalMetrics.EXPECTED_LOSS;
import static dev.assay.catalogue.CapitalMetrics.PAYOUT_LIMIT;
import static dev.assay.catalogue.CapitalMetrics.PROVISIONS;
import static dev.assay.catalogue.CapitalMetrics.PROVISIONS_EXCESS;
import static dev.assay.catalogue.CapitalMetrics.PROVISIONS_SHORTFALL;
import static dev.assay.catalogue.CapitalMetrics.TIER1_RATIO;
import static dev.assay.catalogue.CapitalMetrics.TIER1_RATIO_HEADROOM;
import static dev.assay.catalogue.CapitalMetrics.TIER1_RATIO_REQUIRED;
import static dev.assay.catalogue.CapitalMetrics.TOTAL_CAPITAL_RATIO;
import static dev.assay.catalogue.CapitalMetrics.TOTAL_CAPITAL_RATIO_HEADROOM;
import static dev.assay.catalogue.CapitalMetrics.TOTAL_CAPITAL_RATIO_REQUIRED;
import static dev.assay.reports.document.MetricColumn.column;

import dev.assay.reports.document.MetricColumn;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.Section;
import java.util.List;

/** What the book does to the bank's own funds and ratios. */
final class OwnFundsPart {
  private OwnFundsPart() {}

  static void add(Section chapter, CapitalLookup view) {
    Section section = chapter.sub(view.look().has(BANK_RWA) ? "Own funds" : "Provisions");
    view.addByRegime(section, OwnFundsPart::tables);
  }

  private static List<ReportTable> tables(CapitalLookup view) {
    MetricColumn[] provisions = {
      column(EXPECTED_LOSS, "Expected loss"),
      column(PROVISIONS, "Provisions"),
      column(PROVISIONS_SHORTFALL, "Shortfall"),
      column(PROVISIONS_EXCESS, "Excess")
    };
    return List.of(
        view.byBasis(
            CapitalLookup.table("Expected loss against provisions", view.corner(), provisions),
            (basis, model) ->
                view.look().has(PROVISIONS, basis.of(model))
                    ? view.look().cells(basis.of(model), provisions)
                    : List.of()),
        view.byBasis(
            "The bank's ratios with this portfolio",
            column(BANK_RWA, "Bank's RWA"),
            column(CET1_RATIO, "CET1"),
            column(TIER1_RATIO, "Tier 1"),
            column(TOTAL_CAPITAL_RATIO, "Total"),
            column(PAYOUT_LIMIT, "Payout limit")),
        view.byBasis(
            "Against minima and buffers",
            column(CET1_RATIO_REQUIRED, "CET1 required"),
            column(CET1_RATIO_HEADROOM, "CET1 headroom"),
            column(TIER1_RATIO_REQUIRED, "Tier 1 required"),
            column(TIER1_RATIO_HEADROOM, "Tier 1 headroom"),
            column(TOTAL_CAPITAL_RATIO_REQUIRED, "Total required"),
            column(TOTAL_CAPITAL_RATIO_HEADROOM, "Total headroom")));
  }
}
