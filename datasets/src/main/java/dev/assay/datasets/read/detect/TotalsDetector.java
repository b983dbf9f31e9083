package dev.assay.datasets.read.detect;

import dev.assay.datasets.InputException;
import dev.assay.datasets.cells.RawCells;
import dev.assay.datasets.cells.SummableColumn;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.read.request.ReadRequest;
import dev.assay.datasets.table.ColumnNames;
import dev.assay.foundation.Parallel;
import dev.assay.foundation.Plurals;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells totals from data, wherever they stand. A row is left out only on proof. Short of that, the
 * run stops and asks, or keeps the row and warns.
 */
public final class TotalsDetector {
  /** Up to this many rows, every cell is searched for a label; in more, those of the last rows. */
  public static final int SEARCHED = 10_000;

  public static final int LAST_ROWS = 4;

  /** Subtotals, their totals and a grand total may all have one label. */
  private static final int MOST_LEVELS = 3;

  /** Sums in a table of counts: the chances below which rows go, stop the run, or are warned of. */
  private static final double PROVED = 1e-4;

  private static final double LIKELY = 5e-4;
  private static final double POSSIBLE = 0.02;

  /** What the label of a total takes off the chance that a row which adds up is data. */
  private static final double LABELLED = 1e-4;

  private final CellGrid grid;
  private final ReadRequest request;
  private final Map<Integer, SummableColumn> columns = new TreeMap<>();
  private final Map<Integer, List<TotalLabel>> labels;

  /** The rows that are still taken for data. */
  private final BitSet data;

  /** Each column's summary of the data, made when that had {@code summarisedRows} rows. */
  private final Map<SummableColumn, SummableColumn.Summary> summaries = new LinkedHashMap<>();

  private int summarisedRows = -1;

  /**
   * All that added up at some stage, since the removal of some totals weakens the case of others.
   */
  private final List<CountSums.Candidates> sums = new ArrayList<>();

  private final BitSet doubted = new BitSet();

  TotalsDetector(CellGrid grid, ReadRequest request, BitSet data) {
    this.grid = grid;
    this.request = request;
    this.data = (BitSet) data.clone();
    labels = withoutCategories(grid.labels());
    @Nullable SummableColumn[] amounts = new SummableColumn[grid.names().size()];
    Parallel.each(amounts.length, i -> amounts[i] = amounts(i));
    for (int i = 0; i < amounts.length; i++) {
      SummableColumn column = amounts[i];
      if (column != null) {
        columns.put(i, column);
      }
    }
  }

  private @Nullable SummableColumn amounts(int column) {
    RawCells cells = grid.cells(column);
    return cells == null ? null : new SummableColumn(cells, grid.options(column));
  }

  /** "Average" in several rows of a column is a mark, such as that for a firm's management. */
  private static Map<Integer, List<TotalLabel>> withoutCategories(
      Map<Integer, List<TotalLabel>> found) {
    Map<String, Integer> uses = new HashMap<>();
    found.values().forEach(row -> row.forEach(label -> uses.merge(label.level(), 1, Integer::sum)));
    found
        .values()
        .forEach(
            row ->
                row.removeIf(
                    label ->
                        label.kind() == TotalLabel.Kind.MEAN
                            && uses.getOrDefault(label.level(), 0) > 1));
    found.values().removeIf(List::isEmpty);
    return found;
  }

  /** The rows that are proved to be totals. The other methods then pass over them. */
  BitSet proved() {
    BitSet before = (BitSet) data.clone();
    for (BitSet next = nextProved(); next != null; next = nextProved()) {
      data.andNot(next);
    }
    before.andNot(data);
    return before;
  }

  private @Nullable BitSet nextProved() {
    for (BitSet level : levels()) {
      if (level.cardinality() > 1 && mayBeFiltered(level.nextSetBit(0))) {
        // The suite may well choose the subtotals, and leave out their parts.
        continue;
      }
      int most = level.cardinality() == 1 ? 1 : MOST_LEVELS;
      for (BitSet body : List.of(unlabelled(), without(level))) {
        for (int times = 1; times <= most && body.cardinality() >= level.cardinality(); times++) {
          if (evidence(level, body, times).proves(kind(level))) {
            return level;
          }
        }
      }
    }
    for (BitSet row : rowsEqualToRest()) {
      TotalEvidence evidence = evidence(row, without(row), 1);
      if (evidence.proves(kind(row)) || evidence.proves(null)) {
        return row;
      }
    }
    return provedSums();
  }

