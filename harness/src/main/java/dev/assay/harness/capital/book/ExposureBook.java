package dev.assay.harness.capital.book;

import dev.assay.datasets.Outcomes;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.population.Segmentation;
import dev.assay.datasets.table.RowSelection;
import dev.assay.datasets.target.Portfolio;
import dev.assay.harness.capital.rules.AgencyRating;
import dev.assay.harness.capital.rules.Collateral;
import dev.assay.harness.capital.rules.Exposure;
import dev.assay.harness.capital.rules.ExposureClass;
import dev.assay.harness.capital.rules.RatingTable;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.run.RunPart;
import dev.assay.models.prediction.Ratings;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The exposures at one date, or one part of them, in primitive columns. Immutable. */
@SuppressWarnings("EnumOrdinal") // Ordinals index a private array and are never stored.
public final class ExposureBook {
  /** The longest maturity that counts, taken where a maturity is missing. */
  static final double LONGEST_MATURITY = 5;

  private final Portfolio portfolio;
  private final Outcomes outcomes;
  private final Facilities facilities;
  private final ExposureMapping mapping;
  private final Ratings[] models;

  /** By model and exposure. */
  private final double[][] pds;

  private final int[][] grades;

  private final double[] @Nullable [] numbers = new double[ExposureField.values().length][];
  private final Map<ExposureField, TextColumn> labels = new EnumMap<>(ExposureField.class);
  private final @Nullable TextColumn classCodes;
  private final List<ExposureClass> classes;
  private final byte[] notches;
  private final double[] owed;
  private final boolean secured;
  private final boolean estimated;

  /**
   * Reads and checks every column.
   *
   * @param flowMaturities maturities worked out from cash flows, NaN where there are none
   */
  ExposureBook(
      RunPart<Portfolio, RatedModel> run,
      Facilities facilities,
      ExposureMapping mapping,
      double @Nullable [] flowMaturities) {
    this.portfolio = run.portfolio();
    this.outcomes = portfolio.outcomes();
    this.facilities = facilities;
    this.mapping = mapping;
    models = run.models().stream().map(RatedModel::ratings).toArray(Ratings[]::new);
    grades = new int[models.length][];
    pds = new double[models.length][];
    for (int model = 0; model < models.length; model++) {
      rate(model);
    }
    mapping.columns().forEach(this::read);
    classCodes = labels.get(ExposureField.CLASS);
    classes =
        classCodes == null
            ? List.of(mapping.fixedClass())
            : ExposureColumns.classes(
                facilities,
                Objects.requireNonNull(mapping.columns().get(ExposureField.CLASS)),
                classCodes);
    notches = ExposureColumns.ratings(facilities, mapping.ratings());
    secured = mapping.isSecured();
    if (flowMaturities != null) {
      double[] maturities = new double[size()];
      Arrays.setAll(
          maturities,
          at ->
              Double.isNaN(flowMaturities[at])
                  ? value(ExposureField.MATURITY, at)
                  : flowMaturities[at]);
      numbers[ExposureField.MATURITY.ordinal()] = maturities;
    }
    if (mapping.policy() != null) {
      numbers[ExposureField.PROVISIONS.ordinal()] = provisions(mapping.policy());
    }
    owed = has(ExposureField.SALES) ? owed() : new double[0];
    // The other estimates count only beside an own LGD.
    estimated = has(ExposureField.LGD) || has(ExposureField.STANDARDISED_WEIGHT);
    refuseRepeatedFacilities();
  }

  private void rate(int model) {
    Ratings ratings = models[model];
    int[] graded = RowSelection.pick(ratings.grades(), facilities.rows());
    double[] assigned = new double[graded.length];
    boolean priced = ratings.hasPds();
    for (int at = 0; at < graded.length; at++) {
      assigned[at] =
          priced && graded[at] != Ratings.UNSCORED ? ratings.assignedPd(row(at)) : Double.NaN;
      graded[at] = priced && Double.isNaN(assigned[at]) ? Ratings.UNSCORED : graded[at];
    }
    grades[model] = graded;
    pds[model] = assigned;
  }

  private void read(ExposureField item, ExposureMapping.Source source) {
    if (item.kind == ExposureField.Kind.LABEL) {
      labels.put(item, ExposureColumns.labels(facilities.tableOf(source), item, source));
    } else {
      numbers[item.ordinal()] = ExposureColumns.numbers(facilities.tableOf(source), item, source);
    }
  }

  private double[] provisions(RatingTable policy) {
    double[] provisions = new double[size()];
    Arrays.setAll(provisions, at -> value(ExposureField.EAD, at) * policy.valueOf(rating(at)));
    return provisions;
  }

  /**
   * What each exposure's obligor owes in all, in euros. As in CRR Article 501, mortgages are left
   * out unless there is nothing else.
   */
  private double[] owed() {
    TextColumn named = labels.get(ExposureField.OBLIGOR);
    IntUnaryOperator obligor = named != null ? named::code : this::obligorRow;
    int obligors = named != null ? named.levels().size() : obligorRows();
    double[] mortgages = new double[obligors];
    double[] others = new double[obligors];
    for (int at = 0; at < size(); at++) {
      double[] sums = kind(at) == ExposureClass.MORTGAGE ? mortgages : others;
      sums[obligor.applyAsInt(at)] +=
          value(ExposureField.EAD, at) * (named == null ? 1 : count(at));
    }
    double[] totals = new double[size()];
    for (int at = 0; at < size(); at++) {
      int own = obligor.applyAsInt(at);
      totals[at] = (others[own] > 0 ? others[own] : mortgages[own]) * mapping.unit();
    }
    return totals;
  }

