package dev.assay.harness.capital.book;

import dev.assay.datasets.Need;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.parts.Parts;
import dev.assay.datasets.portfolio.Periods;
import dev.assay.datasets.portfolio.Portfolio;
import dev.assay.datasets.settings.Setting;
import dev.assay.harness.catalogue.Unit;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.Run;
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
  private final Mapping mapping;
  private final @Nullable ExposureFile exposures;
  private final @Nullable CashFlows flows;

  public BookSource(Setting capital) {
    this.capital = capital;
    exposures = capital.optional("exposures", ExposureFile::new).orElse(null);
    flows = capital.optional("cash-flows", CashFlows::new).orElse(null);
    mapping = Mapping.read(capital);
  }

  /** The keys of {@code capital} that it reads. */
  public static List<String> keys() {
    List<String> keys = new ArrayList<>(List.of("as-of", "unit", "exposures", "cash-flows"));
    keys.addAll(Mapping.keys());
    return keys;
  }

  /** What it reads from the suite's data. */
  public List<Need> needs() {
    return mapping.needs(false);
  }

  /** Whether the suite maps this item to a column. */
  public boolean maps(Item item) {
    return mapping.columns().containsKey(item);
  }

  /** Builds the book, and asks the census what is in it and what it lacks. */
  public WholeBook load(Run run, Census census) {
    Periods periods = run.portfolio().periods().orElse(null);
    AsOf asOf = AsOf.of(capital.get("as-of"), periods);
    Parts<Book> parts =
        exposures == null && flows == null
            ? plain(run.parts(), mapping, asOf.period())
            : Parts.of(List.of(joined(run, asOf.period(), census.out)));
    WholeBook whole = new WholeBook(parts, mapping, asOf, flows != null);
    count(whole, census);
    list(periods, asOf, census.out);
    Blanks.ask(whole, census);
    Cautions.onBook(whole, census);
    doubtUnit(census);
    return whole;
  }

  private static Parts<Book> plain(Parts<Run> parts, Mapping mapping, int period) {
    return parts.map(
        part -> new Book(part, Facilities.of(part.portfolio(), rows(part, period)), mapping, null));
  }

  private Book joined(Run run, int period, Recorder out) {
    Portfolio portfolio = run.portfolio();
    int[] rows = rows(run, period);
    refuseIfEmpty(rows.length);
    Facilities facilities =
        exposures == null
            ? Facilities.of(portfolio, rows)
            : exposures.join(portfolio, rows, mapping, out);
    double[] maturities =
        flows == null ? null : flows.maturities(portfolio, facilities, mapping, out);
    return new Book(run, facilities, mapping, maturities);
  }

  private static int[] rows(Run run, int period) {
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

  private void count(WholeBook whole, Census census) {
    Recorder out = census.out;
    census.count(
        (book, at) -> true,
        all -> {
          refuseIfEmpty(all.sum());
          out.put("book.exposures", Address.NONE, all.sum());
        });
    census.total(Item.EAD, sum -> out.put("book.drawn", Address.NONE, sum));
    if (whole.has(Item.UNDRAWN)) {
      census.total(Item.UNDRAWN, sum -> out.put("book.undrawn", Address.NONE, sum));
    }
    if (whole.has(Item.IN_DEFAULT)) {
      census.count(Book::inDefault, count -> out.put("book.in-default", Address.NONE, count.sum()));
    }
  }

  private void list(@Nullable Periods periods, AsOf asOf, Recorder out) {
    List<List<String>> lines = new ArrayList<>();
    if (periods != null) {
      lines.add(List.of("period of the book", periods.labels().get(asOf.period())));
    }
    String day = asOf.day() == null ? "no date: phase-ins are complete" : asOf.day().toString();
    lines.add(List.of("as-of", day));
    String unit = "EUR " + Unit.NUMBER.format(mapping.unit()).replaceFirst("\\.0$", "");
    lines.add(
        List.of("unit", capital.get("unit").isPresent() ? unit : "not given: taken as euros"));
    mapping.columns().forEach((item, source) -> lines.add(line(item.key(), source)));
    mapping.ratings().forEach(source -> lines.add(line("rating", source)));
    if (!maps(Item.CLASS)) {
      lines.add(List.of(Item.CLASS.key(), mapping.fixedClass().key()));
    }
    if (mapping.policy() != null) {
      lines.add(List.of("provisions, from each rating down", mapping.policy().spelt()));
    }
    out.listing("capital-book", Address.NONE, List.of("setting", "value"), lines);
  }

  private static List<String> line(String key, Mapping.Source source) {
    return List.of(key, source.expression().text() + (source.inExposures() ? " (exposures)" : ""));
  }

  private void doubtUnit(Census census) {
    if (maps(Item.SALES) && !capital.get("unit").isPresent()) {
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
