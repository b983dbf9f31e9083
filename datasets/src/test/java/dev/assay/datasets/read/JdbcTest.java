package dev.assay.datasets.read;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.assay.datasets.Table;
import dev.assay.datasets.read.request.ReadOptions;
import dev.assay.datasets.read.request.ReadResult;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.table.DataFrame;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Runs against a PostgreSQL of its own, on loopback. */
class JdbcTest {
  private static final int NOT_INSTALLED = 69;
  private static final String PASSWORD = UUID.randomUUID().toString();
  private static final Path SCRIPT =
      Path.of(System.getProperty("assay.root", ".."), ".ci", "postgres.sh");

  private static String server;
  private static String url;
  private static Path driver;

  @BeforeAll
  static void start() throws Exception {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Process script =
        System.getProperty("os.name").startsWith("Windows") ? null : script("start", "" + port);
    if ((script == null || script.waitFor() == NOT_INSTALLED)
        && !"true".equals(System.getenv("CI"))) {
      System.err.println("PostgreSQL is not installed, so the JDBC tests are skipped.");
      assumeTrue(false, "PostgreSQL is not installed");
    }
    String output = new String(script.getInputStream().readAllBytes(), UTF_8).strip();
    assertThat(script.exitValue()).as(output).isZero();
    server = output.lines().reduce((earlier, later) -> later).orElseThrow();
    url = "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    driver =
        Path.of(
            org.postgresql.Driver.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    try (Connection database = DriverManager.getConnection(url, "assay", PASSWORD);
        Statement statement = database.createStatement()) {
      statement.execute(
          """
          CREATE TABLE book (id numeric(20), code char(5), pd real, ead numeric(12, 3), bad boolean, day date, moment timestamptz);
          INSERT INTO book VALUES
            (12345678901234567891, '007', 0.1, 1.234, true, '2024-12-31', '2024-12-31 23:30+00'),
            (2, NULL, NULL, NULL, false, NULL, NULL)""");
    }
  }

  @AfterAll
  static void stop() throws Exception {
    if (server != null) {
      assertThat(script("stop", server).waitFor()).isZero();
    }
  }

  private static Process script(String action, String argument) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder("bash", SCRIPT.toString(), action, argument).redirectErrorStream(true);
    builder.environment().put("PGPASSWORD", PASSWORD);
    return builder.start();
  }

  private static ReadResult read(String query, Map<String, String> environment) {
    String yaml =
        "url: "
            + url
            + "\ndriver: "
            + driver
            + "\nuser: assay\npassword-env: BOOK\nquery: "
            + query;
    return new JdbcQuery(Setting.parse(yaml, "suite.yaml", Path.of("")))
        .read(ReadOptions.none(), Set.of(), environment::get);
  }

  @Test
  void aQueryKeepsItsTypesAndIsHashedByItsValues() {
    ReadResult reading = read("SELECT * FROM book ORDER BY id DESC", Map.of("BOOK", PASSWORD));
    Table table = DataFrame.of(List.of(reading.source()), Map.of());
    assertThat(Loads.labels(table, "id")).containsExactly("12345678901234567891", "2");
    assertThat(Loads.labels(table, "code")).containsExactly("007", null);
    assertThat(Loads.numbers(table, "pd")).containsExactly(0.1, NaN);
    assertThat(Loads.numbers(table, "ead")).containsExactly(1.234, NaN);
    assertThat(Loads.numbers(table, "bad")).containsExactly(1, 0);
    assertThat(Loads.labels(table, "day")).containsExactly("2024-12-31", null);
    assertThat(Loads.labels(table, "moment")).containsExactly("2024-12-31", null);
    assertThat(reading.detections().toString()).doesNotContain(PASSWORD);
    assertThat(reading.sha256())
        .isEqualTo(read("SELECT * FROM book ORDER BY pd", Map.of("BOOK", PASSWORD)).sha256())
        .isNotEqualTo(read("SELECT * FROM book WHERE bad", Map.of("BOOK", PASSWORD)).sha256());
  }

  @Test
  void aQueryCannotChangeTheDatabase() {
    assertThatThrownBy(() -> read("DELETE FROM book RETURNING id", Map.of("BOOK", PASSWORD)))
        .hasMessageContainingAll("suite.yaml line 5, query: the query failed", "read-only");
  }

  @Test
  void noMessageHoldsThePassword() {
    assertThatThrownBy(() -> read("SELECT 1", Map.of("BOOK", "mistyped")))
        .hasMessageContaining("password authentication failed")
        .hasMessageNotContaining("mistyped")
        .hasNoCause();
    assertThatThrownBy(() -> read("SELECT * FROM \"" + PASSWORD + "\"", Map.of("BOOK", PASSWORD)))
        .hasMessageContaining("relation \"***\" does not exist");
    assertThatThrownBy(() -> read("SELECT 1", Map.of()))
        .hasMessageContaining("no environment variable of this name is set");
    for (String keys :
        List.of(
            "url: '" + url + "?password=s3cret'",
            "url: '" + url.replace("//", "//me:s3cret@") + "'",
            "password: s3cret")) {
      assertThatThrownBy(() -> new JdbcQuery(Setting.parse(keys, "suite.yaml", Path.of(""))))
          .hasMessageContaining("must not be in a suite")
          .hasMessageNotContaining("s3cret");
    }
  }
}
