package dev.assay.reports.diff;

import dev.assay.datasets.population.InputFile;
import dev.assay.harness.results.Outline;
import dev.assay.harness.results.Provenance;
import dev.assay.harness.results.Results;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What differs in what two runs were made from. Files are known by content, not by name. */
final class InputChanges {
  private InputChanges() {}

  static List<String> suite(Provenance older, Provenance newer) {
    List<String> lines = files(List.of(older.suite()), List.of(newer.suite()));
    lines.addAll(Changes.between(seeds(older), seeds(newer)));
    return lines;
  }

  static List<String> data(Provenance older, Provenance newer) {
    List<String> lines = dataFiles(older, newer);
    lines.addAll(population(older, newer));
    return lines;
  }

  static List<String> dataFiles(Provenance older, Provenance newer) {
    return files(older.data(), newer.data());
  }

  static List<String> population(Provenance older, Provenance newer) {
    List<String> lines = rows(older, newer);
    if (lines.isEmpty()
        && dataFiles(older, newer).isEmpty()
        && !older.population().equals(newer.population())) {
      lines.add("the files are the same, but rows have changed sample or outcome");
    }
    return lines;
  }

  static List<String> rows(Provenance older, Provenance newer) {
    return Changes.between(rows(older), rows(newer));
  }

  static List<String> championAndFiles(Results older, Results newer) {
    List<String> lines =
        Changes.between(
            Map.of("champion", older.outline().champion()),
            Map.of("champion", newer.outline().champion()));
    lines.addAll(files(older.provenance().models(), newer.provenance().models()));
    return lines;
  }

  static List<String> models(Results older, Results newer) {
    List<String> lines = championAndFiles(older, newer);
    lines.addAll(Changes.between(models(older.outline()), models(newer.outline())));
    return lines;
  }

  private static Map<String, String> models(Outline outline) {
    Map<String, String> models = new LinkedHashMap<>();
    for (Outline.Model model : outline.models()) {
      models.put(
          "model " + model.name(), model.type() + (model.failure() == null ? "" : ", not fitted"));
    }
    return models;
  }

  private static List<String> files(List<InputFile> older, List<InputFile> newer) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < Math.max(older.size(), newer.size()); i++) {
      boolean both = i < older.size() && i < newer.size();
      if (!both || !older.get(i).sha256().equals(newer.get(i).sha256())) {
        lines.add(file(older, i) + " -> " + file(newer, i));
      }
    }
    return lines;
  }

  private static String file(List<InputFile> files, int index) {
    if (index >= files.size()) {
      return "no file";
    }
    String hash = files.get(index).sha256();
    return files.get(index).name()
        + " (SHA-256 "
        + hash.substring(0, Math.min(12, hash.length()))
        + ")";
  }

  private static Map<String, String> rows(Provenance provenance) {
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("rows read", Long.toString(provenance.waterfall().read()));
    provenance
        .waterfall()
        .steps()
        .forEach(
            step ->
                rows.merge(
                    "rows, " + step.label(),
                    Long.toString(step.rows()),
                    (first, next) -> first + ", " + next));
    return rows;
  }

  private static Map<String, String> seeds(Provenance provenance) {
    Map<String, String> seeds = new LinkedHashMap<>();
    provenance.seeds().forEach((key, seed) -> seeds.put("seed of " + key, seed.toString()));
    return seeds;
  }
}
