package dev.assay.datasets.settings;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** A parsed YAML or JSON value. Scalars stay text, so that "no" and "007" mean what was typed. */
sealed interface SettingNode extends Serializable {
  int line();

  /** The key is not there, or has no value. */
  record Absent(int line) implements SettingNode {}

  record Scalar(int line, String text) implements SettingNode {}

  record Sequence(int line, List<SettingNode> items) implements SettingNode {}

  record Mapping(int line, Map<String, Entry> entries) implements SettingNode {}

  /** A mapping's value, with the line of its key. */
  record Entry(int line, SettingNode value) implements Serializable {}
}
