package dev.assay.models.inputs;

import dev.assay.datasets.settings.Setting;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/** Reads a key that takes true, false, or a mapping of options, which also means true. */
public final class OptionSwitch {
  private OptionSwitch() {}

  /** The reader is given the options, which are absent for a plain true. */
  public static <T> Optional<T> read(Setting setting, Function<Setting, T> reader) {
    if (setting.isMapping()) {
      return Optional.of(reader.apply(setting));
    }
    return setting.isPresent() && setting.flag()
        ? Optional.of(reader.apply(Setting.parse("", "the defaults", Path.of(""))))
        : Optional.empty();
  }
}
