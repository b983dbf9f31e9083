package dev.assay.datasets.settings;

import dev.assay.foundation.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/** Reads the UTF-8 files that ship inside Assay's jars, by their full resource names. */
@Internal
public final class Resources {
  private Resources() {}

  public static Optional<String> text(String name) {
    try (InputStream in = Resources.class.getClassLoader().getResourceAsStream(name)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Optional<Setting> settings(String name) {
    String file = name.substring(name.lastIndexOf('/') + 1);
    return text(name).map(text -> Setting.parse(text, file, Path.of("")));
  }
}
