package dev.assay.harness.results;

import dev.assay.foundation.Internal;
import java.io.IOException;
import java.io.Writer;

/**
 * A further text file that a run leaves in the output folder, written only when asked for.
 *
 * @param folder the sub-folder, such as "models", or "" for none
 * @param name the file's name, which may hold a user's text and is made safe when written
 */
@Internal
public record Attachment(String folder, String name, Content content) {
  /** Writes the file's text. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }
}
