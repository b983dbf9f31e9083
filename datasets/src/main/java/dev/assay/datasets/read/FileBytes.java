package dev.assay.datasets.read;

import dev.assay.datasets.cells.Encodings;
import dev.assay.datasets.errors.InputLimits;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.read.request.ReadRequest;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A file's bytes, unpacked if it is gzip or zip. They can be read any number of times. */
final class FileBytes {
  private static final int BUFFER = 1 << 16;

  /** How a file is packed. A workbook is a zip archive too, but is not unpacked here. */
  enum Packing {
    NONE,
    GZIP,
    ZIP,
    WORKBOOK
  }

  final Path path;
  final Packing packing;
  private final ReadRequest request;
  private final String entry;

  FileBytes(Path path, ReadRequest request) throws IOException {
    this.path = path;
    this.request = request;
    byte[] magic;
    try (InputStream in = Files.newInputStream(path)) {
      magic = in.readNBytes(4);
    }
    if (Encodings.startsWith(magic, 'P', 'K', 3, 4)) {
      try (ZipFile zip = zip(path)) {
        packing = zip.getEntry("[Content_Types].xml") == null ? Packing.ZIP : Packing.WORKBOOK;
        entry = packing == Packing.ZIP ? choose(zip, request) : "";
      }
    } else {
      packing = Encodings.startsWith(magic, 0x1F, 0x8B) ? Packing.GZIP : Packing.NONE;
      entry = "";
    }
    if (packing == Packing.ZIP) {
      request.found("Packing", "zip, entry " + entry, "entry", request.options.entry != null);
    } else if (packing == Packing.GZIP) {
      request.found("Packing", "gzip", "", false);
    }
  }

  /** Entry names that are not marked as UTF-8 may be in any code page. */
  private static ZipFile zip(Path path) throws IOException {
    try {
      return new ZipFile(path.toFile(), StandardCharsets.UTF_8);
    } catch (ZipException notUtf8) {
      return new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
    }
  }

  private static String choose(ZipFile zip, ReadRequest request) {
    List<String> names =
        zip.stream()
            .map(ZipEntry::getName)
            .filter(
                name -> !name.endsWith("/") && !name.matches("(?s)(__MACOSX/|(.*/)?\\.[^./]).*"))
            .toList();
    String declared = request.options.entry;
    if (declared == null ? names.size() == 1 : names.contains(declared)) {
      return declared == null ? names.get(0) : declared;
    }
    throw request.error(
        "the archive holds "
            + (names.isEmpty()
                ? "no file"
                : names.stream().limit(20).map(InvalidRows::quote).toList())
            + ". Name the file to read in data.entry. If each holds a part of the data, put all the rows in one file, since only one is read.");
  }

  /** Up to this many of the first bytes. */
  byte[] head(int length) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(length);
    }
  }

  InputStream open() throws IOException {
    if (packing == Packing.ZIP) {
      return open(zip(path), entry, Files.size(path), request);
    }
    InputStream in = Files.newInputStream(path);
    try {
      return packing == Packing.GZIP
          ? new DecompressedStream(
              new GZIPInputStream(in, BUFFER), in, -1, Files.size(path), request)
          : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /**
   * Unpacks a whole archive to nowhere, to check it before a library that does not is let loose.
   */
  void checkArchive() throws IOException {
    long packed = Files.size(path);
    long unpacked = 0;
    try (ZipFile zip = zip(path)) {
      for (ZipEntry part : zip.stream().toList()) {
        try (InputStream in =
            new DecompressedStream(
                zip.getInputStream(part), () -> {}, part.getCrc(), packed, request)) {
          unpacked += in.transferTo(OutputStream.nullOutputStream());
        }
        checkRatio(unpacked, packed, request);
      }
    }
  }

  /** One entry of an archive. Closing the stream closes the archive. */
  private static InputStream open(ZipFile zip, String name, long packed, ReadRequest request)
      throws IOException {
    ZipEntry entry = zip.getEntry(name);
    return new DecompressedStream(zip.getInputStream(entry), zip, entry.getCrc(), packed, request);
  }

  /** Refuses what unpacks to more than any table would. */
  private static void checkRatio(long unpacked, long packed, ReadRequest request) {
    if (unpacked
        > Math.max(InputLimits.UNPACKED_FREELY, packed * InputLimits.DECOMPRESSION_RATIO)) {
      throw request.error(
          "it unpacks to more than "
              + InputLimits.DECOMPRESSION_RATIO
              + " times its size, which is the limit. If it is sound, unpack it and give Assay the"
              + " plain file.");
    }
  }

  /** Watches the size of unpacked bytes, and the checksum that {@code ZipFile} leaves unchecked. */
  private static final class DecompressedStream extends FilterInputStream {
    private final Closeable container;
    private final long expectedCrc;
    private final long packed;
    private final ReadRequest request;
    private final CRC32 crc = new CRC32();
    private long unpacked;

    DecompressedStream(
        InputStream in, Closeable container, long expectedCrc, long packed, ReadRequest request) {
      super(in);
      this.container = container;
      this.expectedCrc = expectedCrc;
      this.packed = packed;
      this.request = request;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
      int read = in.read(bytes, from, length);
      if (read > 0) {
        unpacked += read;
        checkRatio(unpacked, packed, request);
        crc.update(bytes, from, read);
      } else if (read < 0 && expectedCrc >= 0 && expectedCrc != crc.getValue()) {
        throw new ZipException("its checksum is wrong");
      }
      return read;
    }

    @Override
    public void close() throws IOException {
      try (container) {
        in.close();
      }
    }
  }
}
