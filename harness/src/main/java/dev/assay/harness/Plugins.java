package dev.assay.harness;

import dev.assay.datasets.InputException;
import dev.assay.datasets.population.InputFile;
import dev.assay.foundation.Sha256;
import dev.assay.models.Scorer;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Where a suite's scorer types come from, beyond those built in.
 *
 * @param jars the jars behind the class loader, for the provenance
 * @param scorers scorers handed in by a program, by the {@code type} that stands for each
 */
record Plugins(ClassLoader loader, List<InputFile> jars, Map<String, Scorer> scorers) {
  static Plugins of(Map<String, Scorer> scorers) {
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), Plugins.class.getClassLoader());
    return new Plugins(loader, List.of(), Map.copyOf(scorers));
  }

  /** The scorer types in these jars, and in the jars in these folders. */
  static Plugins from(List<Path> paths) {
    List<URL> urls = new ArrayList<>();
    List<InputFile> files = new ArrayList<>();
    for (Path path : paths) {
      try {
        for (Path jar : jarsAt(path)) {
          new JarFile(jar.toFile()).close();
          urls.add(jar.toUri().toURL());
          files.add(new InputFile(String.valueOf(jar.getFileName()), Sha256.of(jar)));
        }
      } catch (IOException e) {
        throw new InputException(
            "--plugins "
                + path
                + ": this is not a jar that can be read. Give a jar, or a folder of jars.",
            e);
      }
    }
    ClassLoader own = Plugins.class.getClassLoader();
    return new Plugins(
        urls.isEmpty() ? own : new URLClassLoader(urls.toArray(URL[]::new), own), files, Map.of());
  }

  private static List<Path> jarsAt(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> files = Files.list(path)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }
}
