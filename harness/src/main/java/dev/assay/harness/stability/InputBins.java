package dev.assay.harness.stability;

import dev.assay.datasets.Column;
import dev.assay.datasets.Need;
import dev.assay.datasets.NumberColumn;
import dev.assay.datasets.Outcomes;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.Parallel;
import dev.assay.foundation.parts.Merges;
import dev.assay.foundation.parts.PartRanks;
import dev.assay.foundation.parts.Parts;
import dev.assay.foundation.parts.Quantiles;
import dev.assay.harness.pd.run.PdRun;
import dev.assay.harness.pd.run.RatedModel;
import dev.assay.harness.results.Address;
import dev.assay.harness.run.Recorder;
import dev.assay.harness.run.RunPart;
import dev.assay.models.fitted.RatingSystem;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The models' inputs, binned on reference rows. An input that several share is binned once. */
final class InputBins {
  /** What a column holds on the reference rows. */
  private record Kind(boolean text, SortedSet<String> levels) implements Serializable {
    Kind plus(Kind other) {
      SortedSet<String> both = new TreeSet<>(levels);
      both.addAll(other.levels);
      return new Kind(text || other.text, both);
    }
  }

  /** The shift of each input from the reference rows to one set of others. */
  final class Comparison {
    private final List<double[]> counts;
    private final Set<Integer> noted = new HashSet<>();

    private Comparison(List<double[]> counts) {
      this.counts = counts;
    }

    PopulationStabilityIndex of(Need input) {
      return new PopulationStabilityIndex(
          reference.get(indexOf(input)), counts.get(indexOf(input)));
    }

    /** Notes, once for each input, the values that were given a bin of their own. */
    void noteSharedValues(RatingSystem.Input input, Address address, Recorder out) {
      int index = indexOf(input.need());
      List<String> values = bins.get(index).parted(reference.get(index), counts.get(index));
      if (!values.isEmpty() && noted.add(index)) {
        out.note(
            "shared-value-bin",
            address,
            "The CSI of "
                + input.name()
                + " gives a bin of its own to each value that is two or more of its deciles: "
                + String.join("; ", values)
                + ".");
      }
    }
  }

  private final Parts<RunPart<Portfolio, RatedModel>> parts;
  private final List<Need> inputs = new ArrayList<>();
  private final List<StabilityBins> bins;
  private final List<double[]> reference;

  InputBins(PdRun run, Parts.Job<RunPart<Portfolio, RatedModel>, int[]> rows) {
    parts = run.parts();
    run.models().stream()
        .flatMap(model -> model.system().inputs().stream())
        .forEach(
            input -> {
              if (indexOf(input.need()) < 0) {
                inputs.add(input.need());
              }
            });
    bins = inputs.isEmpty() ? List.of() : find(parts, inputs, rows);
    reference = count(parts, inputs, bins, rows);
  }

  List<String> names(Need input) {
    return bins.get(indexOf(input)).names();
  }

  Comparison against(Parts.Job<RunPart<Portfolio, RatedModel>, int[]> rows) {
    return new Comparison(count(parts, inputs, bins, rows));
  }

  private int indexOf(Need need) {
    return IntStream.range(0, inputs.size())
        .filter(i -> inputs.get(i).use() == need.use())
        .filter(i -> inputs.get(i).expression().text().equals(need.expression().text()))
        .findFirst()
        .orElse(-1);
  }

  private static List<StabilityBins> find(
      Parts<RunPart<Portfolio, RatedModel>> parts,
      List<Need> inputs,
      Parts.Job<RunPart<Portfolio, RatedModel>, int[]> rows) {
    List<Kind> kinds =
        parts.sum(
            part -> inputs.stream().map(input -> kind(part, input, rows)).toList(),
            Merges.each(Kind::plus));
    List<Need> numeric =
        IntStream.range(0, inputs.size())
            .filter(i -> !kinds.get(i).text)
            .mapToObj(inputs::get)
            .toList();
    Iterator<double[]> deciles =
        Quantiles.cuts(
                parts,
                numeric.size(),
                (part, i) -> values(part, numeric.get(i), rows),
                StabilityBins.DECILES)
            .iterator();
    List<StabilityBins> bins = new ArrayList<>();
    for (Kind kind : kinds) {
      bins.add(
          kind.text
              ? StabilityBins.ofLevels(kind.levels)
              : StabilityBins.ofDeciles(deciles.next()));
    }
    return bins;
  }

  private static Kind kind(
      RunPart<Portfolio, RatedModel> part,
      Need input,
      Parts.Job<RunPart<Portfolio, RatedModel>, int[]> rows) {
    SortedSet<String> levels = new TreeSet<>();
    if (!(column(part, input) instanceof TextColumn text)) {
      return new Kind(false, levels);
    }
    double[] counts =
        StabilityBins.count(
            rows.run(part), text.levels().size(), text::code, part.portfolio().outcomes());
    IntStream.range(0, counts.length)
        .filter(code -> counts[code] > 0)
        .forEach(code -> levels.add(text.levels().get(code)));
    return new Kind(true, levels);
  }

  private static PartRanks.Values values(
      RunPart<Portfolio, RatedModel> part,
      Need input,
      Parts.Job<RunPart<Portfolio, RatedModel>, int[]> rows) {
    return new PartRanks.Values(
        ((NumberColumn) column(part, input)).values(),
        part.portfolio().outcomes().counts(),
        rows.run(part));
  }

  private static List<double[]> count(
      Parts<RunPart<Portfolio, RatedModel>> parts,
      List<Need> inputs,
      List<StabilityBins> bins,
      Parts.Job<RunPart<Portfolio, RatedModel>, int[]> rows) {
    if (inputs.isEmpty()) {
      return List.of();
    }
    return parts.sum(
        part -> {
          int[] chosen = rows.run(part);
          Outcomes outcomes = part.portfolio().outcomes();
          return Parallel.map(
              inputs.size(),
              i -> bins.get(i).counts(column(part, inputs.get(i)), chosen, outcomes));
        },
        Merges.each(Merges::add));
  }

  /** The raw values of an input, read as its model reads them. */
  private static Column column(RunPart<Portfolio, RatedModel> part, Need need) {
    Table table = part.portfolio().table();
    return switch (need.use()) {
      case NUMBERS -> NumberColumn.of(table.numbers(need.expression()));
      case FLAGS -> NumberColumn.of(table.flags(need.expression()));
      case LABELS -> table.labels(need.expression());
      case COLUMN -> table.column(need.expression());
    };
  }
}