  private void refuseRepeatedFacilities() {
    TextColumn ids = labels.get(ExposureField.FACILITY);
    if (ids != null) {
      int[] first = new int[ids.levels().size()];
      for (int at = size() - 1; at >= 0; at--) {
        first[ids.code(at)] = at;
      }
      InvalidRows.refuse(
          size(),
          at -> first[ids.code(at)] != at,
          at ->
              "%s: facility %s is already at %s"
                  .formatted(
                      place(at),
                      InvalidRows.quote(ids.levels().get(ids.code(at))),
                      place(first[ids.code(at)])),
          "Give each facility one row; if the file holds several dates, choose one with keep.");
    }
  }

  public int size() {
    return facilities.rows().length;
  }

  List<Segmentation> segmentations() {
    return portfolio.segmentations();
  }

  /** The grades of the model with this index among those fitted. */
  public List<String> gradeNames(int model) {
    return models[model].gradeNames();
  }

  /** The PD that a model assigns to an exposure, or NaN. */
  public double pd(int model, int exposure) {
    return pds[model][exposure];
  }

  /** Its grade, or {@link Ratings#UNSCORED}; a grade whose PD is not known counts as none. */
  public int grade(int model, int exposure) {
    return grades[model][exposure];
  }

  /** An index under {@link #obligorRows} that only exposures from one row of the data share. */
  public int obligorRow(int exposure) {
    return facilities.file() == null ? exposure : row(exposure);
  }

  public int obligorRows() {
    return facilities.file() == null ? size() : portfolio.table().rows();
  }

  /** The exposure's row in the portfolio's table, and so in a model's ratings. */
  int row(int exposure) {
    return facilities.rows()[exposure];
  }

  /** How many like exposures it stands for. */
  public double count(int exposure) {
    return outcomes.count(row(exposure));
  }

  /** Its file and line. */
  public String place(int exposure) {
    return facilities.place(exposure);
  }

  /** The name of its obligor, if the suite gives one. */
  public @Nullable String obligor(int exposure) {
    TextColumn named = labels.get(ExposureField.OBLIGOR);
    return named != null
        ? named.text(exposure)
        : portfolio.obligors().map(ids -> ids.text(row(exposure))).orElse(null);
  }

  /** Its own name, if the suite gives one. */
  public @Nullable String facility(int exposure) {
    TextColumn named = labels.get(ExposureField.FACILITY);
    return named == null ? null : named.text(exposure);
  }

  /** Whether the suite gives this number or flag. */
  private boolean has(ExposureField item) {
    return numbers[item.ordinal()] != null;
  }

  /** The value as the data gives it, or NaN. */
  double value(ExposureField item, int exposure) {
    double[] values = numbers[item.ordinal()];
    return values == null ? Double.NaN : values[exposure];
  }

  public boolean inDefault(int exposure) {
    return value(ExposureField.IN_DEFAULT, exposure) == 1;
  }

  boolean hasOwnLgd(int exposure) {
    return !Double.isNaN(value(ExposureField.LGD, exposure));
  }

  ExposureClass kind(int exposure) {
    return classes.get(classCodes == null ? 0 : classCodes.code(exposure));
  }

  AgencyRating rating(int exposure) {
    return AgencyRating.at(notches[exposure]);
  }

  double salesInEuros(int exposure) {
    return value(ExposureField.SALES, exposure) * mapping.unit();
  }

  /** The exposure, with each blank filled as {@link MissingExposureValues} describes. */
  public Exposure exposure(int at) {

    return new Exposure(
        new Exposure.Obligor(
            kind(at),
            rating(at),
            inDefault(at),
            salesInEuros(at),
            has(ExposureField.SALES) ? owed[at] : Double.NaN,
            value(ExposureField.LARGE_OR_UNREGULATED, at) != 0),
        value(ExposureField.EAD, at),
        amount(ExposureField.UNDRAWN, at),
        value(ExposureField.CANCELLABLE, at) == 1,
        value(ExposureField.ORIGINAL_MATURITY, at) <= 1,
        value(ExposureField.SUBORDINATED, at) == 1,
        value(ExposureField.TRANSACTOR, at) == 1,
        amount(ExposureField.PROVISIONS, at),
        collateral(at),
        estimated ? estimates(at) : Exposure.Estimates.NONE);
  }

  private Exposure.Estimates estimates(int at) {
    double maturity = value(ExposureField.MATURITY, at);
    return new Exposure.Estimates(
        value(ExposureField.LGD, at),
        Double.isNaN(maturity) && has(ExposureField.MATURITY) ? LONGEST_MATURITY : maturity,
        value(ExposureField.CONVERSION_FACTOR, at),
        value(ExposureField.BEST_ESTIMATE, at),
        value(ExposureField.STANDARDISED_WEIGHT, at));
  }

  Collateral collateral(int at) {
    return secured
        ? new Collateral(
            amount(ExposureField.COLLATERAL_FINANCIAL, at),
            amount(ExposureField.COLLATERAL_RECEIVABLES, at),
            amount(ExposureField.COLLATERAL_REAL_ESTATE, at),
            amount(ExposureField.COLLATERAL_OTHER, at))
        : Collateral.NONE;
  }

  double amount(ExposureField item, int exposure) {
    double value = value(item, exposure);
    return Double.isNaN(value) ? 0 : value;
  }
}
