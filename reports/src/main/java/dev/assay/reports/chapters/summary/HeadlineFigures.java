package dev.assay.reports.chapters.summary;

import static dev.assay.catalogue.CalibrationMetrics.DEFAULT_RATE;
import static dev.assay.catalogue.CalibrationMetrics.JEFFREYS_P;
import static dev.assay.catalogue.CalibrationMetrics.MEAN_PD;
import static dev.assay.catalogue.CapitalMetrics.CAPITAL;
import static dev.assay.catalogue.CapitalMetrics.RWA;
import static dev.assay.catalogue.DiscriminationMetrics.AUC;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE;
import static dev.assay.catalogue.DiscriminationMetrics.AUC_DIFFERENCE_P;
import static dev.assay.catalogue.StabilityMetrics.PSI;

import dev.assay.catalogue.Metric;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Outline;
import dev.assay.reports.chapters.calibration.BinomialVariant;
import dev.assay.reports.document.Cell;
import dev.assay.reports.document.ReportTable;
import dev.assay.reports.document.ResultsLookup;
import dev.assay.reports.document.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The few measures by which models are set side by side and followed over the years. */
public final class HeadlineFigures {
  /**
   * One such measure.
   *
   * @param at its address, but for the model
   */
  public record Column(String heading, Metric metric, Address at) {
    public Address of(String model) {
      return at.with(Coordinate.MODEL, model);
    }
  }

  private HeadlineFigures() {}

  /** Those that the run measured for any model, where the champion was judged. */
  public static List<Column> columns(ResultsLookup look) {
    return columns(look, JudgedScope.shown(look).get(0));
  }

  private static List<Column> columns(ResultsLookup look, Address judged) {
    Address sample = judged.with(Coordinate.MODEL, null);
    Metric auc = JudgedScope.auc(look, judged);
    BinomialVariant binomial = BinomialVariant.of(look);
    boolean jeffreys =
        look.checks(binomial.p(), judged).isEmpty() && !look.checks(JEFFREYS_P, judged).isEmpty();
    List<Column> columns =
        new ArrayList<>(
            List.of(
                new Column(auc.equals(AUC) ? "AUC" : "AUC of grades", auc, sample),
                new Column("AUC diff.", AUC_DIFFERENCE, sample.against(look.champion())),
                new Column("Diff. p", AUC_DIFFERENCE_P, sample.against(look.champion())),
                new Column("Mean PD", MEAN_PD, sample),
                new Column("Default rate", DEFAULT_RATE, sample),
                jeffreys
                    ? new Column("Jeffreys p", JEFFREYS_P, sample)
                    : new Column(binomial.heading(), binomial.p(), sample),
                new Column("PSI", PSI, sample)));
    book(look).ifPresent(at -> columns.add(new Column("RWA", RWA, at)));
    columns.removeIf(
        column ->
            names(look).stream().noneMatch(name -> look.has(column.metric(), column.of(name))));
    return columns;
  }

  /** Every model's name, the champion first. */
  private static List<String> names(ResultsLookup look) {
    return look.results().outline().models().stream()
        .map(Outline.Model::name)
        .sorted(Comparator.comparing(name -> !name.equals(look.champion())))
        .toList();
  }

  /** The RWA of whole books: by model, regime and approach, and no finer. */
  private static List<Address> books(ResultsLookup look) {
    return look.measures(RWA).stream()
        .map(Measure::address)
        .map(at -> at.with(Coordinate.MODEL, null))
        .filter(at -> at.has(Coordinate.REGIME) && at.has(Coordinate.APPROACH))
        .filter(at -> at.coordinates().size() == 2)
        .distinct()
        .toList();
  }

  /** The first regime that the suite names, under an approach that uses the PDs if there is one. */
  private static Optional<Address> book(ResultsLookup look) {
    return books(look).stream()
        .min(Comparator.comparing(at -> "standardised".equals(at.get(Coordinate.APPROACH))));
  }

  /**
   * The models side by side, where the gate judged them; for a run without outcomes, the RWA of
   * each regime and approach. The gaps between models are tested on all periods, so those are shown
   * too.
   */
  public static List<ReportTable> tables(ResultsLookup look) {
    Set<Address> scopes = new LinkedHashSet<>(JudgedScope.shown(look));
    if (names(look).size() > 1) {
      scopes.add(JudgedScope.shown(look).get(0).with(Coordinate.PERIOD, null));
    }
    return scopes.stream().map(at -> table(look, at)).toList();
  }

  private static ReportTable table(ResultsLookup look, Address judged) {
    List<Column> columns = columns(look, judged);
    if (columns.stream().allMatch(column -> column.metric().equals(RWA))) {
      return capital(look);
    }
    List<String> headings = new ArrayList<>(List.of("Model"));
    columns.forEach(column -> headings.add(column.heading()));
    List<String> names = names(look);
    String title = names.size() == 1 ? "The main figures" : "The models side by side";
    ReportTable table =
        ReportTable.of(
            title + (JudgedScope.on(judged).isEmpty() ? "" : "," + JudgedScope.on(judged)),
            headings);
    for (String name : names) {
      boolean marked = names.size() > 1 && name.equals(look.champion());
      table.row(
          marked ? name + " (champion)" : name,
          columns.stream().map(column -> look.cell(column.metric(), column.of(name))).toList());
    }
    List<String> notes = new ArrayList<>();
    for (Column column : columns) {
      if (column.metric().equals(AUC_DIFFERENCE)) {
        notes.add(
            "AUC diff. is the model's AUC minus the champion's, on the observations that"
                + " both scored; a small p means that it is significant.");
      } else if (column.metric().equals(JEFFREYS_P)
          || BinomialVariant.giving(column.metric()).isPresent()) {
        notes.add(
            "A small "
                + (column.metric().equals(JEFFREYS_P)
                    ? column.heading()
                    : column.heading().toLowerCase(Locale.ROOT))
                + " means that the PDs are too low.");
      } else if (column.metric().equals(RWA)) {
        notes.add("RWA: " + CheckText.where(column.at()) + ".");
      }
    }
    return notes.isEmpty() ? table : table.note(String.join(" ", notes));
  }

  private static ReportTable capital(ResultsLookup look) {
    List<Address> books = books(look);
    List<String> approaches = values(books, Coordinate.APPROACH);
    List<String> headings =
        new ArrayList<>(List.of(names(look).size() == 1 ? "Regime" : "Model and regime"));
    approaches.forEach(name -> headings.addAll(List.of(Words.capital(name), "Capital")));
    ReportTable table =
        ReportTable.of("RWA by approach, each with the capital that it needs", headings);
    for (String model : names(look)) {
      for (String regime : values(books, Coordinate.REGIME)) {
        Address at = Address.model(model).with(Coordinate.REGIME, regime);
        List<Cell> cells =
            approaches.stream()
                .flatMap(
                    name -> look.cells(at.with(Coordinate.APPROACH, name), RWA, CAPITAL).stream())
                .toList();
        table.row(names(look).size() == 1 ? regime : model + ", " + regime, cells);
      }
    }
    return table;
  }

  private static List<String> values(List<Address> addresses, Coordinate coordinate) {
    return addresses.stream()
        .map(at -> at.get(coordinate))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** A sample as it stands in a sentence: "out of time". */
  public static String on(String sample) {
    return switch (sample) {
      case "in-sample", "out-of-sample", "out-of-time" -> sample.replace('-', ' ');
      default -> "on the " + sample + " sample";
    };
  }
}
