package dev.assay.harness.capital.book;

import static dev.assay.catalogue.CapitalMetrics.BOOK_DRAWN;
import static dev.assay.catalogue.CapitalMetrics.BOOK_EXPOSURES;
import static dev.assay.catalogue.CapitalMetrics.BOOK_IN_DEFAULT;
import static dev.assay.catalogue.CapitalMetrics.BOOK_UNDRAWN;

import dev.assay.catalogue.Listings;
import dev.assay.catalogue.Unit;
import dev.assay.datasets.Need;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.parts.Parts;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.RunPart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part of a suite's {@code capital} that describes the book, checked but not yet loaded. */
public final class BookSource {
  /** In euros. If no obligor sells this much, the sales are probably in a larger unit. */
  private static final double IMPLAUSIBLE_SALES = 500_000;

  private final Setting capital;
  private final ExposureMapping mapping;
  private final @Nullable ExposureFile exposures;
  private final @Nullable CashFlows flows;

  public BookSource(Setting capital) {
    this.capital = capital;
    exposures = capital.optional("exposures", ExposureFile::new).orElse(null);
    flows = capital.optional("cash-flows", CashFlows::new).orElse(null);
    mapping = ExposureMapping.read(capital);
  }

  /** What it reads from the suite's data. */
  public List<Need> needs() {
    return mapping.needs(false);
  }

  /** Whether the suite maps this item to a column. */
  public boolean maps(ExposureField item) {
    return mapping.columns().containsKey(item);
  }

  /** Builds the book, and asks the census what is in it and what it lacks. */
  public WholeBook load(PdRun run, ExposureCounts census) {
    Periods periods = run.portfolio().periods().orElse(null);
    AsOf asOf = AsOf.of(capital.get("as-of"), periods);
    Parts<ExposureBook> parts =
        exposures == null && flows == null
            ? plain(run.parts(), mapping, asOf.period())
            : Parts.of(List.of(joined(run, asOf.period(), census.out)));
    WholeBook whole = new WholeBook(parts, mapping, asOf, flows != null);
    count(whole, census);
    list(periods, asOf, census.out);
    MissingExposureValues.ask(whole, census);
    ExposureWarnings.onBook(whole, census);
    doubtUnit(census);
    return whole;
  }

  private static Parts<ExposureBook> plain(
      Parts<RunPart<Portfolio, RatedModel>> parts, ExposureMapping mapping, int period) {
    return parts.map(
        part ->
            new ExposureBook(
                part, Facilities.of(part.portfolio(), rows(part, period)), mapping, null));
  }

  private ExposureBook joined(PdRun run, int period, Recorder out) {
    Portfolio portfolio = run.portfolio();
    int[] rows = rows(run, period);
    refuseIfEmpty(rows.length);
    Facilities facilities =
        exposures == null
            ? Facilities.of(portfolio, rows)
            : exposures.join(portfolio, rows, mapping, out);
    double[] maturities =
        flows == null ? null : flows.maturities(portfolio, facilities, mapping, out);
    return new ExposureBook(run, facilities, mapping, maturities);
  }

  private static int[] rows(RunPart<Portfolio, RatedModel> run, int period) {
    Periods periods = run.portfolio().periods().orElse(null);
    Outcomes outcomes = run.portfolio().outcomes();
    int[] rows =
        periods == null ? IntStream.range(0, outcomes.rows()).toArray() : periods.rowsIn(period);
    return outcomes.counted()
        ? Arrays.stream(rows).filter(row -> outcomes.count(row) > 0).toArray()
        : rows;
  }

  private void refuseIfEmpty(double exposures) {
    if (exposures == 0) {
      throw capital.error("the book has no exposures. Choose another period with as-of.");
    }
  }

  private void count(WholeBook whole, ExposureCounts census) {
    Recorder out = census.out;
    census.count(
        (book, at) -> true,
        all -> {
          refuseIfEmpty(all.sum());
          out.put(BOOK_EXPOSURES, Address.NONE, all.sum());
        });
    census.total(ExposureField.EAD, sum -> out.put(BOOK_DRAWN, Address.NONE, sum));
    if (whole.has(ExposureField.UNDRAWN)) {
      census.total(ExposureField.UNDRAWN, sum -> out.put(BOOK_UNDRAWN, Address.NONE, sum));
    }
    if (whole.has(ExposureField.IN_DEFAULT)) {
      census.count(
          ExposureBook::inDefault, count -> out.put(BOOK_IN_DEFAULT, Address.NONE, count.sum()));
    }
  }

  private void list(@Nullable Periods periods, AsOf asOf, Recorder out) {
    List<Listings.NamedValue> lines = new ArrayList<>();
    if (periods != null) {
      lines.add(new Listings.NamedValue("period of the book", periods.labels().get(asOf.period())));
    }
    String day = asOf.day() == null ? "no date: phase-ins are complete" : asOf.day().toString();
    lines.add(new Listings.NamedValue("as-of", day));
    String unit = "EUR " + Unit.NUMBER.format(mapping.unit()).replaceFirst("\\.0$", "");
    lines.add(
        new Listings.NamedValue(
            "unit", capital.get("unit").isPresent() ? unit : "not given: taken as euros"));
    mapping.columns().forEach((item, source) -> lines.add(line(item.key(), source)));
    mapping.ratings().forEach(source -> lines.add(line("rating", source)));
    if (!maps(ExposureField.CLASS)) {
      lines.add(new Listings.NamedValue(ExposureField.CLASS.key(), mapping.fixedClass().key()));
    }
    if (mapping.policy() != null) {
      lines.add(
          new Listings.NamedValue("provisions, from each rating down", mapping.policy().spelt()));
    }
    out.listing(Listings.CAPITAL_BOOK, Address.NONE, lines);
  }

  private static Listings.NamedValue line(String key, ExposureMapping.Source source) {
    return new Listings.NamedValue(
        key, source.expression().text() + (source.inExposures() ? " (exposures)" : ""));
  }

  private void doubtUnit(ExposureCounts census) {
    if (maps(ExposureField.SALES) && !capital.get("unit").isPresent()) {
      census.count(
          (book, at) -> book.salesInEuros(at) >= IMPLAUSIBLE_SALES,
          large -> {
            if (large.sum() == 0) {
              census.out.warning(
                  "capital-unit",
                  Address.NONE,
                  "Amounts are taken as euros, yet no obligor has sales of EUR 500,000, so all get"
                      + " the full SME relief. If the data is in thousands, set capital.unit to 1000.");
            }
          });
    }
  }
}
