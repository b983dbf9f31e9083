package dev.assay.harness.results;

import dev.assay.foundation.Internal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What was validated, in the order that reports show it.
 *
 * @param texts the suite's own words, under "description", "scope", "commentary" and "opinion"
 * @param samples the development sample first
 */
@Internal
public record Outline(
    String suite,
    Map<String, String> texts,
    String champion,
    List<Model> models,
    List<String> samples,
    List<String> periods) {
  /**
   * One model.
   *
   * @param grades its grades, safest first
   * @param failure why it could not be fitted, or null if it was
   */
  public record Model(String name, String type, List<String> grades, @Nullable String failure) {}
}
