package dev.assay.datasets.read;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.Table;
import dev.assay.datasets.population.DataFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BinaryFormatsTest {
  private static final String ROWS =
      """
      SELECT * FROM (VALUES
        (1234567890123456789, 0.1::FLOAT, 1.234::DECIMAL(9, 3), true, DATE '2024-12-31', TIMESTAMP '2024-03-31 02:30', 'A & B'),
        (2, NULL, NULL, false, NULL, NULL, NULL)) AS t(id, pd, ead, bad, day, moment, sector)""";

  @TempDir Path folder;

  private void parquet(String name, String options) throws SQLException {
    try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = database.createStatement()) {
      statement.execute(
          "COPY (" + ROWS + ") TO '" + folder.resolve(name) + "' (FORMAT parquet" + options + ")");
    }
  }

  @Test
  void parquetKeepsItsTypes() throws SQLException, IOException {
    parquet("book[1].parquet", "");
    Files.writeString(
        folder.resolve("book1.parquet"), "another file that the name matches as a pattern");
    Table table = DataFile.of(folder.resolve("book[1].parquet")).load(List.of()).table();
    assertThat(Loads.labels(table, "id")).containsExactly("1234567890123456789", "2");
    assertThat(Loads.numbers(table, "pd")).containsExactly(0.1, NaN);
    assertThat(Loads.numbers(table, "ead")).containsExactly(1.234, NaN);
    assertThat(Loads.numbers(table, "bad")).containsExactly(1, 0);
    assertThat(Loads.labels(table, "day")).containsExactly("2024-12-31", null);
    assertThat(Loads.labels(table, "moment")).containsExactly("2024-03-31", null);
    byte[] bytes = Files.readAllBytes(folder.resolve("book[1].parquet"));
    assertThatThrownBy(() -> Loads.bytes(folder, Arrays.copyOf(bytes, bytes.length - 9), ""))
        .hasMessageContaining("truncated");
  }

  @Test
  void aPartitionedFolderGivesItsFoldersValuesToItsRows() throws SQLException, IOException {
    parquet("data", ", PARTITION_BY (sector, bad)");
    String hash = Loads.file(folder, "", "id").input().sha256();
    Files.writeString(folder.resolve("data/_SUCCESS"), "");
    DataFile.Loaded loaded = Loads.file(folder, "", "id", "sector", "bad");
    assertThat(Loads.labels(loaded.table(), "id")).containsExactly("1234567890123456789", "2");
    assertThat(Loads.labels(loaded.table(), "sector")).containsExactly("A & B", null);
    assertThat(Loads.numbers(loaded.table(), "bad")).containsExactly(1, 0);
    assertThat(loaded.input().sha256()).isEqualTo(hash);
    Files.move(folder.resolve("data/sector=A%20%26%20B"), folder.resolve("data/sector=C"));
    assertThat(Loads.file(folder, "", "id").input().sha256()).isNotEqualTo(hash);
  }

  /** The file is written by tools/reference/sas-files.R. */
  @Test
  void sasDatesCountFrom1960() throws IOException {
    byte[] bytes;
    try (InputStream in = getClass().getResourceAsStream("/small.sas7bdat")) {
      bytes = in.readAllBytes();
    }
    Table table = Loads.bytes(folder, bytes, "").table();
    assertThat(Loads.labels(table, "id")).containsExactly("007", "008", "Zoë");
    assertThat(Loads.numbers(table, "pd")).containsExactly(0.035, NaN, 1e-9);
    assertThat(Loads.labels(table, "day")).containsExactly("2024-12-31", "1959-01-02", null);
    assertThat(Loads.labels(table, "moment")).containsExactly("2024-12-31", "2020-02-29", null);
    for (int length : new int[] {100, bytes.length / 2, bytes.length - 10}) {
      assertThatThrownBy(() -> Loads.bytes(folder, Arrays.copyOf(bytes, length), ""))
          .hasMessageContaining("Copy");
    }
  }
}