  private @Nullable BitSet provedSums() {
    if (request.options.counts.isEmpty() || grid.rows() > SEARCHED) {
      return null;
    }
    BitSet proved = new BitSet();
    for (CountSums.Candidates found :
        CountSums.in(new CountTable(grid, request.options, columns, data))) {
      BitSet rows = found.rows();
      boolean labelled =
          rows.stream().allMatch(labels::containsKey) && kind(rows) != TotalLabel.Kind.MEAN;
      // The suite may choose the subtotals by any column, and leave out their parts.
      boolean free =
          labelled ? !mayBeFiltered(rows.nextSetBit(0)) : request.options.filtered.isEmpty();
      if (free && found.complete() && found.chance() * (labelled ? LABELLED : 1) < PROVED) {
        proved.or(rows);
      } else if (found.chance() < POSSIBLE) {
        sums.add(found);
      }
    }
    return proved.isEmpty() ? null : proved;
  }

  /** Refuses, or warns of, what may be a total among the rows that are left. */
  void reportSuspects() {
    reportByLabelAndPosition();
    BitSet likely = new BitSet();
    BitSet possible = new BitSet();
    for (CountSums.Candidates found : sums) {
      // Among many true subtotals, one other row may add up by chance.
      BitSet left = (BitSet) found.rows().clone();
      left.and(data);
      boolean most = 2 * left.cardinality() > found.rows().cardinality();
      (found.chance() < LIKELY && most ? likely : possible).or(left);
    }
    possible.or(likely);
    possible.andNot(doubted);
    if (!possible.isEmpty()) {
      refuseOrWarn(
          likely.isEmpty() ? possible : likely,
          "holds the exact sums of other rows, as a subtotal does",
          !likely.isEmpty());
    }
  }

  private void reportByLabelAndPosition() {
    BitSet subtotals = SubtotalDetector.among(data, summaries());
    if (!subtotals.isEmpty()) {
      refuseOrWarn(subtotals, "holds the sums of the rows just above it", true);
      return;
    }
    BitSet pair = sumAndMean();
    if (!pair.isEmpty()) {
      refuseOrWarn(pair, "holds sums or means of those above", true);
      return;
    }
    List<BitSet> suspects = new ArrayList<>(levels());
    rowsEqualToRest().stream().filter(row -> !suspects.contains(row)).forEach(suspects::add);
    BitSet last = only(Math.max(0, data.length() - 1));
    if (!suspects.contains(last) && grid.rows() <= SEARCHED) {
      suspects.add(last);
    }
    for (BitSet rows : suspects) {
      TotalLabel label = label(rows);
      BitSet body = label == null || unlabelled().isEmpty() ? without(rows) : unlabelled();
      TotalEvidence evidence = evidence(rows, body, 1);
      boolean likely = evidence.isLikely(kind(rows));
      if (likely || (!body.isEmpty() && evidence.isPossible(kind(rows)))) {
        refuseOrWarn(
            rows,
            label == null
                ? "holds sums or means of the others, but is not labelled as a total"
                : "is labelled "
                    + InvalidRows.quote(label.text())
                    + ", but its figures do not prove that it sums up the others",
            likely);
      }
    }
  }

  /** The last two rows, if one holds sums and one means, each hiding the other. */
  private BitSet sumAndMean() {
    int last = data.length() - 1;
    int before = data.previousSetBit(last - 1);
    BitSet pair = new BitSet();
    if (before > 1 && grid.rows() <= SEARCHED) {
      pair.set(before);
      pair.set(last);
      TotalEvidence one = evidence(only(before), without(pair), 1);
      TotalEvidence other = evidence(only(last), without(pair), 1);
      if (!one.isSumBeside(other) && !other.isSumBeside(one)) {
        pair.clear();
      }
    }
    return pair;
  }

