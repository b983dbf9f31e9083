package dev.assay.models.fit;

import dev.assay.datasets.InputException;
import dev.assay.datasets.settings.Setting;
import dev.assay.models.Scorer;
import dev.assay.models.ScorerType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** Every scorer type that a suite may name. */
final class ScorerTypes {
  private final Map<String, BiFunction<Setting, Setting, Scorer>> types = new TreeMap<>();

  ScorerTypes(ClassLoader loader, Map<String, Scorer> extra) {
    try {
      for (ScorerType type : ServiceLoader.load(ScorerType.class, loader)) {
        add(
            type.name(),
            (model, statements) ->
                type instanceof SuiteScorerType wide
                    ? wide.configure(model, statements)
                    : type.configure(model));
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException(
          "A scorer type cannot be loaded: "
              + e.getMessage()
              + ". Check that its jar holds the class, built for Java 17, and all that it uses.",
          e);
    }
    extra.forEach(
        (name, scorer) ->
            add(
                name,
                (model, statements) -> {
                  model.allow();
                  return scorer;
                }));
  }

  private void add(String name, BiFunction<Setting, Setting, Scorer> type) {
    if (types.put(name, type) != null) {
      throw new InputException(
          "Two scorer types are named \"" + name + "\". Give yours another name.");
    }
  }

  List<String> names() {
    return List.copyOf(types.keySet());
  }

  Scorer configure(String type, Setting model, Setting statements) {
    return Objects.requireNonNull(types.get(type)).apply(model, statements);
  }
}
