package dev.assay.reports.output;

import dev.assay.foundation.Sha256;
import dev.assay.reports.formats.json.JsonIn;
import dev.assay.reports.formats.json.JsonOut;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * run.json, which lists the files that a run wrote with their SHA-256. A later run may remove only
 * what is listed there and has not been changed since.
 */
final class RunManifest {
  static final String FILE = "run.json";

  private static final Pattern PATH = Pattern.compile("(\\w[\\w.-]*/)?\\w[\\w.-]*");

  private RunManifest() {}

  static FileContent of(JsonOut.Each<JsonOut> facts, Map<String, String> hashes) {
    return out ->
        JsonOut.document(
            out,
            json -> {
              facts.write(json);
              json.object(
                  "files",
                  () -> {
                    for (Map.Entry<String, String> file : hashes.entrySet()) {
                      json.text(file.getKey(), file.getValue());
                    }
                  });
            });
  }

  /** The files in the folder that are as an earlier run left them, with their hashes. */
  static Map<String, String> untouched(Path folder) throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    Map<String, String> listed = listed(folder);
    for (Map.Entry<String, String> file : listed.entrySet()) {
      if (isPlain(file.getKey()) && hash(folder.resolve(file.getKey())).equals(file.getValue())) {
        files.put(file.getKey(), file.getValue());
      }
    }
    if (!listed.isEmpty()) {
      files.put(FILE, hash(folder.resolve(FILE)));
    }
    files.values().removeIf(String::isEmpty);
    return files;
  }

  /** Whether a path is one that a run could have written, and so lies within the folder. */
  static boolean isPlain(String path) {
    return PATH.matcher(path).matches();
  }

  /** The files that the last run wrote, with their hashes, whatever has become of them since. */
  static Map<String, String> listed(Path folder) {
    Path file = folder.resolve(FILE);
    try (InputStream in = Files.newInputStream(file)) {
      Map<String, String> hashes = new LinkedHashMap<>();
      JsonIn.parse(in).get("files").fields().forEach((path, hash) -> hashes.put(path, hash.text()));
      return hashes;
    } catch (IOException | JsonIn.Malformed e) {
      // Without a sound list, nothing in the folder is known to be Assay's.
      return Map.of();
    }
  }

  /** The file's SHA-256, or "" if it is not an ordinary file. */
  static String hash(Path file) throws IOException {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return "";
    }
    MessageDigest digest = Sha256.start();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return Sha256.finish(digest);
  }
}
