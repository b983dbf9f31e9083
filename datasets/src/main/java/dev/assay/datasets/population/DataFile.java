package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.Table;
import dev.assay.datasets.keys.FileKeys;
import dev.assay.datasets.read.DataReaders;
import dev.assay.datasets.read.request.Detection;
import dev.assay.datasets.read.request.ReadOptions;
import dev.assay.datasets.read.request.ReadResult;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.table.ColumnNames;
import dev.assay.datasets.table.DataFrame;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A file of rows in any format, with what is declared about how it is written. */
public final class DataFile {
  /** A file's rows, its hash, and what was detected in it. */
  public record Loaded(Table table, InputFile input, List<Detection> detections) {}

  private final Path path;
  private final String name;
  private final ReadOptions options;

  private DataFile(Path path, String name, ReadOptions options) {
    this.path = path;
    this.name = name;
    this.options = options;
  }

  /** A file about which everything is detected. */
  public static DataFile of(Path path) {
    return of(path, ReadOptions.none());
  }

  static DataFile of(Path path, ReadOptions options) {
    return new DataFile(path, String.valueOf(path.getFileName()), options);
  }

  /**
   * A path, or a mapping with {@code file} and the reader's options. A caller with keys of its own
   * in that mapping passes {@code setting.reserving(keys)}.
   */
  public static DataFile read(Setting setting) {
    if (!setting.isMapping()) {
      return named(setting, ReadOptions.none());
    }

    return named(setting.allow(FileKeys.FILE).get("file"), new ReadOptions(setting));
  }

  static DataFile named(Setting file, ReadOptions options) {
    Path path = file.path();
    return Path.of(file.text()).isAbsolute()
        ? of(path, options)
        : new DataFile(path, file.text(), options);
  }

  /** The same options for another file. */
  public DataFile at(Path other) {
    return of(other, options);
  }

  /** Loads the columns that these needs use, or every column if there are no needs. */
  public Loaded load(List<Need> needs) {
    List<Expression> expressions = needs.stream().map(Need::expression).toList();
    ReadResult reading = open(ColumnNames.wanted(expressions, Map.of()));
    DataFrame frame = DataFrame.of(List.of(reading.source()), Map.of());
    frame.check(expressions);
    return new Loaded(frame, new InputFile(name, reading.sha256()), reading.detections());
  }

  ReadResult open(Set<String> wanted) {
    return DataReaders.read(path, name, options, wanted);
  }
}
