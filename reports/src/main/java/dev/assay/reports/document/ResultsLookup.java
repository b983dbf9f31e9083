package dev.assay.reports.document;

import dev.assay.catalogue.FreeFormListing;
import dev.assay.catalogue.ListingType;
import dev.assay.catalogue.Metric;
import dev.assay.catalogue.Unit;
import dev.assay.harness.gate.Judgements;
import dev.assay.harness.results.Address;
import dev.assay.harness.results.Check;
import dev.assay.harness.results.Coordinate;
import dev.assay.harness.results.Curve;
import dev.assay.harness.results.Finding;
import dev.assay.harness.results.Listing;
import dev.assay.harness.results.Measure;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.harness.results.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fetches from results what sections show. Nothing here fails on a measure that is absent. */
public final class ResultsLookup {

  private static final String COUNT = "Number of ";

  private final Results results;
  private final Judgements judgements;

  /** By the name of the metric. */
  private final Map<String, Map<Address, List<Check>>> checks = new HashMap<>();

  private final Map<Metric, Map<Coordinate, Map<Address, List<String>>>> families = new HashMap<>();

  private ResultsLookup(Results results) {
    this.results = results;
    this.judgements = new Judgements(results);
    for (Check check : results.checks()) {
      // A check without limits stands for an expired waiver, and marks no figure.
      if (!check.rule().limits().isEmpty()) {
        checks
            .computeIfAbsent(check.metric(), key -> new HashMap<>())
            .computeIfAbsent(check.address(), key -> new ArrayList<>())
            .add(check);
      }
    }
  }

  public static ResultsLookup of(Results results) {
    return new ResultsLookup(results);
  }

  public Results results() {
    return results;
  }

  public Judgements judgements() {
    return judgements;
  }

  public String champion() {
    return results.outline().champion();
  }

  /** The models that were fitted, the champion first. */
  public List<String> models() {
    return results.outline().models().stream()
        .filter(model -> model.failure() == null)
        .map(Outline.Model::name)
        .sorted(Comparator.comparing(name -> !name.equals(champion())))
        .toList();
  }

  /** The samples, the development sample first. */
  public List<String> samples() {
    return results.outline().samples();
  }

  /** The hardest test: out-of-time if there is one, or else the last sample. */
  public String mainSample() {
    List<String> samples = samples();
    return samples.contains("out-of-time") || samples.isEmpty()
        ? "out-of-time"
        : samples.get(samples.size() - 1);
  }

  /** A model's grades, safest first. */
  public List<String> grades(String model) {
    return results.outline().models().stream()
        .filter(each -> each.name().equals(model))
        .flatMap(each -> each.grades().stream())
        .toList();
  }

  /**
   * Fills a part for each fitted model. The first is a sub-section and the others are folded; of
   * those, the ones that a rule judges are printed.
   */
  public void eachModel(Section section, BiConsumer<Section, String> fill) {
    List<String> models = models();
    if (models.isEmpty()) {
      return;
    }
    String first = models.get(0);
    fill.accept(
        results.outline().models().size() == 1 ? section : section.sub("Model " + first), first);
    Section others = section.sub("Other models");
    for (String model : models.subList(1, models.size())) {
      String title = "Model " + model;
      fill.accept(isJudged(model) ? others.detail(title) : others.aside(title), model);
    }
  }

  private boolean isJudged(String model) {
    return checks.values().stream()
        .flatMap(byAddress -> byAddress.keySet().stream())
        .anyMatch(at -> model.equals(at.get(Coordinate.MODEL)));
  }

  public List<Measure> measures(Metric metric) {
    return results.measures(metric.name());
  }

  /** Whether a p-value is small, by the limits that apply to it. */
  public boolean isSignificant(Metric pValue, Address at) {
    return judgements.isSignificant(pValue, at);
  }

  /** The significance level for a p-value that has no check of its own. */
  public double level(Metric pValue) {
    return judgements.level(pValue);
  }

  /** Whether the run measured this metric anywhere. */
  public boolean has(Metric metric) {
    return !measures(metric).isEmpty();
  }

  /** Whether the run measured this metric here, even if its value is undefined. */
  public boolean has(Metric metric, Address at) {
    return results.measure(metric.name(), at).isPresent();
  }

