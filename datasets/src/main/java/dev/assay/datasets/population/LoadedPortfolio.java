package dev.assay.datasets.population;

import dev.assay.datasets.Need;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.read.request.Detection;
import dev.assay.datasets.table.DataFrame;
import dev.assay.datasets.table.RowSelection;
import dev.assay.datasets.table.RowSource;
import dev.assay.foundation.Lazy;
import dev.assay.foundation.parts.Parts;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives every row read its place: removed, left out for a reason, or in one sample. */
final class LoadedPortfolio implements Portfolio {
  private final DataSettings settings;
  private final PortfolioInputs inputs;
  private final List<Need> needs;
  private final @Nullable CohortBuilder cohorts;
  private final KeepFilter filter;
  private final KeptRows kept;
  private final RemovedRows removed;
  private final InDefault inDefault;

  /** As the data gives them. */
  private final Outcomes recorded;

  /** Without technical defaults. */
  private final Outcomes real;

  /** Those again, but unknown where they cannot be used. */
  private final Outcomes outcomes;

  private final RowAllocation allocation;

  private final BitSet afterDefault = new BitSet();
  private final Map<String, int[]> exclusions = new LinkedHashMap<>();
  private final Map<String, Long> seeds = new LinkedHashMap<>();
  private final List<Sample> samples = new ArrayList<>();
  private final Map<Sample, BitSet> sampled = new ConcurrentHashMap<>();
  private final List<Segmentation> segmentations;
  private final Waterfall ledger;
  private final Supplier<Optional<int[]>> successors;

  /**
   * Prepares the rows of the inputs.
   *
   * @param names if they are only a part of the data, the names of the whole
   * @param irregular with those, the samples of the whole that lose their overlapping rows
   * @param whole for the outline of data in parts, the sum of the parts' ledgers
   */
  LoadedPortfolio(
      DataSettings settings,
      PortfolioInputs inputs,
      List<SampleRule> declaredRules,
      List<Need> needs,
      @Nullable GlobalLabels names,
      @Nullable BitSet irregular,
      @Nullable Waterfall whole) {
    this.settings = settings;
    this.inputs = inputs;
    this.needs = List.copyOf(needs);
    List<SampleRule> rules = settings.applicable(declaredRules);
    if (rules.size() < declaredRules.size()) {
      inputs.remark(
          "samples-ignored",
          "The suite defines no outcome, so its samples are not used: all rows are one sample.");
    }
    cohorts =
        settings.history == null ? null : CohortBuilder.of(settings.history, settings, inputs);
    List<RowSource> sources = cohorts == null ? inputs.sources : List.of(cohorts.source());
    DataFrame.of(sources, settings.derive).check(settings.expressions(declaredRules, needs));
    filter = new KeepFilter(settings, sources, names == null ? null : names.periodsRead());
    kept = new KeptRows(settings, filter.table, names == null ? null : names.periodsKept());
    if (kept.periods != null) {
      kept.periods.report(settings.horizon, inputs);
      boolean declared = settings.data.get("date-order").isPresent();
      kept.periods
          .order()
          .ifPresent(order -> inputs.found("Dates", order.word(), "date-order", declared));
    }
    DataFrame table = kept.table;

    allocation = new RowAllocation(table.rows());
    double[] counts = settings.count == null ? null : OutcomeColumns.counts(table, settings.count);
    double[] given = given(counts);
    recorded = outcomes(counts, given);
    double[] defaults = withoutTechnical(given);
    real = outcomes(counts, defaults);
    inDefault = new InDefault(settings, table, table::flags);
    if (settings.outcome != null) {
      if (settings.absorbing || settings.observedUntil != null || cohorts != null) {
        defaults = defaults.clone();
      }
      allocation.leaveOut(Waterfall.IN_DEFAULT, inDefault.rows());
      leaveOutUnknown(defaults);
      exclude();
    }
    outcomes = outcomes(counts, defaults);
    allocate(rules, defaults);
    leaveOutOverlaps(
        irregular != null
            ? irregular
            : OverlappingRows.irregular(Parts.of(List.of(overlaps())), part -> part));
    removed = new RemovedRows(settings, filter);
    long skipped = rowsSkipped();
    ledger =
        whole != null
            ? whole
            : account(skipped + sources.stream().mapToLong(RowSource::rows).sum());
    if (names == null || whole != null) {
      EmptySamples.refuse(ledger, skipped, settings, rules);
    }
    segmentations =
        IntStream.range(0, settings.segments.size())
            .mapToObj(
                i ->
                    SegmentationBuilder.of(
                        kept.table,
                        settings.segments.get(i),
                        names == null ? null : names.segments().get(i)))
            .toList();
    Optional<Panel> panel = Optional.ofNullable(kept.panel);
    successors = new Lazy<>(() -> panel.map(Panel::next));
  }

