package dev.assay.models.fit;

import dev.assay.datasets.population.InputFile;
import dev.assay.datasets.settings.Setting;
import dev.assay.foundation.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;

/** A file that a model is loaded from, read once so that its digest is of the bytes used. */
public final class ModelFile {
  private final byte[] bytes;
  private final InputFile input;

  /** Reads the file that a suite's setting names. */
  public ModelFile(Setting file) {
    Path path = file.path();
    try {
      bytes = Files.readAllBytes(path);
    } catch (NoSuchFileException e) {
      throw file.error("there is no file " + path + ". Paths are relative to the suite.");
    } catch (IOException e) {
      throw file.error(path + " cannot be read (" + e.getMessage() + "). Name a model's file.");
    }
    MessageDigest digest = Sha256.start();
    digest.update(bytes);
    boolean absolute = Path.of(file.text()).isAbsolute();
    input =
        new InputFile(
            absolute ? String.valueOf(path.getFileName()) : file.text(), Sha256.finish(digest));
  }

  public byte[] bytes() {
    return bytes;
  }

  public InputFile input() {
    return input;
  }
}