  /** The number for a chart; NaN, which charts leave out, if it is absent or undefined. */
  public double number(Metric metric, Address at) {
    return results
        .measure(metric.name(), at)
        .map(Measure::value)
        .filter(Value::isDefined)
        .map(Value::number)
        .orElse(Double.NaN);
  }

  /** {@link #number} at each of these values of one more coordinate. */
  public double[] numbers(Metric metric, Address at, Coordinate along, List<String> values) {
    return values.stream().mapToDouble(value -> number(metric, at.with(along, value))).toArray();
  }

  /** The figure for a sentence: "0.889", or "n/a". */
  public String text(Metric metric, Address at) {
    return has(metric, at) ? cell(metric, at).text() : Cell.UNDEFINED;
  }

  /** The measure, marked with the worst status of its checks; blank if it is absent. */
  public Cell cell(Metric metric, Address at) {
    return results
        .measure(metric.name(), at)
        .map(measure -> cell(metric, measure.value(), checks(metric, at)))
        .orElse(Cell.BLANK);
  }

  /** A value, with enough digits to tell it from the limits of these checks. */
  public static Cell cell(Metric metric, Value value, List<Check> checks) {
    Unit unit = metric.unit();
    int more = 0;
    while (!checks.isEmpty()
        && more < 6
        && value.isDefined()
        && looksLikeLimit(value.number(), unit, more, checks)) {
      more++;
    }
    return Cell.of(new Cell.Quantity(value, unit, metric), more).marked(worst(checks));
  }

  private static boolean looksLikeLimit(double value, Unit unit, int more, List<Check> checks) {
    return checks.stream()
        .filter(check -> check.rule().change() == null)
        .flatMap(check -> check.rule().limits().stream())
        .anyMatch(
            limit ->
                limit.isBreachedBy(value)
                    && unit.format(value, more).equals(unit.format(limit.bound(), more)));
  }

  /** The checks on exactly this measure. */
  public List<Check> checks(Metric metric, Address at) {
    return checks.getOrDefault(metric.name(), Map.of()).getOrDefault(at, List.of());
  }

  /** The worst status of these checks, or null if there are none. */
  public static @Nullable Status worst(List<Check> checks) {
    return checks.isEmpty()
        ? null
        : checks.stream().map(Check::status).min(StatusMarks.WORST_FIRST).orElse(null);
  }

  /** The values of one more coordinate at which a metric was measured, in the order made. */
  public List<String> values(Coordinate along, Metric metric, Address at) {
    return families
        .computeIfAbsent(metric, key -> new EnumMap<>(Coordinate.class))
        .computeIfAbsent(along, key -> family(metric, along))
        .getOrDefault(at, List.of());
  }

  private Map<Address, List<String>> family(Metric metric, Coordinate along) {
    Map<Address, List<String>> values = new LinkedHashMap<>();
    for (Measure measure : measures(metric)) {
      String value = measure.address().get(along);
      if (value != null) {
        Address rest = measure.address().with(along, null);
        values.computeIfAbsent(rest, key -> new ArrayList<>()).add(value);
      }
    }
    return values;
  }

  /** A row for each metric and a column for each sample. */
  public ReportTable bySample(String title, Address at, Metric... metrics) {
    return bySample(title, at, MetricColumn.columns(metrics));
  }

  public ReportTable bySample(String title, Address at, MetricColumn... metrics) {
    return across(title, Coordinate.SAMPLE, samples(), at, metrics);
  }

  /** A row for each metric and a column for each of these values of a coordinate. */
  public ReportTable across(
      String title, Coordinate along, List<String> values, Address at, MetricColumn... metrics) {
    List<String> columns = new ArrayList<>(List.of("Measure"));
    columns.addAll(values);
    ReportTable table = ReportTable.of(title, columns);
    for (MetricColumn metric : metrics) {
      List<Cell> cells =
          values.stream().map(value -> cell(metric.metric(), at.with(along, value))).toList();
      if (!cells.stream().allMatch(Cell::isBlank)) {
        table.row(metric.heading(), cells);
      }
    }
    return table;
  }

