package dev.assay.datasets.population;

import dev.assay.datasets.Need;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.read.request.Detection;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rows that a suite keeps, with their outcomes, obligors, periods, segments and samples. */
public interface Portfolio {
  /**
   * Every kept row. A row whose outcome is not known is here too, though in no sample: it still
   * belongs to the capital book and can still be where an obligor migrates to.
   */
  Table table();

  /** Whether the suite defines an outcome. If not, every row's defaults are NaN. */
  boolean hasOutcomes();

  /** Counts and defaults of every row of the table. */
  Outcomes outcomes();

  /**
   * The samples, none empty. The first is the one that models are fitted on: {@code in-sample} or
   * {@code all}. Then come {@code out-of-sample} and {@code out-of-time}, where defined.
   */
  List<Sample> samples();

  /** The obligor of every row, none missing. */
  Optional<TextColumn> obligors();

  Optional<Periods> periods();

  /**
   * The codes of a sample's obligors; none if there are no {@link #obligors}. It must not be
   * changed.
   */
  BitSet obligorsOf(Sample sample);

  /**
   * For every row, the same obligor's row one horizon later, or -1. Empty unless the data has both
   * obligors and periods.
   */
  Optional<int[]> successors();

  List<Segmentation> segmentations();

  Waterfall waterfall();

  /** How many of the waterfall's rows were never data, such as a row of totals. */
  long rowsSkipped();

  List<InputFile> inputs();

  /** The seeds used, by the suite key that they belong to. */
  Map<String, Long> seeds();

  /** As {@link #successors}, but the obligor's next row however much later it is. */
  Optional<int[]> followers();

  /** Whether the row's obligor had defaulted before its period. */
  boolean afterDefault(int row);

  /**
   * Whether, in a history of events, the row's obligor did not default within the horizon and had
   * its rating withdrawn at the end of it.
   */
  boolean withdrawn(int row);

  /**
   * For each key of {@code data.exclude}, the rows with a known outcome that it flags, ascending.
   * They are in the table but in no sample. A row stands under the first of outdated, transferred
   * and process-deficiency that flags it, and under none if it is in default.
   */
  Map<String, int[]> exclusions();

  /** The rows in default at the start of their period. They are in the table but in no sample. */
  InDefault inDefault();

  /** The defaults that were taken out of the row's outcome as technical. */
  double technicalDefaults(int row);

  /** The known defaults of all rows read, whether or not they are in a sample. */
  DefaultEvents defaultEvents();

  /** The label of the waterfall's step that holds the row, unless it is in a sample. */
  Optional<String> reasonLeftOut(int row);

  /** What the models and analyses asked of the table. */
  List<Need> needs();

  /** How the files turned out to be written. */
  List<Detection> detections();

  /** What a reader should know about how the rows were prepared. */
  List<Remark> remarks();

  /** Whole sentences, under a stable name for their kind. */
  record Remark(String code, String text, boolean warning) {}
}
