package dev.assay.models.inputs;

import dev.assay.datasets.Column;
import dev.assay.datasets.Table;
import dev.assay.datasets.settings.Setting;
import dev.assay.models.diagnostics.DeferredDiagnostics;
import dev.assay.models.diagnostics.Diagnostics;
import dev.assay.models.diagnostics.InputWarning;
import dev.assay.models.diagnostics.ModelJson;
import dev.assay.models.fitted.ModelDescription;
import dev.assay.models.fitted.RatingSystem;
import dev.assay.models.likelihood.RegressionTerm;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** One input with all that was learnt of it, ready to be applied to any rows. */
public sealed interface PreparedInput permits NumberInput, TextInput {
  /** Reads a saved input. */
  static PreparedInput read(Setting saved) {
    return saved.get("levels").isPresent() ? TextInput.read(saved) : NumberInput.read(saved);
  }

  /** A model that reads these inputs, and reports what it learnt of them. */
  static ModelDescription description(List<PreparedInput> inputs) {
    List<InputSource> sources = inputs.stream().map(PreparedInput::source).toList();
    ModelDescription description =
        ModelDescription.reading(
                sources.stream().flatMap(source -> source.needs().stream()).toList())
            .withInputs(
                sources.stream()
                    .map(s -> new RatingSystem.Input(s.name(), s.rawValues()))
                    .toList());
    Set<String> reported = new HashSet<>();
    for (PreparedInput input : inputs) {
      if (reported.add(input.name())) {
        UnaryOperator<Diagnostics> place = out -> out.variable(input.name());
        description =
            description
                .withDiagnostics(out -> input.diagnostics().report(place.apply(out)))
                .withInputWarnings(
                    input.inputWarnings().stream()
                        .map(inputWarning -> inputWarning.at(place))
                        .toList());
      }
    }
    return description;
  }

  /** The terms of all these inputs over a table's rows. */
  static List<RegressionTerm> termsOf(List<PreparedInput> inputs, Table table) {
    return inputs.stream()
        .flatMap(input -> input.terms(input.source().values(table), table).stream())
        .toList();
  }

  InputSource source();

  default String name() {
    return source().name();
  }

  List<String> termNames();

  /** The degrees of freedom that selection charges for it. */
  int parameters();

  /** Its terms, over the values that its source gave for this table. */
  List<RegressionTerm> terms(Column values, Table table);

  /** Whether its one term is a weight of evidence, whose coefficient should be negative. */
  boolean isWeightOfEvidence();

  DeferredDiagnostics diagnostics();

  List<InputWarning> inputWarnings();

  ModelJson json();
}
