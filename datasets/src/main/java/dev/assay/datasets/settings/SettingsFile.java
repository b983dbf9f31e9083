package dev.assay.datasets.settings;

import dev.assay.datasets.InputException;
import dev.assay.datasets.cells.Encodings;
import dev.assay.datasets.errors.InputLimits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decodes a settings file however an editor saved it. */
final class SettingsFile {
  private static final Pattern DECLARATION = Pattern.compile("#\\s*+(?:en)?coding:\\s*+([\\w-]++)");

  private SettingsFile() {}

  static boolean isJson(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".json");
  }

  static String text(Path file) {
    byte[] bytes = bytes(file);
    Matcher declared =
        DECLARATION.matcher(
            new String(bytes, 0, Math.min(bytes.length, 80), StandardCharsets.ISO_8859_1));
    Charset known =
        Encodings.marked(bytes)
            .orElse(
                declared.lookingAt() ? Encodings.named(declared.group(1), file + " line 1") : null);
    String text =
        Encodings.decode(bytes, bytes.length, known == null ? StandardCharsets.UTF_8 : known)
            .orElseGet(() -> inCodePage(bytes, known, file));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static String inCodePage(byte[] bytes, @Nullable Charset known, Path file) {
    if (known != null) {
      throw new InputException(file + ": it is not valid " + known.name() + ". Save it as UTF-8.");
    }
    return new String(bytes, Encodings.codePage(bytes, text -> 0));
  }

  private static byte[] bytes(Path file) {
    int limit = isJson(file.toString()) ? InputLimits.JSON_BYTES : InputLimits.YAML_BYTES;
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = Files.size(file) > limit ? null : in.readNBytes(limit + 1);
      if (bytes == null || bytes.length > limit) {
        throw new InputException(
            file
                + ": it passes the limit of "
                + (limit >> 20)
                + " MB for settings. Check that it is not the data file.");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new InputException(file + ": there is no such file. Check the path.", e);
    } catch (IOException e) {
      throw new InputException(
          file
              + ": the file cannot be read ("
              + e.getMessage()
              + "). Check the path and its permissions.",
          e);
    }
  }
}
