package dev.assay.datasets.read;

import dev.assay.datasets.InputException;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.read.detect.TotalLabel;
import dev.assay.datasets.read.request.ReadRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.IntStream;
import org.duckdb.DuckDBDriver;

/** Reads a Parquet file, or a folder of them partitioned as year=2024/, through DuckDB. */
final class ParquetReader {
  private static final String FROM = " FROM read_parquet(?, hive_partitioning = false)";

  private ParquetReader() {}

  static ExtractedCells read(Path path, ReadRequest request) throws IOException {
    List<Path> files = Files.isDirectory(path) ? ParquetFolder.files(path, request) : List.of(path);
    Properties settings = new Properties();
    settings.setProperty("autoinstall_known_extensions", "false");
    settings.setProperty("autoload_known_extensions", "false");
    settings.setProperty("temp_directory", "");
    settings.setProperty("jdbc_stream_results", "true");
    Path current = files.get(0);
    try (Connection database = new DuckDBDriver().connect("jdbc:duckdb:", settings)) {
      List<String> names = new ArrayList<>(names(database, current));
      ParquetFolder.partition(path, current).keySet().stream()
          .filter(key -> !names.contains(key))
          .forEach(names::add);
      ExtractedCells extract = new ExtractedCells(request, names, "row", 0);
      for (Path file : files) {
        current = file;
        int before = extract.rows;
        append(database, file, ParquetFolder.partition(path, file), names, extract, request);
        if (extract.isSearched()) {
          findLabels(database, file, before, extract);
        }
      }
      return extract;
    } catch (SQLException e) {
      throw new InputException(
          request.file
              + ": "
              + current.getFileName()
              + " is truncated, or is not sound Parquet. Copy or export it again.",
          e);
    }
  }

  private static List<String> names(Connection database, Path file) throws SQLException {
    try (PreparedStatement query = prepare(database, "SELECT *" + FROM + " LIMIT 0", file);
        ResultSet result = query.executeQuery()) {
      return new SqlRows(result).names();
    }
  }

  private static void append(
      Connection database,
      Path file,
      Map<String, String> partition,
      List<String> names,
      ExtractedCells extract,
      ReadRequest request)
      throws SQLException {
    List<String> own = names(database, file);
    int[] wanted =
        IntStream.range(0, names.size()).filter(i -> extract.columns[i] != null).toArray();
    List<String> selected = new ArrayList<>();
    for (int column : wanted) {
      String name = names.get(column);
      if (!own.contains(name) && !partition.containsKey(name)) {
        throw request.error(
            file.getFileName()
                + " lacks the column "
                + InvalidRows.quote(name)
                + ". Write all parts with the same columns.");
      }
      selected.add(own.contains(name) ? '"' + name.replace("\"", "\"\"") + '"' : "NULL");
    }
    boolean[] stored = new boolean[wanted.length];
    IntStream.range(0, wanted.length).forEach(i -> stored[i] = own.contains(names.get(wanted[i])));
    selected.add("NULL");
    try (PreparedStatement query =
            prepare(database, "SELECT " + String.join(", ", selected) + FROM, file);
        ResultSet result = query.executeQuery()) {
      SqlRows rows = new SqlRows(result);
      while (result.next()) {
        extract.addRow(extract.rows + 1);
        for (int i = 0; i < wanted.length; i++) {
          SqlRows.write(
              stored[i] ? rows.value(i) : partition.get(names.get(wanted[i])), extract, wanted[i]);
        }
      }
    }
  }

  /** Searches every column, in a part whose rows follow this many others. */
  private static void findLabels(Connection database, Path file, int before, ExtractedCells extract)
      throws SQLException {
    List<String> own = names(database, file);
    try (PreparedStatement query =
            prepare(database, "SELECT TRY_CAST(COLUMNS(*) AS VARCHAR)" + FROM, file);
        ResultSet result = query.executeQuery()) {
      int[] positions =
          own.stream().mapToInt(name -> extract.names.indexOf(name.strip())).toArray();
      for (int line = before + 1; result.next(); line++) {
        for (int i = 0; i < positions.length; i++) {
          String text = positions[i] < 0 ? null : result.getString(i + 1);
          extract.label(line, text == null ? null : TotalLabel.in(positions[i], text));
        }
      }
    }
  }

  private static PreparedStatement prepare(Connection database, String sql, Path file)
      throws SQLException {
    PreparedStatement query = database.prepareStatement(sql);
    // DuckDB takes a path as a pattern.
    query.setString(1, file.toAbsolutePath().toString().replaceAll("[\\[*?]", "[$0]"));
    return query;
  }
}
