package dev.assay.reports.output;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The files of one run, under names that are safe and distinct on Unix, macOS and Windows. */
public final class FileSet {
  private static final int LONGEST = 80;
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|(com|lpt)\\d)(\\..*)?");

  private final Map<String, FileContent> files = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>(Set.of(RunManifest.FILE));

  public void add(String name, FileContent content) {
    add("", name, content);
  }

  /** Adds a file in a sub-folder, or in none if that is "". */
  public void add(String folder, String name, FileContent content) {
    int dot = name.lastIndexOf('.');
    String stem =
        (folder.isEmpty() ? "" : safe(folder) + "/")
            + safe(dot < 0 ? name : name.substring(0, dot));
    String extension = dot < 0 ? "" : "." + safe(name.substring(dot + 1));
    String path = stem + extension;
    for (int copy = 2; !taken.add(path.toLowerCase(Locale.ROOT)); copy++) {
      path = stem + "-" + copy + extension;
    }
    files.put(path, content);
  }

  /** ASCII only, because a JVM in the C locale cannot make a path of anything else. */
  private static String safe(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9._-]", "_")
            .replaceAll("^[.-]|\\.$", "_");
    String cut = plain.substring(0, Math.min(LONGEST, plain.length()));
    return cut.isEmpty() || DEVICE.matcher(cut).matches() ? "_" + cut : cut;
  }

  Map<String, FileContent> files() {
    return files;
  }
}
