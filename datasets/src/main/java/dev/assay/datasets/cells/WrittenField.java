package dev.assay.datasets.cells;

import dev.assay.datasets.InputException;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.table.BooleanReader;
import dev.assay.datasets.table.DateColumn;
import dev.assay.datasets.table.DistinctValues;
import dev.assay.datasets.table.Field;
import dev.assay.foundation.Decimals;
import dev.assay.foundation.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A column of a file, read by one convention from top to bottom. */
public final class WrittenField implements Field {
  /** How tables write "none": a dash, perhaps with a currency sign as in accounts, or a word. */
  private static final Pattern ZERO_SPELLING =
      Pattern.compile("(?i)\\p{Sc}? *[\\p{Pd}\u2212]+ *[\\p{Sc}%]?|nil|none|zero");

  private final String name;
  private final RawCells cells;
  private final ColumnOptions options;
  private final IntFunction<String> places;
  private final SortedSet<String> missingSpellings;
  private final List<String> zeroSpellings;
  private final ColumnScan scan;
  private final ColumnFormatStats formatStats;
  private final Supplier<double[]> numbers = new Lazy<>(this::readNumbers);
  private final Supplier<TextColumn> labels = new Lazy<>(this::readLabels);

  /** Takes the cells over. */
  public WrittenField(
      String name, RawCells cells, ColumnOptions options, IntFunction<String> places) {
    this(name, cells, options, places, null);
  }

  /** As above, for cells that are a part of a column whose statistics are {@code whole}. */
  public WrittenField(
      String name,
      RawCells cells,
      ColumnOptions options,
      IntFunction<String> places,
      @Nullable ColumnFormatStats whole) {
    this.name = name;
    this.cells = cells;
    this.options = options;
    this.places = places;
    this.zeroSpellings = writeZeros(cells, options);
    CellKinds shapes = CellKinds.of(cells);
    boolean complete = shapes.allNumerals() && options.missingValues().isEmpty();
    this.missingSpellings = complete ? new TreeSet<>() : MissingValues.clear(cells, options);
    this.scan = complete ? new ColumnScan(cells, shapes) : new ColumnScan(cells);
    this.formatStats = whole == null ? scan.formatStats() : whole;
  }

  /** Writes 0 for each text that is declared to mean it, and returns those met. */
  private static List<String> writeZeros(RawCells cells, ColumnOptions options) {
    List<String> met = new ArrayList<>();
    for (String zero : options.zeroValues()) {
      BitSet rows = cells.rowsOf(zero.strip());
      rows.stream().forEach(row -> cells.number(row, 0));
      if (!rows.isEmpty()) {
        met.add(zero.strip());
      }
    }
    return met;
  }

  public ColumnFormatStats formatStats() {
    return formatStats;
  }

  @Override
  public Kind kind() {
    return options.text() ? Kind.TEXT : formatStats.kind();
  }

  @Override
  public double[] numbers() {
    return numbers.get();
  }

  @Override
  public TextColumn labels() {
    return labels.get();
  }

  @Override
  public DateColumn.@Nullable Order dateOrder() {
    if (options.dateOrder() != null || formatStats.netDayFirstVotes() == 0) {
      return options.dateOrder();
    }
    return formatStats.netDayFirstVotes() > 0
        ? DateColumn.Order.DAY_FIRST
        : DateColumn.Order.MONTH_FIRST;
  }

  /** How the column departs from plain numbers and names, in words. */
  public List<String> conventions() {
    List<String> found = new ArrayList<>();
    DecimalMark mark = mark();
    if (kind() == Kind.NUMBERS && mark != null) {
      if ((formatStats.marked() || formatStats.ambiguous()) && mark == DecimalMark.COMMA) {
        found.add("decimal comma");
      }
      int row = scan.firstAmbiguous();
      if (row >= 0 && !formatStats.marked()) {
        found.add(cells.spelling(row) + " is " + Decimals.exact(scan.value(row, mark)));
      }
      if (formatStats.percent()) {
        found.add("percentages, divided by 100");
      }
      if (!formatStats.currency().isEmpty()) {
        found.add("amounts in " + formatStats.currency());
      }
    }
    if (!zeroSpellings.isEmpty()) {
      found.add("0 written as " + String.join(" ", zeroSpellings));
    }
    if (!missingSpellings.isEmpty()) {
      found.add("missing written as " + String.join(" ", missingSpellings));
    }
    return found;
  }

