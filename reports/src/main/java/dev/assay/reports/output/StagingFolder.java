package dev.assay.reports.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.assay.datasets.InputException;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A hidden folder within the output folder, where files are written under names that could not pass
 * for a report. They are then put in place by renames, which a journal allows to be undone, by this
 * run if one fails and by the next if this one is killed among them.
 */
final class StagingFolder implements Closeable {
  static final String NAME = ".assay-partial";

  /** A rename, between paths relative to the output folder. */
  record Move(String from, String to) {}

  private final Path folder;
  private final Path root;
  private final Path journal;
  private final FileChannel lock;
  private int names;

  private StagingFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
    root = folder.resolve(NAME);
    journal = root.resolve("journal");
  }

  /** Locks the folder against other runs, and undoes what a killed one left half done. */
  static StagingFolder open(Path folder) throws IOException {
    Path root = folder.resolve(NAME);
    if (!Files.isDirectory(root, LinkOption.NOFOLLOW_LINKS)) {
      Files.createDirectory(root);
    }
    FileChannel lock = FileChannel.open(root.resolve("lock"), CREATE, WRITE);
    try {
      if (!acquire(lock)) {
        throw new InputException(
            "Another run is writing to " + folder + ". Wait for it, or choose another folder.");
      }
      StagingFolder staging = new StagingFolder(folder, lock);
      staging.undo();
      staging.clear();
      return staging;
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  private static boolean acquire(FileChannel lock) {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      // Some network drives have no locks, which is no reason to refuse them.
      return true;
    }
  }

  /** A path in the staging folder that is not yet used. */
  String freshName() {
    return NAME + "/" + names++ + ".part";
  }

  /** Writes a file through to the disk, and returns its path. */
  String stage(FileContent content) throws IOException {
    String name = freshName();
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      content.writeTo(out);
    }
    try (FileChannel written = FileChannel.open(folder.resolve(name), WRITE)) {
      written.force(false);
    }
    return name;
  }

  /** Makes all the moves, or none. A request to stop the JVM waits for them. */
  void commit(List<Move> moves) throws IOException {
    Thread hook = new Thread(this::awaitMoves);
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException e) {
      throw new IOException("the program is being stopped", e);
    }
    try {
      move(moves);
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException e) {
        // The JVM is stopping, and the hook has done its work.
      }
    }
  }

  private synchronized void awaitMoves() {}

  private synchronized void move(List<Move> moves) throws IOException {
    record(moves);
    for (Move move : moves) {
      Path to = folder.resolve(move.to());
      if (!Files.isDirectory(to.resolveSibling(""))) {
        Files.createDirectories(to.resolveSibling(""));
      }
      Files.move(folder.resolve(move.from()), to);
    }
    Files.delete(journal);
  }

  void record(List<Move> moves) throws IOException {
    StringBuilder lines = new StringBuilder();
    moves.forEach(move -> lines.append(move.from()).append(' ').append(move.to()).append('\n'));
    Files.move(
        folder.resolve(stage(FileContent.of(lines.toString()))),
        journal,
        StandardCopyOption.ATOMIC_MOVE);
  }

  /** Backwards, a move was made if its target is there and its source is not. */
  private synchronized void undo() throws IOException {
    if (!Files.exists(journal)) {
      return;
    }
    List<String> lines = new ArrayList<>(Files.readAllLines(journal, UTF_8));
    for (int at = lines.size() - 1; at >= 0; at--) {
      List<Path> ends =
          Stream.of(lines.get(at).split(" ", -1))
              .filter(path -> RunManifest.isPlain(path.replace(NAME + "/", "")))
              .map(folder::resolve)
              .toList();
      if (ends.size() == 2 && exists(ends.get(1)) && !exists(ends.get(0))) {
        Files.move(ends.get(1), ends.get(0));
      }
    }
    Files.delete(journal);
  }

  static boolean exists(Path path) {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }

  private void clear() throws IOException {
    try (Stream<Path> files = Files.list(root)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".part")).toList()) {
        Files.delete(file);
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      undo();
      clear();
      Files.delete(root.resolve("lock"));
    }
    OutputFolder.removeIfEmpty(root);
  }
}
