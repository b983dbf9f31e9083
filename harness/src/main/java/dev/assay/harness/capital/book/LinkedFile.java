package dev.assay.harness.capital.book;

import dev.assay.catalogue.Unit;
import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.population.DataFile;
import dev.assay.datasets.settings.Keys;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.table.RowSelection;
import dev.assay.harness.quality.DetectionRecorder;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A further file, each of whose rows names the obligor or facility that it belongs to. */
final class LinkedFile {
  /**
   * The file's kept rows and what they belong to.
   *
   * @param owners for each row, the index of the name that it matches, or -1
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
  record Links(Table table, TextColumn ids, int[] owners) {
    int[] unmatched() {
      return RowSelection.where(owners.length, row -> owners[row] < 0);
    }

    /** "3 rows (the first at loans.csv line 4, "A17")", for some of the rows. */
    String describe(int[] rows) {
      return "%s %s%s, %s)"
          .formatted(
              Unit.COUNT.format(rows.length),
              rows.length == 1 ? "row (" : "rows (the first at ",
              table.place(rows[0]),
              InvalidRows.quote(String.valueOf(ids.text(rows[0]))));
    }
  }

  private final Setting setting;
  private final DataFile file;
  private final Expression id;
  private final @Nullable Expression keep;

  LinkedFile(Setting setting, Keys keys) {
    this.setting = setting;
    id = setting.get("id").expression();
    file = DataFile.read(setting.allow(keys).reserving(keys.names()));
    keep = setting.optional("keep", Setting::expression).orElse(null);
  }

  /** Loads the file and matches its identifiers with these names, which are distinct. */
  Links link(List<Need> ownNeeds, TextColumn names, Recorder out) {
    Table table = load(ownNeeds, out);
    TextColumn ids = table.labels(id);
    InvalidRows.refuse(
        table, id, ids::isMissing, row -> "the identifier is missing", "Fill it in.");
    Map<String, Integer> index = new HashMap<>();
    for (int at = 0; at < names.size(); at++) {
      index.put(names.text(at), at);
    }
    int[] byLevel = ids.levels().stream().mapToInt(name -> index.getOrDefault(name, -1)).toArray();
    int[] owners = new int[table.rows()];
    Arrays.setAll(owners, row -> byLevel[ids.code(row)]);
    if (Arrays.stream(owners).allMatch(owner -> owner < 0)) {
      throw setting
          .get("id")
          .error(
              "no row matches the book: the file has identifiers like %s, and the book like %s."
                      .formatted(example(ids), example(names))
                  + " Spell them alike, leading zeros included.");
    }
    return new Links(table, ids, owners);
  }

  private static String example(TextColumn names) {
    return InvalidRows.quote(String.valueOf(names.text(0)));
  }

  private Table load(List<Need> ownNeeds, Recorder out) {
    List<Need> needs = new ArrayList<>(ownNeeds);
    needs.add(Need.labels(id));
    if (keep != null) {
      needs.add(Need.flags(keep));
    }
    DataFile.Loaded loaded = file.load(needs);
    out.input(loaded.input());
    DetectionRecorder.record(loaded.detections(), out);
    Table table = loaded.table();
    if (keep != null) {
      double[] kept = table.flags(keep);
      table = table.select(RowSelection.where(kept.length, row -> kept[row] == 1));
      out.note(
          "capital-rows-left-out",
          Address.NONE,
          "Of the %s rows of %s, the condition %s keeps %s."
              .formatted(
                  Unit.COUNT.format(kept.length),
                  loaded.input().name(),
                  keep.text(),
                  Unit.COUNT.format(table.rows())));
    }
    if (table.rows() == 0) {
      throw setting.error("the file has no rows to use. Check it, and any keep.");
    }
    return table;
  }
}
