package dev.assay.models.scorers;

import dev.assay.datasets.settings.Setting;

/** An optional dependency, known by one of its classes. */
public record OptionalLibrary(String artifact, String className) {

  /** Refuses the model unless the library is on the class path. */
  public void require(Setting model) {
    try {
      Class.forName(className, false, OptionalLibrary.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      throw model
          .get("type")
          .error(
              "this type needs "
                  + artifact
                  + ", which is not on the class path. Add that dependency.");
    }
  }
}
