package dev.assay.datasets.read;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.population.DataFile;
import dev.assay.datasets.settings.Setting;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a file called "data" the way that a suite would. */
final class Loads {
  private Loads() {}

  /** The options are YAML, such as "decimal: comma". */
  static DataFile.Loaded file(Path folder, String options, String... columns) {
    Setting setting = Setting.parse("{file: data, " + options + "}", "suite.yaml", folder);
    return DataFile.read(setting)
        .load(Arrays.stream(columns).map(Expression::of).map(Need::column).toList());
  }

  static DataFile.Loaded bytes(Path folder, byte[] content, String options, String... columns) {
    try {
      Files.write(folder.resolve("data"), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file(folder, options, columns);
  }

  static Table text(Path folder, String content, String options, String... columns) {
    return bytes(folder, content.getBytes(StandardCharsets.UTF_8), options, columns).table();
  }

  static double[] numbers(Table table, String column) {
    return table.numbers(Expression.of(column));
  }

  static List<String> labels(Table table, String column) {
    TextColumn labels = table.labels(Expression.of(column));
    return IntStream.range(0, labels.size()).mapToObj(labels::text).toList();
  }

  static List<String> found(DataFile.Loaded loaded) {
    return loaded.detections().stream()
        .map(found -> found.subject() + ": " + found.found())
        .toList();
  }
}
