package dev.assay.harness.modelling;

import dev.assay.datasets.population.PdHorizon;
import dev.assay.datasets.settings.Setting;
import dev.assay.models.fit.ModelFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The horizon of each model's PDs. It is the suite's, except that a saved model brings its own, and
 * passes it on to the models that are built on it. Calibration gives any model the suite's.
 */
public final class ModelHorizons {
  /** The {@code file} of a saved model, with the horizon that it states, if it states one. */
  public record Saved(Setting file, Optional<PdHorizon> horizon) {}

  private final PdHorizon suite;
  private final Map<String, Saved> saved = new LinkedHashMap<>();

  /** For a suite whose models have been checked. */
  public ModelHorizons(Setting settings) {
    suite = PdHorizon.read(settings.get("data").get("horizon"));
    for (Setting model : settings.get("models").items()) {
      String type = model.get("type").text();
      String name = model.optional("name", Setting::text).orElse(type);
      if (model.get("calibrate").isPresent()) {
        continue;
      }
      if (type.equals("saved")) {
        saved.put(name, new Saved(model.get("file"), stated(model.get("file"))));
      } else if (type.equals("overlay") || type.equals("rescale")) {
        savedAs(model.get("base").text()).ifPresent(base -> saved.put(name, base));
      }
    }
  }

  private static Optional<PdHorizon> stated(Setting setting) {
    ModelFile file = new ModelFile(setting);
    String text = new String(file.bytes(), StandardCharsets.UTF_8).replaceFirst("^\uFEFF", "");
    return Setting.parse(text, file.input().name(), Path.of(""))
        .optional("horizon", PdHorizon::read);
  }

  /** The horizon of the suite's outcomes. */
  public PdHorizon suite() {
    return suite;
  }

  /** By the name of each model whose PDs come from a file, in the suite's order. */
  public Map<String, Saved> saved() {
    return saved;
  }

  /** Empty if the model's PDs come from a file that states none. */
  public Optional<PdHorizon> of(String model) {
    return savedAs(model).map(Saved::horizon).orElse(Optional.of(suite));
  }

  private Optional<Saved> savedAs(String model) {
    return Optional.ofNullable(saved.get(model));
  }
}
