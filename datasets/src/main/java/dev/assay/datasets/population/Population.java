package dev.assay.datasets.population;

import dev.assay.datasets.Need;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.read.request.Detection;
import dev.assay.datasets.table.RowSelection;
import dev.assay.foundation.Lazy;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * The rows that a suite keeps, with their obligors, periods, segments and samples. Each {@link
 * Target} may add what it knows of their outcomes in a subclass.
 */
public class Population {
  private final PreparedRows rows;
  private final Map<Sample, BitSet> sampled = new ConcurrentHashMap<>();
  private final Supplier<Optional<int[]>> successors;

  public Population(PreparedRows rows) {
    this.rows = rows;
    successors = new Lazy<>(() -> Optional.ofNullable(rows.kept.panel).map(Panel::next));
  }

  /** The observations that a row stands for: 1, unless the suite sets {@code data.count}. */
  public double count(int row) {
    return rows.kept.count(row);
  }

  /** The row's outcome as one number, or NaN if it is not known. */
  public double outcome(int row) {
    return rows.outcomes[row];
  }

  /**
   * Every kept row. A row whose outcome is not known is here too, though in no sample: it still
   * belongs to the capital book and can still be where an obligor migrates to.
   */
  public Table table() {
    return rows.kept.table;
  }

  /** Whether the suite defines an outcome. If not, every row's outcome is NaN. */
  public boolean hasOutcomes() {
    return rows.hasOutcomes;
  }

  /**
   * The samples, none empty. The first is the one that models are fitted on: {@code in-sample} or
   * {@code all}. Then come {@code out-of-sample} and {@code out-of-time}, where defined.
   */
  public List<Sample> samples() {
    return Collections.unmodifiableList(rows.samples);
  }

  /** The obligor of every row, none missing. */
  public Optional<TextColumn> obligors() {
    return rows.kept.obligors();
  }

  public Optional<Periods> periods() {
    return rows.kept.periods();
  }

  /**
   * The codes of a sample's obligors; none if there are no {@link #obligors}. It must not be
   * changed.
   */
  public BitSet obligorsOf(Sample sample) {
    return obligors()
        .map(ids -> sampled.computeIfAbsent(sample, key -> RowSelection.codes(ids, key.rows())))
        .orElseGet(BitSet::new);
  }

  /**
   * For every row, the same obligor's row one horizon later, or -1. Empty unless the data has both
   * obligors and periods.
   */
  public Optional<int[]> successors() {
    return successors.get();
  }

  /** As {@link #successors}, but the obligor's next row however much later it is. */
  public Optional<int[]> followers() {
    return rows.kept.followers();
  }

  public List<Segmentation> segmentations() {
    return rows.segmentations;
  }

  public Waterfall waterfall() {
    return rows.ledger.brief();
  }

  /** How many of the waterfall's rows were never data, such as a row of totals. */
  public long rowsSkipped() {
    return rows.skipped();
  }

  /**
   * Whether, in a history of events, the row's obligor did not default within the horizon and had
   * its rating withdrawn at the end of it.
   */
  public boolean withdrawn(int row) {
    return rows.cohorts != null && rows.cohorts.withdrawn(rows.filter.origin(row));
  }

  /**
   * For each key of {@code data.exclude}, the rows with a known outcome that it flags, ascending.
   * They are in the table but in no sample. A row stands under the first of outdated, transferred
   * and process-deficiency that flags it, and under none if it is in default.
   */
  public Map<String, int[]> exclusions() {
    return Collections.unmodifiableMap(rows.exclusions);
  }

  /** The label of the waterfall's step that holds the row, unless it is in a sample. */
  public Optional<String> reasonLeftOut(int row) {
    return Optional.ofNullable(RowAllocation.reason(rows.allocation.leftOut(), row));
  }

  public List<InputFile> inputs() {
    return List.copyOf(rows.inputs.files);
  }

  /** The seeds used, by the suite key that they belong to. */
  public Map<String, Long> seeds() {
    return Collections.unmodifiableMap(rows.seeds);
  }

  /** What the models and analyses asked of the table. */
  public List<Need> needs() {
    return rows.needs;
  }

  /** How the files turned out to be written. */
  public List<Detection> detections() {
    return List.copyOf(rows.inputs.detections);
  }

  /** What a reader should know about how the rows were prepared. */
  public List<Remark> remarks() {
    return List.copyOf(rows.inputs.remarks);
  }

  PreparedRows prepared() {
    return rows;
  }

  /** Whole sentences, under a stable name for their kind. */
  public record Remark(String code, String text, boolean warning) {}
}