  /** Whether a row that is not among the data looks just like those that are. */
  boolean isOrdinary(int row) {
    return !labels.containsKey(row) && evidence(only(row), data, 1).isOrdinary();
  }

  private void refuseOrWarn(BitSet rows, String problem, boolean likely) {
    doubted.or(rows);
    int first = rows.nextSetBit(0);
    int more = rows.cardinality() - 1;
    int declared = Objects.requireNonNullElse(request.options.footerRows, 0);
    String found =
        grid.place(first)
            + ": this row "
            + problem
            + (more == 0 ? "." : ". The same goes for " + Plurals.of(more, "other row") + ".");
    String remedy =
        (first + more == grid.rows() - declared - 1
                ? " If that is not data, set data.footer-rows to " + (declared + more + 1) + "."
                : " If such rows are not data, delete them from the file.")
            + (declared > 0
                ? ""
                : " If all rows are data, or data.keep removes those that are not, set"
                    + " data.footer-rows to 0.");
    if (likely && declared == 0 && !mayBeFiltered(first)) {
      throw new InputException(found + remedy);
    }
    request.warn("Totals", found + " It is read as data." + remedy, "footer-rows");
  }

  /** Whether data.keep reads a column in which the row has a word or a gap. */
  boolean mayBeFiltered(int row) {
    return columns.entrySet().stream()
        .anyMatch(
            column ->
                request.options.filtered.contains(
                        ColumnNames.loose(grid.names().get(column.getKey())))
                    && Double.isNaN(column.getValue().value(row)));
  }

  /** The labelled rows, parted by what their labels are and where they stand. */
  private Collection<BitSet> levels() {
    Map<String, BitSet> levels = new TreeMap<>();
    labels.forEach(
        (row, own) -> {
          if (data.get(row)) {
            String level = own.stream().map(TotalLabel::level).collect(Collectors.joining("|"));
            levels.computeIfAbsent(level, key -> new BitSet()).set(row);
          }
        });
    return levels.values();
  }

  /** Each row that holds half of some column's sum, and so equals the sum of the rest. */
  private List<BitSet> rowsEqualToRest() {
    return summaries().values().stream()
        .filter(all -> all.terms() > 2 && TotalEvidence.isSum(all.most(), all.sum() - all.most()))
        .map(SummableColumn.Summary::largest)
        .distinct()
        .map(TotalsDetector::only)
        .toList();
  }

  private Map<SummableColumn, SummableColumn.Summary> summaries() {
    if (summarisedRows != data.cardinality()) {
      List<SummableColumn> all = List.copyOf(columns.values());
      SummableColumn.Summary[] each = new SummableColumn.Summary[all.size()];
      Parallel.each(each.length, i -> each[i] = all.get(i).summarise(data));
      IntStream.range(0, each.length).forEach(i -> summaries.put(all.get(i), each[i]));
      summarisedRows = data.cardinality();
    }
    return summaries;
  }

  private TotalEvidence evidence(BitSet suspects, BitSet body, int times) {
    BitSet labelled = new BitSet();
    labels
        .getOrDefault(suspects.nextSetBit(0), List.of())
        .forEach(own -> labelled.set(own.column()));
    return new TotalEvidence(columns, suspects, body, times, labelled);
  }

  /** The plainest label of the first of these rows. */
  private @Nullable TotalLabel label(BitSet rows) {
    return labels.getOrDefault(rows.nextSetBit(0), List.of()).stream()
        .min(Comparator.comparing(TotalLabel::kind))
        .orElse(null);
  }

  private TotalLabel.@Nullable Kind kind(BitSet rows) {
    TotalLabel label = label(rows);
    return label == null ? null : label.kind();
  }

  private BitSet unlabelled() {
    BitSet rest = (BitSet) data.clone();
    labels.keySet().forEach(rest::clear);
    return rest;
  }

  private BitSet without(BitSet rows) {
    BitSet rest = (BitSet) data.clone();
    rest.andNot(rows);
    return rest;
  }

  private static BitSet only(int row) {
    BitSet rows = new BitSet();
    rows.set(row);
    return rows;
  }
}
