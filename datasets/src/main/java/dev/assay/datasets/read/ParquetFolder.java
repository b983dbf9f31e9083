package dev.assay.datasets.read;

import dev.assay.datasets.read.request.ReadRequest;
import dev.assay.foundation.Sha256;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The parts of a partitioned Parquet data set, as Hive, Spark and Arrow lay them out. */
final class ParquetFolder {
  private ParquetFolder() {}

  /** Every part, in a fixed order. Markers and checksums, such as _SUCCESS, are not parts. */
  static List<Path> files(Path folder, ReadRequest request) throws IOException {
    if (Files.isDirectory(folder.resolve("_delta_log"))) {
      throw request.error(
          "it is a Delta table, whose files include deleted rows. Export it as plain Parquet.");
    }
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      files =
          all.filter(Files::isRegularFile)
              .filter(
                  file -> pathSegments(folder, file).stream().noneMatch(ParquetFolder::isHidden))
              .sorted(Comparator.comparing(file -> name(folder, file)))
              .toList();
    }
    if (files.isEmpty()) {
      throw request.error(
          "it is a folder with no Parquet files. Give the path of a file, or of a Parquet data set.");
    }
    return files;
  }

  private static boolean isHidden(String step) {
    return step.startsWith(".") || (step.startsWith("_") && !step.contains("="));
  }

  /** The hash of what {@code sha256sum} prints for the parts. */
  static String sha256(Path folder, ReadRequest request) throws IOException {
    MessageDigest digest = Sha256.start();
    for (Path file : files(folder, request)) {
      digest.update(
          (Sha256.of(file) + "  " + name(folder, file) + "\n").getBytes(StandardCharsets.UTF_8));
    }
    return Sha256.finish(digest);
  }

  /** The values that the folders above a part give to its rows. */
  static Map<String, String> partition(Path folder, Path file) {
    Map<String, String> values = new LinkedHashMap<>();
    List<String> steps = pathSegments(folder, file);
    for (String step : steps.subList(0, steps.size() - 1)) {
      int equals = step.indexOf('=');
      if (equals > 0) {
        String value = unescape(step.substring(equals + 1));
        values.put(
            unescape(step.substring(0, equals)),
            value.equals("__HIVE_DEFAULT_PARTITION__") ? "" : value);
      }
    }
    return values;
  }

  private static String unescape(String text) {
    String escaped = text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
    return URLDecoder.decode(escaped, StandardCharsets.UTF_8);
  }

  private static String name(Path folder, Path file) {
    return String.join("/", pathSegments(folder, file));
  }

  private static List<String> pathSegments(Path folder, Path file) {
    List<String> steps = new ArrayList<>();
    folder.relativize(file).forEach(step -> steps.add(step.toString()));
    return steps;
  }
}
