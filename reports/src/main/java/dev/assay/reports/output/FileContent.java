package dev.assay.reports.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.harness.results.Attachment;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;

/** Writes one file's bytes. */
@FunctionalInterface
public interface FileContent {
  void writeTo(OutputStream out) throws IOException;

  /** Text in UTF-8. */
  static FileContent ofText(Attachment.Content text) {
    return out -> {
      try (Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8))) {
        text.writeTo(writer);
      }
    };
  }

  static FileContent of(String text) {
    return out -> out.write(text.getBytes(UTF_8));
  }
}
