package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.Table;
import dev.assay.datasets.TableBuilder;
import dev.assay.datasets.cells.ColumnFormatStats;
import dev.assay.datasets.read.request.ReadOptions;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.table.DataFrame;
import dev.assay.datasets.table.DistinctValues;
import dev.assay.datasets.table.RowSource;
import dev.assay.foundation.parts.Parts;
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
record PartLoader<P extends Population>(
    Setting data,
    Target<P> target,
    Setting samples,
    List<Need> needs,
    String name,
    List<String> keys)
    implements Serializable {
  DistributedPopulation<P> load(Parts<Table> raw, List<String> columns, InputFile input) {
    Map<String, ColumnFormatStats> habits =
        raw.sum(table -> InMemorySource.habits(source(table, Map.of())), PartLoader::pooled);
    Parts<RowSource> sources = raw.map(table -> source(table, habits));
    DataSettings settings = new DataSettings(data);
    List<String> periodsRead =
        settings.period == null || settings.id == null
            ? List.of()
            : sources.sum(this::periodsRead, GlobalLabels::plus).periodsRead();
    GlobalLabels names = sources.sum(source -> names(source, periodsRead), GlobalLabels::plus);
    if (Math.max(periodsRead.size(), names.periodsKept().size()) > GlobalLabels.MOST) {
      throw data.get("period")
          .error(
              "it has more than " + GlobalLabels.MOST + " different values. Use a coarser period.");
    }
    Parts<P> parts = prepare(sources, names);
    Waterfall whole = parts.sum(part -> part.prepared().ledger, Waterfall::plus);
    sources.release();
    TableBuilder none = Table.builder();
    for (String column : columns) {
      none = habits.containsKey(column) ? none.text(column) : none.numbers(column);
    }
    PopulationInputs inputs = inputs(source(none.build(), habits));
    inputs.files.add(input);
    return new DistributedPopulation<>(prepare(inputs, names, new BitSet(), whole), parts);
  }

  private static Map<String, ColumnFormatStats> pooled(
      Map<String, ColumnFormatStats> some, Map<String, ColumnFormatStats> others) {
    Map<String, ColumnFormatStats> pooled = new LinkedHashMap<>(some);
    others.forEach((column, habits) -> pooled.merge(column, habits, ColumnFormatStats::plus));
    return pooled;
  }

  private RowSource source(Table table, Map<String, ColumnFormatStats> habits) {
    return InMemorySource.part(table, name, new ReadOptions(data), habits, keys);
  }

  private GlobalLabels periodsRead(RowSource source) {
    DataSettings settings = new DataSettings(data);
    DataFrame all = DataFrame.of(List.of(source), settings.derive);
    return new GlobalLabels(used(all, settings.period), List.of(), List.of());
  }

  private GlobalLabels names(RowSource source, List<String> periodsRead) {
    DataSettings settings = new DataSettings(data);
    DataFrame kept = new KeepFilter(settings, List.of(source), periodsRead).table;
    List<List<String>> segments =
        settings.segments.stream()
            .map(segment -> SegmentationBuilder.names(kept.labels(segment)))
            .toList();
    return new GlobalLabels(periodsRead, used(kept, settings.period), segments);
  }

  private static List<String> used(Table table, @Nullable Expression column) {
    return column == null
        ? List.of()
        : DistinctValues.used(table.labels(column), GlobalLabels.MOST + 1);
  }

  private static PopulationInputs inputs(RowSource source) {
    PopulationInputs inputs = new PopulationInputs();
    inputs.add(source);
    return inputs;
  }

  /** Whether overlapping rows are left out is decided on all parts together. */
  private Parts<P> prepare(Parts<RowSource> sources, GlobalLabels names) {
    Parts<P> parts = sources.map(part -> prepare(inputs(part), names, new BitSet(), null));
    BitSet irregular = OverlappingRows.irregular(parts, part -> part.prepared().overlaps());
    if (irregular.isEmpty()) {
      return parts;
    }
    parts.release();
    return sources.map(part -> prepare(inputs(part), names, irregular, null));
  }

  private P prepare(
      PopulationInputs inputs, GlobalLabels names, BitSet irregular, @Nullable Waterfall whole) {
    return PreparedRows.load(
        new DataSettings(data),
        target,
        inputs,
        SampleRule.read(samples, data),
        needs,
        names,
        irregular,
        whole);
  }
}
