package dev.assay.datasets.cells;

import dev.assay.datasets.Decimals;
import dev.assay.datasets.InputException;
import dev.assay.datasets.Offenders;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.table.Field;
import dev.assay.datasets.table.Flags;
import dev.assay.datasets.table.Levels;
import dev.assay.datasets.table.Once;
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
  private static final Pattern NOUGHT =
      Pattern.compile("(?i)\\p{Sc}? *[\\p{Pd}\u2212]+ *[\\p{Sc}%]?|nil|none|zero");

  private final String name;
  private final Cells cells;
  private final ColumnOptions options;
  private final IntFunction<String> places;
  private final SortedSet<String> missingSpellings;
  private final List<String> zeroSpellings;
  private final Survey survey;
  private final Habits habits;
  private final Supplier<double[]> numbers = new Once<>(this::readNumbers);
  private final Supplier<TextColumn> labels = new Once<>(this::readLabels);

  /** Takes the cells over. */
  public WrittenField(String name, Cells cells, ColumnOptions options, IntFunction<String> places) {
    this(name, cells, options, places, null);
  }

  /** As above, for cells that are a part of a column with the habits {@code whole}. */
  public WrittenField(
      String name,
      Cells cells,
      ColumnOptions options,
      IntFunction<String> places,
      @Nullable Habits whole) {
    this.name = name;
    this.cells = cells;
    this.options = options;
    this.places = places;
    this.zeroSpellings = writeZeros(cells, options);
    Shapes shapes = Shapes.of(cells);
    boolean complete = shapes.allNumerals() && options.missingValues().isEmpty();
    this.missingSpellings = complete ? new TreeSet<>() : MissingValues.clear(cells, options);
    this.survey = complete ? new Survey(cells, shapes) : new Survey(cells);
    this.habits = whole == null ? survey.habits() : whole;
  }

  /** Writes 0 for each text that is declared to mean it, and returns those met. */
  private static List<String> writeZeros(Cells cells, ColumnOptions options) {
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

  public Habits habits() {
    return habits;
  }

  @Override
  public Kind kind() {
    return options.text() ? Kind.TEXT : habits.kind();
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
  public Dates.@Nullable Order dateOrder() {
    if (options.dateOrder() != null || habits.dayLead() == 0) {
      return options.dateOrder();
    }
    return habits.dayLead() > 0 ? Dates.Order.DAY_FIRST : Dates.Order.MONTH_FIRST;
  }

  /** How the column departs from plain numbers and names, in words. */
  public List<String> conventions() {
    List<String> found = new ArrayList<>();
    Mark mark = mark();
    if (kind() == Kind.NUMBERS && mark != null) {
      if ((habits.marked() || habits.ambiguous()) && mark == Mark.COMMA) {
        found.add("decimal comma");
      }
      int row = survey.firstAmbiguous();
      if (row >= 0 && !habits.marked()) {
        found.add(cells.spelling(row) + " is " + Decimals.exact(survey.value(row, mark)));
      }
      if (habits.percent()) {
        found.add("percentages, divided by 100");
      }
      if (!habits.currency().isEmpty()) {
        found.add("amounts in " + habits.currency());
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
  private @Nullable Mark mark() {
    Mark known = options.decimal() != null ? options.decimal() : habits.evidentMark();
    return known != null
        ? known
        : survey.firstAmbiguous() < 0 ? Mark.POINT : options.likelyDecimal();
  }

  private double[] readNumbers() {
    if (habits.isFlags()) {
      return Flags.read(this, this::where, Flags.DECLARE);
    }
    if (habits.words() > 0) {
      refuse(
          row ->
              Double.isNaN(survey.value(row, Mark.POINT))
                  && Double.isNaN(survey.value(row, Mark.COMMA)),
          "is not a number",
          remedyForWords());
    }
    Mark mark = mark();
    if (mark == null) {
      throw ambiguous(survey.firstAmbiguous());
    }
    if (survey.isAsParsed(mark) && !habits.percent()) {
      return cells.values;
    }
    double[] values = new double[cells.size()];
    Arrays.setAll(values, row -> survey.value(row, mark));
    refuseMixtures(values, mark);
    return values;
  }

  private String remedyForWords() {
    List<String> noughts =
        habits.someWords().stream()
            .filter(NOUGHT.asMatchPredicate())
            .map(Offenders::quote)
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
        + (kind() == Kind.MIXED && !habits.anyFraction()
            ? " If the column holds categories, set data.columns: {" + key + ": {type: text}}."
            : "")
        + " A row with a missing outcome or PD is not tested.";
  }

  private void refuseMixtures(double[] values, Mark mark) {
    refuse(
        row -> Double.isNaN(values[row]),
        "is not a number with a decimal " + mark.word(),
        options.decimal() == null
            ? "The rest of the column has that mark. Write the whole column one way."
            : "Correct it, or change the setting \"decimal\".");
    if (habits.percent()) {
      refuse(
          row -> !survey.isPercentage(row) && values[row] != 0,
          "has no percent sign, though others in the column do",
          "Write the whole column one way.");
    }
    if (survey.hasCurrencyOtherThan(habits.currency())) {
      refuse(
          this::isForeign,
          "is not in " + habits.currency() + ", as earlier amounts are",
          "Convert the column to one currency.");
    }
  }

  private boolean isForeign(int row) {
    Numeral amount = Numeral.parse(cells.spelling(row));
    return amount != null
        && !amount.currency().isEmpty()
        && !amount.currency().equals(habits.currency());
  }

  private InputException ambiguous(int row) {
    return new InputException(
        where(row)
            + ": "
            + Offenders.quote(cells.spelling(row))
            + " could be "
            + Decimals.exact(survey.value(row, Mark.POINT))
            + " or "
            + Decimals.exact(survey.value(row, Mark.COMMA))
            + ", and nothing in the file settles it. Set data.decimal to point for the first, or"
            + " comma for the second.");
  }

  private void refuse(IntPredicate bad, String problem, String remedy) {
    Offenders.refuse(
        cells.size(),
        row -> cells.shapes[row] != Cells.EMPTY && bad.test(row),
        row -> where(row) + ": " + Offenders.quote(cells.spelling(row)) + " " + problem,
        remedy);
  }

  private String where(int row) {
    return places.apply(row) + ", column " + name;
  }

  /** Whole numbers lose a fraction of zeros, which pandas adds to any column that has a gap. */
  private TextColumn readLabels() {
    boolean whole =
        !options.text() && habits.words() == 0 && !habits.anyFraction() && !habits.ambiguous();
    byte[] shapes = whole && habits.marked() ? cells.shapes.clone() : cells.shapes;
    for (int row = 0; shapes != cells.shapes && row < shapes.length; row++) {
      shapes[row] = shapes[row] > Cells.TEXT ? Cells.EXACT : shapes[row];
    }
    return Levels.of(
        cells.values,
        shapes,
        row ->
            shapes[row] == Cells.EXACT ? Decimals.exact(cells.values[row]) : cells.spelling(row));
  }
}
