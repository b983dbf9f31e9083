package dev.assay.datasets.population;

import dev.assay.datasets.Need;
import dev.assay.datasets.table.RowSelection;
import dev.assay.foundation.parts.Parts;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives every row read its place: removed, left out for a reason, or in one sample. */
public final class PreparedRows {
  private final DataSettings settings;
  final PopulationInputs inputs;
  final List<Need> needs;
  final @Nullable CohortBuilder cohorts;
  final KeepFilter filter;
  final KeptRows kept;
  final boolean hasOutcomes;
  double[] outcomes = {};
  final RowAllocation allocation;
  final Map<String, int[]> exclusions = new LinkedHashMap<>();
  final Map<String, Long> seeds = new LinkedHashMap<>();
  final List<Sample> samples = new ArrayList<>();
  List<Segmentation> segmentations = List.of();

  /** The waterfall with every step, even those that took no row. */
  Waterfall ledger = new Waterfall(0, List.of());

  /**
   * Prepares the rows of the inputs.
   *
   * @param names if they are only a part of the data, the names of the whole
   * @param irregular with those, the samples of the whole that lose their overlapping rows
   * @param whole for the outline of data in parts, the sum of the parts' ledgers
   */
  static <P extends Population> P load(
      DataSettings settings,
      Target<P> target,
      PopulationInputs inputs,
      List<SampleRule> declaredRules,
      List<Need> needs,
      @Nullable GlobalLabels names,
      @Nullable BitSet irregular,
      @Nullable Waterfall whole) {
    List<SampleRule> rules = SampleRule.applicable(declaredRules, target);
    if (rules.size() < declaredRules.size()) {
      inputs.remark(
          "samples-ignored",
          "The suite defines no outcome, so its samples are not used: all rows are one sample.");
    }
    KeptRows kept =
        KeptRows.read(settings, inputs, settings.expressions(target, declaredRules, needs), names);
    RemovedRows removed = new RemovedRows(settings, kept.filter);
    TargetRows<P> outcomes = target.read(kept, removed);
    PreparedRows rows = new PreparedRows(settings, inputs, needs, kept, target.isDefined());
    rows.allocate(rules, outcomes, irregular);
    rows.ledger = whole != null ? whole : rows.account(outcomes, removed);
    if (names == null || whole != null) {
      EmptySamples.refuse(rows.ledger, rows.skipped(), settings, rules, target);
    }
    rows.segment(names);
    return outcomes.join(rows);
  }

  private PreparedRows(
      DataSettings settings,
      PopulationInputs inputs,
      List<Need> needs,
      KeptRows kept,
      boolean hasOutcomes) {
    this.settings = settings;
    this.inputs = inputs;
    this.needs = List.copyOf(needs);
    this.kept = kept;
    this.hasOutcomes = hasOutcomes;
    cohorts = kept.cohorts;
    filter = kept.filter;
    allocation = new RowAllocation(kept.table.rows());
  }

  private void allocate(List<SampleRule> rules, TargetRows<?> target, @Nullable BitSet irregular) {
    if (hasOutcomes) {
      target.ineligible().forEach(allocation::leaveOut);
      leaveOutUnknown(target);
      exclude();
    }
    outcomes = target.values();
    drawSamples(rules, target.events());
    leaveOutOverlaps(
        irregular != null
            ? irregular
            : OverlappingRows.irregular(Parts.of(List.of(overlaps())), part -> part));
  }

  private void segment(@Nullable GlobalLabels names) {
    segmentations =
        IntStream.range(0, settings.segments.size())
            .mapToObj(
                i ->
                    SegmentationBuilder.of(
                        kept.table,
                        settings.segments.get(i),
                        names == null ? null : names.segments().get(i)))
            .toList();
  }

  /** Leaves out the rows whose outcome cannot be used, and makes it unknown. */
  private void leaveOutUnknown(TargetRows<?> target) {
    LocalDate until = cohorts == null ? settings.observedUntil : cohorts.observedUntil();
    if (until != null && kept.periods != null) {
      IntPredicate unfinished = unfinished(kept.periods, until);
      allocation.leaveOut("horizon not ended", unfinished);
      target.forget(unfinished);
    }
    allocation.leaveOutMissing(
        cohorts == null ? "outcome missing" : "rating withdrawn within the horizon",
        target.values());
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

  private void drawSamples(List<SampleRule> rules, IntToDoubleFunction events) {
    int source = 0;
    for (SampleRule rule : rules) {
      int file = rule.file() == null ? -1 : ++source;
      int[] rows =
          file < 0 ? take(rule, events) : allocation.take(row -> filter.source(row) == file);
      samples.add(0, new Sample(rule.name(), rows));
    }
    samples.add(0, new Sample(rules.isEmpty() ? Sample.ALL : Sample.IN_SAMPLE, allocation.free()));
  }

  /** The cohorts of a history are regular snapshots by construction. */
  OverlappingRows overlaps() {
    return new OverlappingRows(
        kept.panel == null || cohorts != null || !hasOutcomes ? null : kept.panel.following(),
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

  private Waterfall account(TargetRows<?> target, RemovedRows removed) {
    WaterfallBuilder steps = new WaterfallBuilder();
    inputs.skipped.forEach(step -> steps.add(step, Waterfall.Headcount.NONE));
    IntToDoubleFunction lost = target.removedEvents();
    filter.removed.forEach((reason, rows) -> steps.add(reason, false, rows, removed::count, lost));
    allocation
        .leftOut()
        .forEach(
            (reason, rows) -> steps.add(reason, false, rows, kept::count, target.recordedEvents()));
    target
        .disregardedEvents(samples)
        .forEach(
            (reason, events) ->
                steps.add(
                    new Waterfall.Step(reason, 0, false), new Waterfall.Headcount(0, events)));
    samples.forEach(
        sample -> steps.add(sample.name(), true, sample.rows(), kept::count, target.events()));
    return steps.build(skipped() + filter.rowsRead());
  }

  /** The rows of the files that were never data. */
  long skipped() {
    return inputs.skipped.stream().mapToLong(Waterfall.Step::rows).sum();
  }

  private int[] take(SampleRule rule, IntToDoubleFunction events) {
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
      return allocation.take(draw.rows(allocation.free(), kept.obligors, events));
    }
    double[] flags = kept.table.flags(Objects.requireNonNull(rule.condition()));
    allocation.leaveOutMissing("the condition of " + rule.name() + " has a missing value", flags);
    return allocation.takeFlagged(flags);
  }
}