  /** Null if the values depend on the mark and nothing says which it is. */
  private @Nullable DecimalMark mark() {
    DecimalMark known = options.decimal() != null ? options.decimal() : formatStats.evidentMark();
    return known != null
        ? known
        : scan.firstAmbiguous() < 0 ? DecimalMark.POINT : options.likelyDecimal();
  }

  private double[] readNumbers() {
    if (formatStats.isFlags()) {
      return BooleanReader.read(this, this::where, BooleanReader.DECLARE);
    }
    if (formatStats.words() > 0) {
      refuse(
          row ->
              Double.isNaN(scan.value(row, DecimalMark.POINT))
                  && Double.isNaN(scan.value(row, DecimalMark.COMMA)),
          "is not a number",
          remedyForWords());
    }
    DecimalMark mark = mark();
    if (mark == null) {
      throw ambiguous(scan.firstAmbiguous());
    }
    if (scan.isAsParsed(mark) && !formatStats.percent()) {
      return cells.values;
    }
    double[] values = new double[cells.size()];
    Arrays.setAll(values, row -> scan.value(row, mark));
    refuseMixtures(values, mark);
    return values;
  }

  private String remedyForWords() {
    List<String> noughts =
        formatStats.sampleWords().stream()
            .filter(ZERO_SPELLING.asMatchPredicate())
            .map(InvalidRows::quote)
            .toList();
    String key =
        name.matches("[\\p{L}_][\\p{L}\\d_ ]*") ? name : "'" + name.replace("'", "''") + "'";
    if (!noughts.isEmpty()) {
      return "If it means 0, as it usually does in a table of counts or amounts, write 0 or set"
          + " data.columns: {"
          + key
          + ": {zero-values: "
          + noughts
          + "}}. Only if the value is unknown, list it under data.missing-values: a row with an"
          + " unknown outcome or PD is not tested.";
    }
    return "Correct it, or list it under data.missing-values."
        + (kind() == Kind.MIXED && !formatStats.anyFraction()
            ? " If the column holds categories, set data.columns: {" + key + ": {type: text}}."
            : "")
        + " A row with a missing outcome or PD is not tested.";
  }

  private void refuseMixtures(double[] values, DecimalMark mark) {
    refuse(
        row -> Double.isNaN(values[row]),
        "is not a number with a decimal " + mark.word(),
        options.decimal() == null
            ? "The rest of the column has that mark. Write the whole column one way."
            : "Correct it, or change the setting \"decimal\".");
    if (formatStats.percent()) {
      refuse(
          row -> !scan.isPercentage(row) && values[row] != 0,
          "has no percent sign, though others in the column do",
          "Write the whole column one way.");
    }
    if (scan.hasCurrencyOtherThan(formatStats.currency())) {
      refuse(
          this::isForeign,
          "is not in " + formatStats.currency() + ", as earlier amounts are",
          "Convert the column to one currency.");
    }
  }

  private boolean isForeign(int row) {
    Numeral amount = Numeral.parse(cells.spelling(row));
    return amount != null
        && !amount.currency().isEmpty()
        && !amount.currency().equals(formatStats.currency());
  }

  private InputException ambiguous(int row) {
    return new InputException(
        where(row)
            + ": "
            + InvalidRows.quote(cells.spelling(row))
            + " could be "
            + Decimals.exact(scan.value(row, DecimalMark.POINT))
            + " or "
            + Decimals.exact(scan.value(row, DecimalMark.COMMA))
            + ", and nothing in the file settles it. Set data.decimal to point for the first, or"
            + " comma for the second.");
  }

  private void refuse(IntPredicate bad, String problem, String remedy) {
    InvalidRows.refuse(
        cells.size(),
        row -> cells.shapes[row] != RawCells.EMPTY && bad.test(row),
        row -> where(row) + ": " + InvalidRows.quote(cells.spelling(row)) + " " + problem,
        remedy);
  }

  private String where(int row) {
    return places.apply(row) + ", column " + name;
  }

  /** Whole numbers lose a fraction of zeros, which pandas adds to any column that has a gap. */
  private TextColumn readLabels() {
    boolean whole =
        !options.text()
            && formatStats.words() == 0
            && !formatStats.anyFraction()
            && !formatStats.ambiguous();
    byte[] shapes = whole && formatStats.marked() ? cells.shapes.clone() : cells.shapes;
    for (int row = 0; shapes != cells.shapes && row < shapes.length; row++) {
      shapes[row] = shapes[row] > RawCells.TEXT ? RawCells.EXACT : shapes[row];
    }
    return DistinctValues.of(
        cells.values,
        shapes,
        row ->
            shapes[row] == RawCells.EXACT
                ? Decimals.exact(cells.values[row])
                : cells.spelling(row));
  }
}
