package dev.assay.datasets.portfolio;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.Table;
import dev.assay.datasets.TableBuilder;
import dev.assay.datasets.cells.Habits;
import dev.assay.datasets.parts.Parts;
import dev.assay.datasets.read.ReadOptions;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.table.Frame;
import dev.assay.datasets.table.Levels;
import dev.assay.datasets.table.Source;
import java.io.Serializable;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Loads parts so that they agree: first the columns' habits are pooled, then the names of periods
 * and segments, and only then is each part prepared.
 *
 * @param keys the columns by which messages name a row
 */
record PartLoader(
    Setting data,
    DefaultDefinition definition,
    Setting samples,
    List<Need> needs,
    String name,
    List<String> keys)
    implements Serializable {
  Distributed load(Parts<Table> raw, List<String> columns, InputFile input) {
    Map<String, Habits> habits =
        raw.sum(table -> HeldRows.habits(source(table, Map.of())), PartLoader::pooled);
    Parts<Source> sources = raw.map(table -> source(table, habits));
    DataSettings settings = new DataSettings(data, definition);
    List<String> periodsRead =
        settings.period == null || settings.id == null
            ? List.of()
            : sources.sum(this::periodsRead, WholeNames::plus).periodsRead();
    WholeNames names = sources.sum(source -> names(source, periodsRead), WholeNames::plus);
    if (Math.max(periodsRead.size(), names.periodsKept().size()) > WholeNames.MOST) {
      throw data.get("period")
          .error(
              "it has more than " + WholeNames.MOST + " different values. Use a coarser period.");
    }
    Parts<Portfolio> parts = prepare(sources, names);
    Waterfall whole = parts.sum(part -> ((LoadedPortfolio) part).ledger(), Waterfall::plus);
    sources.release();
    TableBuilder none = Table.builder();
    for (String column : columns) {
      none = habits.containsKey(column) ? none.text(column) : none.numbers(column);
    }
    Inputs inputs = inputs(source(none.build(), habits));
    inputs.files.add(input);
    return new Distributed(prepare(inputs, names, new BitSet(), whole), parts);
  }

  private static Map<String, Habits> pooled(Map<String, Habits> some, Map<String, Habits> others) {
    Map<String, Habits> pooled = new LinkedHashMap<>(some);
    others.forEach((column, habits) -> pooled.merge(column, habits, Habits::plus));
    return pooled;
  }

  private Source source(Table table, Map<String, Habits> habits) {
    return HeldRows.part(table, name, new ReadOptions(data), habits, keys);
  }

  private WholeNames periodsRead(Source source) {
    DataSettings settings = new DataSettings(data, definition);
    Frame all = Frame.of(List.of(source), settings.derive);
    return new WholeNames(used(all, settings.period), List.of(), List.of());
  }

  private WholeNames names(Source source, List<String> periodsRead) {
    DataSettings settings = new DataSettings(data, definition);
    Frame kept = new Filter(settings, List.of(source), periodsRead).table;
    List<List<String>> segments =
        settings.segments.stream().map(segment -> Segments.names(kept.labels(segment))).toList();
    return new WholeNames(periodsRead, used(kept, settings.period), segments);
  }

  private static List<String> used(Table table, @Nullable Expression column) {
    return column == null ? List.of() : Levels.used(table.labels(column), WholeNames.MOST + 1);
  }

  private static Inputs inputs(Source source) {
    Inputs inputs = new Inputs();
    inputs.add(source);
    return inputs;
  }

  /** Whether overlapping rows are left out is decided on all parts together. */
  private Parts<Portfolio> prepare(Parts<Source> sources, WholeNames names) {
    Parts<Portfolio> parts = sources.map(part -> prepare(inputs(part), names, new BitSet(), null));
    BitSet irregular = Overlaps.irregular(parts, part -> ((LoadedPortfolio) part).overlaps());
    if (irregular.isEmpty()) {
      return parts;
    }
    parts.release();
    return sources.map(part -> prepare(inputs(part), names, irregular, null));
  }

  private Portfolio prepare(
      Inputs inputs, WholeNames names, BitSet irregular, @Nullable Waterfall whole) {
    return new LoadedPortfolio(
        new DataSettings(data, definition),
        inputs,
        SampleRule.read(samples, data),
        needs,
        names,
        irregular,
        whole);
  }
}
