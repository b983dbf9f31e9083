package dev.assay.models.scorers.outside;

import dev.assay.datasets.settings.Setting;

/** An optional dependency, known by one of its classes. */
record OptionalLibrary(String artifact, String className) {
  static final OptionalLibrary SMILE =
      new OptionalLibrary(
          "com.github.haifengl:smile-core:2.6.0", "smile.classification.GradientTreeBoost");
  static final OptionalLibrary PMML4S =
      new OptionalLibrary("org.pmml4s:pmml4s_2.13:0.9.15", "org.pmml4s.model.Model");

  /** Refuses the model unless the library is on the class path. */
  void require(Setting model) {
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
