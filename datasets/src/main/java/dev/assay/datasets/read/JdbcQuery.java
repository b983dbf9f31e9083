package dev.assay.datasets.read;

import dev.assay.datasets.InputException;
import dev.assay.datasets.keys.FileKeys;
import dev.assay.datasets.read.request.ReadOptions;
import dev.assay.datasets.read.request.ReadRequest;
import dev.assay.datasets.read.request.ReadResult;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Decimals;
import dev.assay.foundation.Sha256;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * {@code data.jdbc}: a query through a driver that the user supplies. The password comes from the
 * environment; it is struck from the driver's messages, and their exceptions are not passed on.
 */
public final class JdbcQuery {
  private static final String NAME = "the query";
  private static final int FETCHED = 10_000;
  private static final Pattern SECRET_IN_URL =
      Pattern.compile(
          "(?i)(password|passwd|pwd|secret|token)\\w*+\\s*+=|//[^/@:;?]*+:[^/@;?]*+@|:[^/@:]++/[^@]++@");

  /** A driver's threads outlive its connections, so its loader stays open. */
  private static final Map<List<Path>, ClassLoader> LOADERS = new ConcurrentHashMap<>();

  private final Setting jdbc;
  private final String url;
  private final String query;
  private final List<Path> jars;
  private final @Nullable String user;
  private final @Nullable String passwordVariable;

  /** Checks the settings without connecting. */
  public JdbcQuery(Setting jdbc) {
    String remedy = " Put it in an environment variable, and name that in password-env.";
    if (jdbc.get("password").isPresent()) {
      throw jdbc.get("password").error("a password must not be in a suite." + remedy);
    }
    this.jdbc = jdbc.allow(FileKeys.JDBC);
    url = jdbc.get("url").text();
    if (SECRET_IN_URL.matcher(url).find()) {
      throw jdbc.get("url")
          .error("the address holds a password, which must not be in a suite." + remedy);
    }
    query = jdbc.get("query").text();
    jars = jdbc.get("driver").items().stream().map(Setting::path).toList();
    user = jdbc.optional("user", Setting::text).orElse(null);
    passwordVariable = jdbc.optional("password-env", Setting::text).orElse(null);
  }

  /** Runs the query in a read-only transaction. The hash is of every value that it returns. */
  public ReadResult read(
      ReadOptions options, Set<String> wanted, Function<String, @Nullable String> environment) {
    Properties login = new Properties();
    if (user != null) {
      login.setProperty("user", user);
    }
    String password = passwordVariable == null ? "" : environment.apply(passwordVariable);
    if (password == null) {
      // The value is not shown, in case it is the password itself.
      throw jdbc.get("password-env")
          .error("no environment variable of this name is set. Set it to the password.");
    }
    if (passwordVariable != null) {
      login.setProperty("password", password);
    }
    String step = "url";
    try (Connection connection = driver().connect(url, login)) {
      step = "query";
      return run(connection, new ReadRequest(NAME, options, wanted));
    } catch (InputException e) {
      throw e;
    } catch (SQLException | RuntimeException | LinkageError | ServiceConfigurationError e) {
      String message = String.valueOf(e.getMessage());
      String safe =
          (password.isEmpty() ? message : message.replace(password, "***"))
              .strip()
              .replaceAll("\\s++", " ");
      throw jdbc.get(step)
          .error(
              step.equals("url")
                  ? "the connection failed ("
                      + safe
                      + "). Check the address, the driver, the user and the password."
                  : "the query failed (" + safe + "). Correct it.");
    }
  }

  private Driver driver() throws SQLException {
    for (Path jar : jars) {
      if (!Files.isRegularFile(jar)) {
        throw jdbc.get("driver")
            .error("there is no file " + jar + ". Give the path of the driver's jar.");
      }
    }
    for (Driver driver :
        ServiceLoader.load(Driver.class, LOADERS.computeIfAbsent(jars, JdbcQuery::loader))) {
      if (driver.acceptsURL(url)) {
        return driver;
      }
    }
    throw jdbc.get("url")
        .error(
            "no driver accepts this address. Check it, and give the path of the database's JDBC jar in driver.");
  }

  private static ClassLoader loader(List<Path> jars) {
    URL[] urls = new URL[jars.size()];
    try {
      for (int i = 0; i < urls.length; i++) {
        urls[i] = jars.get(i).toUri().toURL();
      }
    } catch (MalformedURLException e) {
      throw new IllegalStateException("a file's path is always a URL", e);
    }
    return new URLClassLoader(
        urls,
        urls.length == 0 ? JdbcQuery.class.getClassLoader() : ClassLoader.getPlatformClassLoader());
  }

  private ReadResult run(Connection connection, ReadRequest request) throws SQLException {
    try {
      connection.setReadOnly(true);
    } catch (SQLException fixedAtConnection) {
      request.found("Transaction", "rolled back; the driver cannot make it read-only", "", false);
    }
    // Outside a transaction, PostgreSQL's driver holds the whole result in memory.
    connection.setAutoCommit(false);
    try (Statement statement = connection.createStatement()) {
      statement.setFetchSize(FETCHED);
      request.found("Query", query.strip(), "jdbc", true);
      try (ResultSet result = statement.executeQuery(query)) {
        return rows(result, request);
      }
    } finally {
      connection.rollback();
    }
  }

  private static ReadResult rows(ResultSet result, ReadRequest request) throws SQLException {
    SqlRows rows = new SqlRows(result);
    ExtractedCells extract = new ExtractedCells(request, rows.names(), "row", 0);
    MessageDigest digest = Sha256.start();
    rows.names().forEach(name -> hash(digest, name));
    while (result.next()) {
      extract.addRow(extract.rows + 1);
      for (int column = 0; column < rows.names().size(); column++) {
        Object value = rows.value(column);
        SqlRows.write(value, extract, column);
        hash(
            digest,
            value instanceof Double number
                ? Decimals.exact(number)
                : value == null ? "" : value.toString());
      }
    }
    return request.result(extract.source(), Sha256.finish(digest));
  }

  private static void hash(MessageDigest digest, String value) {
    digest.update(value.getBytes(StandardCharsets.UTF_8));
    digest.update((byte) 0);
  }
}
