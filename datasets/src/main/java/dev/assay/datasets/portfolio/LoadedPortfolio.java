package dev.assay.datasets.portfolio;

import dev.assay.datasets.Need;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.read.Detection;
import dev.assay.datasets.table.Frame;
import dev.assay.datasets.table.Once;
import dev.assay.datasets.table.Rows;
import dev.assay.datasets.table.Source;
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
  private final Inputs inputs;
  private final List<Need> needs;
  private final @Nullable Cohorts cohorts;
  private final Filter filter;
  private final KeptRows kept;
  private final Outcomes outcomes;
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
   * @param whole for the outline of data in parts, the sum of the parts' ledgers
   */
  LoadedPortfolio(
      DataSettings settings,
      Inputs inputs,
      List<SampleRule> declaredRules,
      List<Need> needs,
      @Nullable WholeNames names,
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
    cohorts = settings.history == null ? null : Cohorts.of(settings.history, settings, inputs);
    List<Source> sources = cohorts == null ? inputs.sources : List.of(cohorts.source());
    Frame.of(sources, settings.derive).check(settings.expressions(declaredRules, needs));
    filter = new Filter(settings, sources, names == null ? null : names.periodsRead());
    kept = new KeptRows(settings, filter.table, names == null ? null : names.periodsKept());
    if (kept.periods != null) {
      boolean declared = settings.data.get("date-order").isPresent();
      kept.periods
          .order()
          .ifPresent(order -> inputs.found("Dates", order.word(), "date-order", declared));
    }
    int rows = kept.table.rows();
    double[] counts =
        settings.count == null ? null : OutcomeColumns.counts(kept.table, settings.count);
    double[] defaults;
    Allocation allocation = new Allocation(rows);
    if (settings.outcome == null) {
      defaults = new double[rows];
      Arrays.fill(defaults, Double.NaN);
    } else {
      defaults = OutcomeColumns.defaults(kept.table, settings.outcome, counts);
      // The array may be the table's own.
      defaults =
          settings.absorbing || settings.observedUntil != null || cohorts != null
              ? defaults.clone()
              : defaults;
      leaveOutUnknown(allocation, defaults);
      exclude(allocation, defaults);
    }
    outcomes = counts == null ? Outcomes.of(defaults) : Outcomes.ofCounts(counts, defaults);
    allocate(allocation, rules, defaults);
    List<Waterfall.Step> steps = new ArrayList<>(filter.removed);
    steps.addAll(allocation.leftOut());
    samples.forEach(
        sample -> steps.add(new Waterfall.Step(sample.name(), sample.rows().length, true)));
    ledger =
        whole != null
            ? whole
            : new Waterfall(sources.stream().mapToLong(Source::rows).sum(), List.copyOf(steps));
    if (names == null || whole != null) {
      EmptySamples.refuse(ledger, settings, rules);
    }
    segmentations =
        IntStream.range(0, settings.segments.size())
            .mapToObj(
                i ->
                    Segments.of(
                        kept.table,
                        settings.segments.get(i),
                        names == null ? null : names.segments().get(i)))
            .toList();
    Optional<Panel> panel = Optional.ofNullable(kept.panel);
    successors = new Once<>(() -> panel.map(Panel::next));
  }

  /** Leaves out the rows whose outcome cannot be used, and makes it unknown. */
  private void leaveOutUnknown(Allocation allocation, double[] defaults) {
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

  private IntPredicate unfinished(Timeline periods, LocalDate until) {
    if (!periods.isCalendar()) {
      throw settings
          .data
          .get("observed-until")
          .error("the periods are not dates or years. Remove this key, and use data.keep.");
    }
    int[] open =
        Rows.where(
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

  private void exclude(Allocation allocation, double[] defaults) {
    settings.exclude.forEach(
        (reason, condition) -> {
          double[] flags = kept.table.flags(condition);
          IntPredicate flagged = row -> flags[row] == 1 && !Double.isNaN(defaults[row]);
          exclusions.put(reason, Rows.where(flags.length, flagged));
          allocation.leaveOut("excluded: " + reason, flagged);
        });
  }

  private void allocate(Allocation allocation, List<SampleRule> rules, double[] defaults) {
    int source = 0;
    for (SampleRule rule : rules) {
      int file = rule.file() == null ? -1 : ++source;
      int[] rows =
          file < 0
              ? take(rule, allocation, defaults)
              : allocation.take(row -> filter.source(row) == file);
      samples.add(0, new Sample(rule.name(), rows));
    }
    samples.add(0, new Sample(rules.isEmpty() ? Sample.ALL : Sample.IN_SAMPLE, allocation.free()));
  }

  /** The waterfall with every step, even those that took no row. */
  Waterfall ledger() {
    return ledger;
  }

  private int[] take(SampleRule rule, Allocation allocation, double[] defaults) {
    Draw draw = rule.draw();
    if (draw != null) {
      seeds.put("samples." + rule.name(), draw.seed());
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
        : sampled.computeIfAbsent(sample, key -> Rows.codes(ids, key.rows()));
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
  public List<Segmentation> segmentations() {
    return segmentations;
  }

  @Override
  public Waterfall waterfall() {
    return ledger.brief();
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
