package dev.assay.datasets.settings;

import dev.assay.datasets.InputException;
import dev.assay.datasets.errors.InputLimits;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML into nodes. It builds no objects from tags. */
final class YamlText {
  /** Text copied from a web page or a document has no-break spaces in indents and after colons. */
  private static final Pattern INDENT = Pattern.compile("(?m)(?:^|(?<=[:-]))[ \u00a0]++");

  private final String file;
  private int nodes;

  private YamlText(String file) {
    this.file = file;
  }

  static SettingNode parse(String text, String file) {
    String spaced =
        text.indexOf('\u00a0') < 0
            ? text
            : INDENT.matcher(text).replaceAll(indent -> " ".repeat(indent.group().length()));
    LoaderOptions options = new LoaderOptions();

    options.setNestingDepthLimit(InputLimits.SETTINGS_NESTING);
    options.setMaxAliasesForCollections(InputLimits.SETTINGS_ALIASES);
    try {
      ParserImpl parser = new ParserImpl(new StreamReader(new StringReader(spaced)), options);
      var root = new Composer(parser, new Resolver(), options).getSingleNode();
      return root == null ? new SettingNode.Absent(1) : new YamlText(file).convert(root, 0);
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
      throw new InputException(
          file
              + " line "
              + line
              + ": this is not valid YAML ("
              + e.getProblem()
              + "). Indent with spaces, close every bracket, and put quotes around a value that"
              + " holds \": \" or starts with a symbol.",
          e);
    } catch (YAMLException e) {
      throw new InputException(
          file
              + ": this YAML cannot be read ("
              + e.getMessage()
              + "). Save it as plain text, within the limits of "
              + InputLimits.SETTINGS_NESTING
              + " levels and "
              + InputLimits.SETTINGS_ALIASES
              + " aliases.",
          e);
    }
  }

  private SettingNode convert(org.yaml.snakeyaml.nodes.Node node, int depth) {
    int line = node.getStartMark().getLine() + 1;
    if (depth > InputLimits.SETTINGS_NESTING || ++nodes > InputLimits.SETTINGS_VALUES) {
      throw new InputException(
          file
              + " line "
              + line
              + ": aliases expand to more than "
              + InputLimits.SETTINGS_NESTING
              + " levels or "
              + InputLimits.SETTINGS_VALUES
              + " values. Write the settings out in full.");
    }
    if (node instanceof ScalarNode scalar) {
      return scalar.getTag().equals(Tag.NULL) && scalar.getValue().isEmpty()
          ? new SettingNode.Absent(line)
          : new SettingNode.Scalar(line, scalar.getValue());
    }
    if (node instanceof SequenceNode sequence) {
      List<SettingNode> items = new ArrayList<>();
      sequence.getValue().forEach(item -> items.add(convert(item, depth + 1)));
      return new SettingNode.Sequence(line, items);
    }
    Map<String, SettingNode.Entry> entries = new LinkedHashMap<>();
    List<SettingNode> merged = new ArrayList<>();
    for (NodeTuple tuple : ((MappingNode) node).getValue()) {
      int keyLine = tuple.getKeyNode().getStartMark().getLine() + 1;
      if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
        throw new InputException(file + " line " + keyLine + ": a key must be plain text.");
      }
      SettingNode.Entry entry =
          new SettingNode.Entry(keyLine, convert(tuple.getValueNode(), depth + 1));
      if (key.getTag().equals(Tag.MERGE)) {
        merged.addAll(
            entry.value() instanceof SettingNode.Sequence list
                ? list.items()
                : List.of(entry.value()));
      } else if (entries.put(key.getValue(), entry) != null) {
        throw new InputException(
            file
                + " line "
                + keyLine
                + ": the key \""
                + key.getValue()
                + "\" is given twice. Keep one.");
      }
    }
    // Merged here, within the limits: the library never finishes a mapping that merges itself.
    for (SettingNode base : merged) {
      if (!(base instanceof SettingNode.Mapping mapping)) {
        throw new InputException(
            file
                + " line "
                + line
                + ": << merges something that has no keys. Give it the alias of a mapping.");
      }
      mapping.entries().forEach(entries::putIfAbsent);
    }
    return new SettingNode.Mapping(line, entries);
  }
}
