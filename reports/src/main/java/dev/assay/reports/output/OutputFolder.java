package dev.assay.reports.output;

import dev.assay.datasets.InputException;
import dev.assay.reports.formats.json.JsonOut;
import dev.assay.reports.formats.json.ResultsReader;
import dev.assay.reports.output.StagingFolder.Move;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Replaces an earlier run's files with this run's. */
public final class OutputFolder {
  private static final Pattern REPORT = Pattern.compile("report\\.\\w+|junit\\.xml|summary\\.md");

  private final Path folder;
  private final StagingFolder staging;
  private final Map<String, String> staged = new LinkedHashMap<>();
  private final Map<String, String> hashes = new LinkedHashMap<>();
  private final List<Move> moves = new ArrayList<>();
  private final List<String> renamed = new ArrayList<>();

  private OutputFolder(Path folder, StagingFolder staging) {
    this.folder = folder;
    this.staging = staging;
  }

  /**
   * Writes the files and run.json. The first file is the first to go and the last to arrive, so
   * whenever it is there, so are all the others of its run.
   *
   * @param facts what run.json says besides the list of files
   * @param inputs the SHA-256 of each file that the run read; such a file is never removed
   * @return the new names of any of the user's files that were in the way
   */
  public static List<String> write(
      Path folder, FileSet files, JsonOut.Each<JsonOut> facts, Set<String> inputs) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try (StagingFolder staging = StagingFolder.open(folder)) {
        return new OutputFolder(folder, staging).replace(files, facts, inputs);
      }
    } catch (IOException e) {
      throw refusal(folder, e);
    } catch (UncheckedIOException e) {
      throw refusal(folder, e.getCause());
    }
  }

  private static InputException refusal(Path folder, @Nullable IOException cause) {
    String problem = cause == null ? "" : cause.getMessage();
    if (cause instanceof AccessDeniedException) {
      problem = "no permission for " + problem;
    } else if (cause instanceof FileAlreadyExistsException) {
      problem += " is in the way";
    }
    InputException refusal =
        new InputException(
            ("The results cannot be written to " + folder + ": " + problem + ". Earlier results")
                + " there are unchanged. Free some space, close any open report, or choose another"
                + " folder.");
    refusal.initCause(cause);
    return refusal;
  }

  private List<String> replace(FileSet files, JsonOut.Each<JsonOut> facts, Set<String> inputs)
      throws IOException {
    for (Map.Entry<String, FileContent> file : files.files().entrySet()) {
      stage(file.getKey(), file.getValue());
    }
    stage(RunManifest.FILE, RunManifest.of(facts, hashes));
    Map<String, String> earlier = RunManifest.untouched(folder);
    // A model that the last run saved may be this run's input.
    earlier.entrySet().removeIf(file -> inputs.contains(file.getValue()));
    earlier.keySet().forEach(path -> moves.add(new Move(path, staging.freshName())));
    Set<String> needed = new LinkedHashSet<>(staged.keySet());
    // An earlier report that the user has edited is the user's, but must not pass for this run's.
    RunManifest.listed(folder).keySet().stream()
        .filter(REPORT.asMatchPredicate())
        .forEach(needed::add);
    for (String path : needed) {
      if (!earlier.containsKey(path) && StagingFolder.exists(folder.resolve(path))) {
        clearAway(path, earlier.keySet());
      }
    }
    List<Move> arrivals = new ArrayList<>();
    staged.forEach((path, part) -> arrivals.add(new Move(part, path)));
    Collections.reverse(arrivals);
    moves.addAll(arrivals);
    staging.commit(moves);
    for (String path : earlier.keySet()) {
      if (path.contains("/")) {
        removeIfEmpty(folder.resolve(path).resolveSibling(""));
      }
    }
    return renamed;
  }

  private void stage(String path, FileContent content) throws IOException {
    String part = staging.stage(content);
    staged.put(path, part);
    hashes.put(path, RunManifest.hash(folder.resolve(part)));
  }

  /** A file that Assay is not known to have written is renamed, unless nothing would be lost. */
  private void clearAway(String path, Set<String> leaving) throws IOException {
    Path file = folder.resolve(path);
    for (String other : leaving) {
      if (other.equalsIgnoreCase(path) && Files.isSameFile(file, folder.resolve(other))) {
        return;
      }
    }
    if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException("the folder " + file);
    }
    if (RunManifest.hash(file).equals(hashes.get(path)) || isUnlistedResults(path)) {
      moves.add(new Move(path, staging.freshName()));
      return;
    }
    String kept = path + ".bak";
    for (int copy = 2; StagingFolder.exists(folder.resolve(kept)); copy++) {
      kept = path + "." + copy + ".bak";
    }
    moves.add(new Move(path, kept));
    renamed.add(kept);
  }

  /** A baseline is committed without its run.json, and making it again should simply replace it. */
  private boolean isUnlistedResults(String path) {
    if (!path.equals("results.json") || RunManifest.listed(folder).containsKey(path)) {
      return false;
    }
    try {
      ResultsReader.read(folder.resolve(path));
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  static void removeIfEmpty(Path directory) throws IOException {
    try {
      if (Files.isDirectory(directory, LinkOption.NOFOLLOW_LINKS)) {
        Files.deleteIfExists(directory);
      }
    } catch (DirectoryNotEmptyException e) {
      // It holds new files, or the user's own.
    }
  }
}
