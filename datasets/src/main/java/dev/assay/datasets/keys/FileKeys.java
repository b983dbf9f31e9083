package dev.assay.datasets.keys;

import static dev.assay.datasets.settings.ValueType.TEXT;
import static dev.assay.datasets.settings.ValueType.either;
import static dev.assay.datasets.settings.ValueType.listOf;
import static dev.assay.datasets.settings.ValueType.mapOf;
import static dev.assay.datasets.settings.ValueType.oneOf;
import static dev.assay.datasets.settings.ValueType.whole;

import dev.assay.datasets.settings.Keys;

/** The keys that say how a file is written. They stand beside every {@code file}. */
public final class FileKeys {
  /** The header is among this many lines. */
  public static final int HEADER_LINES = 200;

  public static final Keys COLUMN =
      Keys.NONE
          .key("type", oneOf("text"), "Reads the column as names, even if it looks like numbers.")
          .key(
              "decimal",
              either(oneOf("point", "comma"), oneOf(".", ",")),
              "The decimal mark. Default: detected.")
          .key(
              "date-order",
              oneOf("day-first", "month-first"),
              "The order of day and month in dates. Default: detected.")
          .key("missing-values", listOf(TEXT), "Further texts that mean a missing value.")
          .key(
              "zero-values",
              listOf(TEXT),
              "Texts that mean 0, such as a dash in a table of counts.");

  public static final Keys CONVENTIONS =
      Keys.NONE
          .key(
              "format",
              oneOf("delimited", "xlsx", "parquet", "sas7bdat", "arff", "json-lines"),
              "The kind of file. Default: detected from its content.")
          .key("sheet", TEXT, "The sheet of a workbook.")
          .key("entry", TEXT, "The file inside a zip.")
          .key("encoding", TEXT, "The character encoding, such as windows-1250. Default: detected.")
          .key(
              "separator",
              TEXT,
              "The character between fields, or tab, semicolon, bar, comma or spaces.")
          .key(
              "header-line",
              whole(1, HEADER_LINES),
              "The line that holds the names of the columns.")
          .key("footer-rows", whole(0, 1000), "How many rows at the end are not data.")
          .and(COLUMN.only("decimal", "date-order", "missing-values"))
          .key("columns", mapOf(COLUMN), "Conventions for single columns, by name.");

  public static final Keys PATH =
      Keys.NONE.key("file", TEXT, "The path of the file, from the suite's folder.");

  public static final Keys FILE = PATH.and(CONVENTIONS);

  public static final Keys JDBC =
      Keys.NONE
          .key("url", TEXT, "The JDBC address of the database.")
          .key("query", TEXT, "The SQL query that gives the rows.")
          .key("driver", listOf(TEXT), "The jars of the JDBC driver.")
          .key("user", TEXT, "The name of the database user.")
          .key("password-env", TEXT, "The environment variable that holds the password.");

  private FileKeys() {}
}