  private static Outcomes outcomes(double @Nullable [] counts, double[] defaults) {
    return counts == null ? Outcomes.of(defaults) : Outcomes.ofCounts(counts, defaults);
  }

  /** The defaults as the data gives them. The array may be the table's own. */
  private double[] given(double @Nullable [] counts) {
    if (settings.outcome != null) {
      return OutcomeColumns.defaults(kept.table, settings.outcome, counts);
    }
    double[] unknown = new double[kept.table.rows()];
    Arrays.fill(unknown, Double.NaN);
    return unknown;
  }

  /** A technical default is no default, and its obligor stays in (ECB 2.3(c)). */
  private double[] withoutTechnical(double[] given) {
    if (settings.technical == null || settings.outcome == null) {
      return given;
    }
    double[] flags = kept.table.flags(settings.technical);
    double[] defaults = new double[given.length];
    Arrays.setAll(defaults, row -> flags[row] == 1 && given[row] > 0 ? 0 : given[row]);
    return defaults;
  }

  /** Leaves out the rows whose outcome cannot be used, and makes it unknown. */
  private void leaveOutUnknown(double[] defaults) {
    if (kept.panel != null && cohorts == null) {
      afterDefault.or(kept.panel.afterDefault(defaults));
    }
    if (settings.absorbing) {
      allocation.leaveOut("after the obligor's default", afterDefault::get);
      afterDefault.stream().forEach(row -> defaults[row] = Double.NaN);
    }
    LocalDate until = cohorts == null ? settings.observedUntil : cohorts.observedUntil();
    if (until != null && kept.periods != null) {
      IntPredicate unfinished = unfinished(kept.periods, until);
      allocation.leaveOut("horizon not ended", unfinished);
      Arrays.setAll(defaults, row -> unfinished.test(row) ? Double.NaN : defaults[row]);
    }
    allocation.leaveOutMissing(
        cohorts == null ? "outcome missing" : "rating withdrawn within the horizon", defaults);
  }

  private IntPredicate unfinished(PeriodTimeline periods, LocalDate until) {
    if (!periods.isCalendar()) {
      throw settings
          .data
          .get("observed-until")
          .error("the periods are not dates or years. Remove this key, and use data.keep.");
    }
    int[] open =
        RowSelection.where(
            periods.labels().size(),
            p -> settings.horizon.end(periods.lastDay(p).orElseThrow()).isAfter(until));
    if (open.length > 0) {
      String first = periods.labels().get(open[0]);
      inputs.remark(
          "unfinished-horizon",
          "Outcomes are known up to "
              + until
              + ", so the horizon of "
              + (open.length == 1
                  ? "cohort " + first
                  : "the " + open.length + " cohorts from " + first)
              + " has not ended. Those rows are in no sample."
              + (settings.observedUntil == null
                  ? " If defaults are known up to a later date, set data.observed-until."
                  : ""));
    }
    return row -> open.length > 0 && periods.of(row) >= open[0];
  }

  private void exclude() {
    settings.exclude.forEach(
        (reason, condition) -> {
          int[] rows = allocation.takeFlagged(kept.table.flags(condition));
          exclusions.put(reason, rows);
          allocation.leaveOut("excluded: " + reason, rows);
        });
  }

  private void allocate(List<SampleRule> rules, double[] defaults) {
    int source = 0;
    for (SampleRule rule : rules) {
      int file = rule.file() == null ? -1 : ++source;
      int[] rows =
          file < 0 ? take(rule, defaults) : allocation.take(row -> filter.source(row) == file);
      samples.add(0, new Sample(rule.name(), rows));
    }
    samples.add(0, new Sample(rules.isEmpty() ? Sample.ALL : Sample.IN_SAMPLE, allocation.free()));
  }

  /** The cohorts of a history are regular snapshots by construction. */
  OverlappingRows overlaps() {
    return new OverlappingRows(
        kept.panel == null || cohorts != null || !hasOutcomes() ? null : kept.panel.following(),
        kept.periods,
        List.copyOf(samples));
  }

  private void leaveOutOverlaps(BitSet irregular) {
    OverlappingRows overlaps = overlaps();
    BitSet all = new BitSet();
    for (int index : RowSelection.of(irregular)) {
      all.or(overlaps.overlapping(index));
      Sample sample = samples.get(index);
      int[] others = Arrays.stream(sample.rows()).filter(row -> !all.get(row)).toArray();
      samples.set(index, new Sample(sample.name(), others));
    }
    allocation.leaveOut(Waterfall.OVERLAP, RowSelection.of(all));
  }

