package dev.assay.datasets.read;

import dev.assay.datasets.Counts;
import dev.assay.datasets.InputException;
import dev.assay.datasets.table.Source;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Reads a file of any format, which its content shows, and hashes it meanwhile. */
public final class Readers {
  private Readers() {}

  /**
   * Reads the columns with these loose names, or all of them if there are none.
   *
   * @param name what messages call the file
   */
  public static Reading read(Path path, String name, ReadOptions options, Set<String> wanted) {
    Request request = new Request(name, options, wanted);
    if (!Files.exists(path)) {
      throw new InputException(
          path
              + ": there is no such file. Check the path; in a suite it is relative to the suite's folder.");
    }
    try {
      if (Files.isDirectory(path)) {
        return folder(path, request);
      }
      if (!Files.isRegularFile(path)) {
        throw request.error("it is not an ordinary file. Save the data to one, and give its path.");
      }
      return file(path, request);
    } catch (IOException e) {
      throw unreadable(request, e);
    } catch (UncheckedIOException e) {
      throw unreadable(request, e.getCause());
    } catch (OutOfMemoryError e) {
      throw Memory.exhausted(name);
    }
  }

  private static Reading file(Path path, Request request) throws IOException {
    FileTime modified = Files.getLastModifiedTime(path);
    FutureTask<String> hash = new FutureTask<>(() -> Digests.of(path));
    Thread hashing = new Thread(hash, "assay-sha256");
    hashing.setDaemon(true);
    hashing.start();
    try {
      Source source = extract(new Content(path, request), request).source();
      Reading reading = request.reading(source, hash.get());
      if (!modified.equals(Files.getLastModifiedTime(path))) {
        throw request.error("it changed while it was being read. Run again once it is complete.");
      }
      return reading;
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the run was interrupted", e);
    } finally {
      hash.cancel(true);
    }
  }

  private static Reading folder(Path path, Request request) throws IOException {
    String sha256 = ParquetFolder.sha256(path, request);
    request.found(
        "Format",
        "parquet, " + Counts.of(ParquetFolder.files(path, request).size(), "part"),
        "",
        false);
    return request.reading(parquet(path, request).source(), sha256);
  }

  private static Extract extract(Content content, Request request) throws IOException {
    Format declared = request.options.format;
    Format format = declared == null ? Format.of(content, request) : declared;
    request.found("Format", format.word(), "format", declared != null);
    boolean packed =
        content.packing == Content.Packing.GZIP || content.packing == Content.Packing.ZIP;
    if (packed
        && (format == Format.PARQUET || format == Format.SAS7BDAT || format == Format.XLSX)) {
      throw request.error(
          "only text is read from inside an archive. Unpack the " + format.word() + " file first.");
    }
    return switch (format) {
      case DELIMITED ->
          Text.read(
              content,
              request,
              text -> DelimitedReader.read(text, request, DelimitedReader.CHUNK_BYTES));
      case ARFF -> Text.read(content, request, text -> ArffReader.read(text, request));
      case JSON_LINES -> Text.read(content, request, text -> JsonLinesReader.read(text, request));
      case PARQUET -> parquet(content.path, request);
      case XLSX -> {
        require(
            "org.dhatim.fastexcel.reader.ReadableWorkbook", "org.dhatim:fastexcel-reader", request);
        yield WorkbookReader.read(content, request);
      }
      case SAS7BDAT -> {
        require("com.epam.parso.SasFileReader", "com.epam:parso", request);
        yield SasReader.read(content, request);
      }
    };
  }

  private static Extract parquet(Path path, Request request) throws IOException {
    require("org.duckdb.DuckDBDriver", "org.duckdb:duckdb_jdbc", request);
    return ParquetReader.read(path, request);
  }

  private static void require(String className, String library, Request request) {
    if (Readers.class.getResource("/" + className.replace('.', '/') + ".class") == null) {
      throw request.error(
          "this format needs the library "
              + library
              + ". Add it to your dependencies, or save the data as CSV.");
    }
  }

  private static InputException unreadable(Request request, @Nullable IOException cause) {
    if (cause instanceof EOFException || cause instanceof ZipException) {
      return request.error("it is truncated or damaged. Copy or export it again.");
    }
    String reason =
        cause instanceof AccessDeniedException
            ? "permission is denied"
            : cause == null ? "" : cause.getMessage();
    return request.error("it cannot be read (" + reason + "). Check the file and its permissions.");
  }
}
