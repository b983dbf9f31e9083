package dev.assay.models.inputs;

import dev.assay.datasets.Need;
import dev.assay.datasets.settings.Setting;
import dev.assay.models.diagnostics.DiagnosticWording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A model's {@code inputs} and {@code ratios}.
 *
 * @param signs by input name: 1 if higher values should be riskier, -1 if safer
 */
public record InputList(List<InputSource> sources, Map<String, Integer> signs) {
  /** Reads {@code inputs}, {@code ratios}, {@code categorical} and {@code signs}. */
  public static InputList read(Setting model, Setting statements) {
    List<String> written =
        model.get("inputs").items().stream()
            .map(input -> DiagnosticWording.variableName(input.text()))
            .toList();
    List<String> categorical =
        model.get("categorical").items().stream().map(name -> oneOf(name, written)).toList();
    List<InputSource> sources = new ArrayList<>();
    Map<String, Integer> signs = new HashMap<>();
    StatementColumns items = new StatementColumns(statements);
    for (String ratio : StatementColumns.names(model.get("ratios"))) {
      sources.add(items.source(ratio, model.get("ratios")));
      signs.put(ratio, StatementColumns.sign(ratio));
    }
    for (Setting input : model.get("inputs").items()) {
      String name = DiagnosticWording.variableName(input.text());
      if (name.equals("intercept") || names(sources).contains(name)) {
        throw input.error(
            "the model has a variable named " + name + " already. List each input once.");
      }
      Need.Use use = categorical.contains(name) ? Need.Use.LABELS : Need.Use.COLUMN;
      sources.add(InputSource.ExpressionSource.of(input.expression(), use));
    }
    if (sources.isEmpty()) {
      throw model.get("inputs").error("this is missing. List the model's columns, as in [a, b].");
    }
    Map<String, Setting> expected = model.get("signs").entries();
    List<String> quoted =
        expected.keySet().stream()
            .filter(
                key ->
                    !names(sources).contains(key)
                        && names(sources).contains(DiagnosticWording.variableName(key)))
            .toList();
    model.get("signs").reserving(quoted).allow(names(sources));
    List<String> words = List.of("negative", "any", "positive");
    expected.forEach(
        (key, sign) ->
            signs.put(DiagnosticWording.variableName(key), words.indexOf(sign.oneOf(words)) - 1));
    return new InputList(List.copyOf(sources), Map.copyOf(signs));
  }

  /** The one of these inputs that a setting names, with or without backticks. */
  public static String oneOf(Setting setting, List<String> names) {
    String name = DiagnosticWording.variableName(setting.text());
    return names.contains(name) ? name : setting.oneOf(names);
  }

  private static List<String> names(List<InputSource> sources) {
    return sources.stream().map(InputSource::name).toList();
  }

  public List<String> names() {
    return names(sources);
  }

  public List<Need> needs() {
    return sources.stream().flatMap(source -> source.needs().stream()).toList();
  }

  /** The expected sign of an input's raw effect on the PD, or 0 if there is none. */
  public int sign(String name) {
    return signs.getOrDefault(name, 0);
  }

  /** The expected sign of the input's coefficient, or 0 if it has several or none is expected. */
  public int coefficientSign(PreparedInput input) {
    if (input.isWeightOfEvidence()) {
      return -1;
    }
    return input instanceof NumberInput number && !(number.transform() instanceof FractionalPowers)
        ? sign(input.name())
        : 0;
  }
}