  private Waterfall account(long read) {
    WaterfallBuilder steps = new WaterfallBuilder();
    inputs.skipped.forEach(step -> steps.add(step, Waterfall.Headcount.NONE));
    filter.removed.forEach((reason, rows) -> steps.add(reason, false, rows, removed.outcomes));
    allocation.leftOut().forEach((reason, rows) -> steps.add(reason, false, rows, recorded));
    for (Sample sample : settings.technical == null ? List.<Sample>of() : samples) {
      long technical =
          (long) Arrays.stream(sample.rows()).mapToDouble(this::technicalDefaults).sum();
      steps.add(
          new Waterfall.Step(Waterfall.TECHNICAL, 0, false), new Waterfall.Headcount(0, technical));
    }
    samples.forEach(sample -> steps.add(sample.name(), true, sample.rows(), outcomes));
    return steps.build(read);
  }

  /** The waterfall with every step, even those that took no row. */
  Waterfall ledger() {
    return ledger;
  }

  private int[] take(SampleRule rule, double[] defaults) {
    StratifiedDraw draw = rule.draw();
    if (draw != null) {
      seeds.put("samples." + rule.name(), draw.seed());
      if (kept.obligors == null) {
        inputs.remark(
            "drawn-by-position",
            "Without data.id, the "
                + rule.name()
                + " rows are drawn by their places in the file, so the same rows in another order give another sample. Set data.id to draw by obligor.");
      }
      return allocation.take(draw.rows(allocation.free(), kept.obligors, defaults));
    }
    double[] flags = kept.table.flags(Objects.requireNonNull(rule.condition()));
    allocation.leaveOutMissing("the condition of " + rule.name() + " has a missing value", flags);
    return allocation.takeFlagged(flags);
  }

  @Override
  public Table table() {
    return kept.table;
  }

  @Override
  public boolean hasOutcomes() {
    return settings.outcome != null;
  }

  @Override
  public Outcomes outcomes() {
    return outcomes;
  }

  @Override
  public List<Sample> samples() {
    return Collections.unmodifiableList(samples);
  }

  @Override
  public Optional<TextColumn> obligors() {
    return Optional.ofNullable(kept.obligors);
  }

  @Override
  public BitSet obligorsOf(Sample sample) {
    TextColumn ids = kept.obligors;
    return ids == null
        ? new BitSet()
        : sampled.computeIfAbsent(sample, key -> RowSelection.codes(ids, key.rows()));
  }

  @Override
  public Optional<Periods> periods() {
    return Optional.ofNullable(kept.periods);
  }

  @Override
  public Optional<int[]> successors() {
    return successors.get();
  }

  @Override
  public Optional<int[]> followers() {
    return Optional.ofNullable(kept.panel).map(Panel::following);
  }

  @Override
  public boolean afterDefault(int row) {
    return afterDefault.get(row);
  }

  @Override
  public boolean withdrawn(int row) {
    return cohorts != null && cohorts.withdrawn(filter.origin(row));
  }

  @Override
  public Map<String, int[]> exclusions() {
    return Collections.unmodifiableMap(exclusions);
  }

  @Override
  public InDefault inDefault() {
    return inDefault;
  }

  @Override
  public double technicalDefaults(int row) {
    return recorded.defaults(row) > 0 ? recorded.defaults(row) - real.defaults(row) : 0;
  }

  @Override
  public DefaultEvents defaultEvents() {
    int[] rows =
        RowSelection.where(
            real.rows(),
            row ->
                real.defaults(row) > 0
                    && !inDefault.has(row)
                    && !(settings.absorbing && afterDefault.get(row)));
    return new DefaultEvents(rows, real, kept.obligors, kept.periods, removed.defaultEvents());
  }

  @Override
  public Optional<String> reasonLeftOut(int row) {
    return Optional.ofNullable(RowAllocation.reason(allocation.leftOut(), row));
  }

  @Override
  public List<Segmentation> segmentations() {
    return segmentations;
  }

  @Override
  public Waterfall waterfall() {
    return ledger.brief();
  }

  @Override
  public long rowsSkipped() {
    return inputs.skipped.stream().mapToLong(Waterfall.Step::rows).sum();
  }

  @Override
  public List<InputFile> inputs() {
    return List.copyOf(inputs.files);
  }

  @Override
  public Map<String, Long> seeds() {
    return Collections.unmodifiableMap(seeds);
  }

  @Override
  public List<Need> needs() {
    return needs;
  }

  @Override
  public List<Detection> detections() {
    return List.copyOf(inputs.detections);
  }

  @Override
  public List<Remark> remarks() {
    return List.copyOf(inputs.remarks);
  }
}
