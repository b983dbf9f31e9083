package dev.assay.datasets.read;

import dev.assay.datasets.InputException;
import dev.assay.datasets.read.detect.FormatDetector;
import dev.assay.datasets.read.request.InputFormat;
import dev.assay.datasets.read.request.ReadOptions;
import dev.assay.datasets.read.request.ReadRequest;
import dev.assay.datasets.read.request.ReadResult;
import dev.assay.datasets.table.RowSource;
import dev.assay.foundation.Plurals;
import dev.assay.foundation.Sha256;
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
public final class DataReaders {
  private DataReaders() {}

  /**
   * Reads the columns with these loose names, or all of them if there are none.
   *
   * @param name what messages call the file
   */
  public static ReadResult read(Path path, String name, ReadOptions options, Set<String> wanted) {
    ReadRequest request = new ReadRequest(name, options, wanted);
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
      throw MemoryErrors.exhausted(name);
    }
  }

  private static ReadResult file(Path path, ReadRequest request) throws IOException {
    FileTime modified = Files.getLastModifiedTime(path);
    FutureTask<String> hash = new FutureTask<>(() -> Sha256.of(path));
    Thread hashing = new Thread(hash, "assay-sha256");
    hashing.setDaemon(true);
    hashing.start();
    try {
      RowSource source = extract(new FileBytes(path, request), request).source();
      ReadResult reading = request.result(source, hash.get());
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

  private static ReadResult folder(Path path, ReadRequest request) throws IOException {
    String sha256 = ParquetFolder.sha256(path, request);
    request.found(
        "Format",
        "parquet, " + Plurals.of(ParquetFolder.files(path, request).size(), "part"),
        "",
        false);
    return request.result(parquet(path, request).source(), sha256);
  }

  private static ExtractedCells extract(FileBytes content, ReadRequest request) throws IOException {
    InputFormat declared = request.options.format;
    InputFormat format = declared == null ? detectFormat(content, request) : declared;
    request.found("Format", format.word(), "format", declared != null);
    boolean packed =
        content.packing == FileBytes.Packing.GZIP || content.packing == FileBytes.Packing.ZIP;
    if (packed
        && (format == InputFormat.PARQUET
            || format == InputFormat.SAS7BDAT
            || format == InputFormat.XLSX)) {
      throw request.error(
          "only text is read from inside an archive. Unpack the " + format.word() + " file first.");
    }
    return switch (format) {
      case DELIMITED ->
          Utf8Text.read(
              content,
              request,
              text -> DelimitedReader.read(text, request, DelimitedReader.CHUNK_BYTES));
      case ARFF -> Utf8Text.read(content, request, text -> ArffReader.read(text, request));
      case JSON_LINES ->
          Utf8Text.read(content, request, text -> JsonLinesReader.read(text, request));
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

  private static ExtractedCells parquet(Path path, ReadRequest request) throws IOException {
    require("org.duckdb.DuckDBDriver", "org.duckdb:duckdb_jdbc", request);
    return ParquetReader.read(path, request);
  }

  private static void require(String className, String library, ReadRequest request) {
    if (DataReaders.class.getResource("/" + className.replace('.', '/') + ".class") == null) {
      throw request.error(
          "this format needs the library "
              + library
              + ". Add it to your dependencies, or save the data as CSV.");
    }
  }

  private static InputException unreadable(ReadRequest request, @Nullable IOException cause) {
    if (cause instanceof EOFException || cause instanceof ZipException) {
      return request.error("it is truncated or damaged. Copy or export it again.");
    }
    String reason =
        cause instanceof AccessDeniedException
            ? "permission is denied"
            : cause == null ? "" : cause.getMessage();
    return request.error("it cannot be read (" + reason + "). Check the file and its permissions.");
  }

  private static InputFormat detectFormat(FileBytes content, ReadRequest request)
      throws IOException {
    return content.packing == FileBytes.Packing.WORKBOOK
        ? InputFormat.XLSX
        : FormatDetector.of(content.head(FormatDetector.HEAD_BYTES), request);
  }
}
