package dev.assay.cli;

import dev.assay.datasets.InputException;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.settings.YamlWriter;
import dev.assay.harness.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A suite made from a command's options. It is written out with the results, to be edited and run
 * again, and its errors name the option at fault.
 */
final class FlagSuite {
  private static final String FILE = "suite.yaml";
  private static final Pattern PLACE =
      Pattern.compile("suite\\.yaml line (\\d+)(, [\\w.\\[\\]-]+)?");

  private final String header;
  private final Path data;
  private final YamlWriter root = new YamlWriter();

  FlagSuite(String command, String name, Path data, Path out) {
    this.header = "# Written by \"assay " + command + "\"";
    this.data = data;
    put("", "format", "1");
    put("", "name", name);
    put(data.toString(), "data.file", seenFrom(out, data));
  }

  /** Sets a key such as "data.period", unless the option was not given. */
  void put(String option, String path, @Nullable String value) {
    if (value != null) {
      entry(option, path).text(value);
    }
  }

  /** Sets a key to a list, unless it is empty. */
  void putAll(String option, String path, List<String> values) {
    if (!values.isEmpty()) {
      entry(option, path).list(values);
    }
  }

  /** Adds a model of type {@code column} with these keys. */
  void model(String option, String name, Map<String, String> keys) {
    YamlWriter model = root.key("models").origin(option).item().origin(option).keys();
    model.key("name").text(name);
    model.key("type").text("column");
    new TreeMap<>(keys).forEach((key, value) -> model.key(key).text(value));
  }

  /** The entry at a path that no other option has set. */
  private YamlWriter.Entry entry(String option, String path) {
    String[] keys = path.split("\\.", -1);
    YamlWriter.Entry entry = root.key(keys[0]);
    for (int i = 1; ; i++) {
      if (entry.hasValue() || (i == keys.length && !entry.keys().lines().isEmpty())) {
        throw new InputException(
            option + ": " + entry.origin() + " sets the same. Give one of them.");
      }
      if (entry.origin().isEmpty()) {
        entry.origin(option);
      }
      if (i == keys.length) {
        return entry;
      }
      entry = entry.keys().key(keys[i]);
    }
  }

  /** Runs the suite, writes it with the results, and returns the exit code. */
  int execute(RunOptions run) {
    Path saved = run.out.resolve(FILE);
    refuseToReplace(saved);
    String text =
        header + ", which replaces it each time. Copy it before you edit it.\n" + root.text();
    List<String> optionByLine = new ArrayList<>(List.of("the options"));
    root.lines().forEach(line -> optionByLine.add(line.origin()));
    try {
      Suite suite = Suite.parse(text, run.out).withData(data);
      int exit = run.execute(suite, Map.of(FILE, text));
      run.console.say("Suite used: " + saved);
      return exit;
    } catch (InputException e) {
      Matcher places = PLACE.matcher(String.valueOf(e.getMessage()));
      throw new InputException(places.replaceAll(at -> option(optionByLine, at.group(1))), e);
    }
  }

  private void refuseToReplace(Path saved) {
    if (Files.isRegularFile(saved) && !Setting.textOf(saved).startsWith(header)) {
      throw new InputException(
          saved
              + ": this command did not write that suite, which would be lost. Give another --out.");
    }
  }

  private static String option(List<String> optionByLine, String line) {
    int at = Math.min(Integer.parseInt(line), optionByLine.size()) - 1;
    return Matcher.quoteReplacement(optionByLine.get(at));
  }

  private static String seenFrom(Path folder, Path file) {
    Path start = real(folder);
    Path end = real(file);
    Path path = end.startsWith(start.getRoot()) ? start.relativize(end) : end;
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  /** With links followed, since ".." leads out of a link's target. The end need not exist yet. */
  private static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    try {
      if (parent == null || Files.isDirectory(absolute)) {
        return absolute.toRealPath();
      }
    } catch (IOException e) {
      throw new InputException(path + ": the path cannot be followed. Check its permissions.", e);
    }
    return real(parent).resolve(absolute.getFileName()).normalize();
  }
}