  /** A row for each grade of the address's model, then the whole; a column for each metric. */
  public ReportTable byGrade(String title, Address at, MetricColumn... metrics) {
    List<String> grades = grades(Objects.requireNonNull(at.get(Coordinate.MODEL), "model"));
    ReportTable table = rows(title, "Grade", grades, at::grade, metrics);
    List<Cell> whole = cells(at, metrics);
    return table.isEmpty() || whole.stream().allMatch(Cell::isBlank)
        ? table
        : table.total("All", whole);
  }

  /** A row for each fitted model and a column for each metric. */
  public ReportTable byModel(String title, Address at, MetricColumn... metrics) {
    return rows(title, "Model", models(), model -> at.with(Coordinate.MODEL, model), metrics);
  }

  /** A row for each value of a coordinate at which any metric was measured. */
  public ReportTable by(String title, Coordinate along, Address at, MetricColumn... metrics) {
    List<String> values =
        Arrays.stream(metrics)
            .flatMap(metric -> values(along, metric.metric(), at).stream())
            .distinct()
            .toList();
    return rows(title, Words.capital(along.key()), values, value -> at.with(along, value), metrics);
  }

  /** A row for each label at whose address anything was measured; a column for each metric. */
  public ReportTable rows(
      String title,
      String corner,
      List<String> labels,
      Function<String, Address> address,
      MetricColumn... metrics) {
    List<String> columns = new ArrayList<>(List.of(corner));
    for (MetricColumn metric : metrics) {
      String heading = metric.heading();
      columns.add(
          Words.capital(heading.startsWith(COUNT) ? heading.substring(COUNT.length()) : heading));
    }
    ReportTable table = ReportTable.of(title, columns);
    for (String label : labels) {
      List<Cell> cells = cells(address.apply(label), metrics);
      if (!cells.stream().allMatch(Cell::isBlank)) {
        table.row(label, cells);
      }
    }
    return table;
  }

  /** The cell of each metric at one address. */
  public List<Cell> cells(Address at, Metric... metrics) {
    return Arrays.stream(metrics).map(metric -> cell(metric, at)).toList();
  }

  public List<Cell> cells(Address at, MetricColumn... columns) {
    return Arrays.stream(columns).map(column -> cell(column.metric(), at)).toList();
  }

  /** The points of a curve; none if it is absent. */
  public List<Curve.Point> curve(String name, Address at) {
    return results.evidence().curves().stream()
        .filter(curve -> curve.name().equals(name) && curve.address().equals(at))
        .map(Curve::points)
        .findFirst()
        .orElse(List.of());
  }

  /** A listing as a table, which is empty if the listing is absent. */
  public ReportTable listing(String title, ListingType<?> type, Address at) {
    return whole(title, type.name(), at);
  }

  public ReportTable listing(String title, FreeFormListing type, Address at) {
    return whole(title, type.name(), at);
  }

  private ReportTable whole(String title, String name, Address at) {
    return stored(name)
        .filter(listing -> listing.address().equals(at))
        .map(listing -> ReportTable.of(title, listing))
        .findFirst()
        .orElseGet(() -> ReportTable.of(title));
  }

  /** The rows of the listings of one type at exactly this address. */
  public <R extends Record> List<R> listed(ListingType<R> type, Address at) {
    return stored(type.name())
        .filter(listing -> listing.address().equals(at))
        .flatMap(listing -> listing.rows().stream())
        .map(type::row)
        .toList();
  }

  public List<Listing> listings(ListingType<?> type) {
    return stored(type.name()).toList();
  }

  private Stream<Listing> stored(String name) {
    return results.evidence().listings().stream().filter(listing -> listing.name().equals(name));
  }

  /**
   * The findings with one of these codes, or with any if none is given, at or within an address.
   */
  public List<Finding> findings(Address within, String... codes) {
    List<String> wanted = Arrays.asList(codes);
    return results.findings().stream()
        .filter(finding -> wanted.isEmpty() || wanted.contains(finding.code()))
        .filter(finding -> isWithin(finding.address(), within))
        .toList();
  }

  /** Whether an address has all the coordinates of a wider one. */
  public static boolean isWithin(Address address, Address wider) {
    return wider.coordinates().entrySet().stream()
        .allMatch(entry -> entry.getValue().equals(address.get(entry.getKey())));
  }
}
