package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.Need;
import dev.assay.datasets.Progress;
import dev.assay.datasets.Table;
import dev.assay.datasets.read.JdbcQuery;
import dev.assay.datasets.read.MemoryErrors;
import dev.assay.datasets.read.request.ReadOptions;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.table.ColumnNames;
import dev.assay.datasets.table.DataFrame;
import dev.assay.datasets.table.Field;
import dev.assay.datasets.table.RowSource;
import dev.assay.foundation.parts.Parts;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A suite's {@code data} and {@code samples}, checked but not yet loaded. */
public final class PopulationSource<P extends Population> {
  private final DataSettings settings;
  private final Target<P> target;
  private final Setting samples;
  private final ReadOptions options;
  private final List<SampleRule> rules;

  /** Adds the main rows to the inputs, given the loose names of the wanted columns. */
  private final BiConsumer<PopulationInputs, Set<String>> origin;

  private PopulationSource(
      DataSettings settings,
      Target<P> target,
      Setting samples,
      ReadOptions options,
      List<SampleRule> rules,
      BiConsumer<PopulationInputs, Set<String>> origin) {
    this.settings = settings;
    this.target = target;
    this.samples = samples;
    this.options = options;
    this.rules = rules;
    this.origin = origin;
  }

  /** Checks the settings without opening any data. */
  public static <P extends Population> PopulationSource<P> read(
      Setting data, Setting samples, Function<DataSettings, Target<P>> targetOf) {
    DataSettings settings = new DataSettings(data);
    Target<P> target = targetOf.apply(settings);
    ReadOptions options = new ReadOptions(data);
    List<SampleRule> rules = SampleRule.read(samples, data);
    for (SampleRule rule : rules) {
      if (rule.file() != null && settings.history != null) {
        throw rule.setting()
            .error(
                "a history is one file. Choose the sample by a condition, such as year(cohort) >= 2023.");
      }
    }
    return new PopulationSource<>(settings, target, samples, options, rules, origin(data, options));
  }

  private static BiConsumer<PopulationInputs, Set<String>> origin(
      Setting data, ReadOptions options) {
    if (data.get("jdbc").isPresent()) {
      if (data.get("file").isPresent()) {
        throw data.get("jdbc").error("data.file is given too. Keep one of the two.");
      }
      JdbcQuery query = new JdbcQuery(data.get("jdbc"));
      return (inputs, wanted) -> inputs.add(query.read(options, wanted, System::getenv));
    }
    if (data.get("file").isPresent()) {
      DataFile file = DataFile.named(data.get("file"), options);
      return (inputs, wanted) -> inputs.add(file.open(wanted));
    }
    return (inputs, wanted) -> {
      throw data.get("file")
          .error("this is missing. Give the path of the data, here or with --data.");
    };
  }

  /** The suite's {@code data}. */
  public Setting settings() {
    return settings.data;
  }

  /** The same source with another file in place of {@code data.file}. */
  public PopulationSource<P> withFile(Path file) {
    return new PopulationSource<>(
        settings,
        target,
        samples,
        options,
        rules,
        (inputs, wanted) -> inputs.add(DataFile.of(file, options).open(wanted)));
  }

  /** The same source with rows held in memory in place of {@code data.file}. */
  public PopulationSource<P> withTable(Table table) {
    return new PopulationSource<>(
        settings,
        target,
        samples,
        options,
        rules,
        (inputs, wanted) -> inputs.add(InMemorySource.source(table, options)));
  }

  /** Loads the columns that these needs and the source's own settings use. */
  public P load(List<Need> needs, Progress progress) {
    return load(needs, progress, FormerRules.NONE);
  }

  /** As above, with the faults of an earlier release. */
  public P load(List<Need> needs, Progress progress, FormerRules former) {
    List<Expression> read = settings.expressions(target, rules, needs);
    if (settings.history != null) {
      read.addAll(settings.history.expressions());
    }
    Set<String> wanted = ColumnNames.wanted(read, settings.derive);
    try {
      progress.step("Reading the data");
      PopulationInputs inputs = new PopulationInputs();
      origin.accept(inputs, wanted);
      former.dropLastRows(inputs);
      for (SampleRule rule : SampleRule.applicable(rules, target)) {
        if (rule.file() != null) {
          inputs.add(rule.file().open(wanted));
        }
      }
      progress.step("Preparing the samples");
      BitSet irregular = former.overlapsKept() ? new BitSet() : null;
      return PreparedRows.load(settings, target, inputs, rules, needs, null, irregular, null);
    } catch (OutOfMemoryError e) {
      throw MemoryErrors.exhausted("The data");
    }
  }

  /**
   * As {@link #load(List, Progress)}, for rows that lie in parts. Each part holds whole obligors
   * and the same columns, of the same kinds.
   */
  public DistributedPopulation<P> load(
      Parts<Table> raw, List<Need> needs, InputFile input, Progress progress) {
    requireDistributable();
    progress.step("Preparing the samples");
    List<String> columns = raw.sum(Table::columns, (first, next) -> first);
    List<String> keys =
        Stream.of(idColumn(columns), plainColumn(settings.period, columns))
            .flatMap(Optional::stream)
            .toList();
    return new PartLoader<>(settings.data, target, samples, List.copyOf(needs), input.name(), keys)
        .load(raw, columns, input);
  }

  /** Refuses, by name, a setting that needs all rows in one place. */
  public void requireDistributable() {
    for (String key : List.of("history", "jdbc")) {
      if (settings.data.get(key).isPresent()) {
        throw settings
            .data
            .get(key)
            .error(
                "this works only on one machine. Prepare the rows as a table first, or run the suite locally.");
      }
    }
    for (SampleRule rule : SampleRule.applicable(rules, target)) {
      if (rule.condition() == null) {
        throw rule.setting()
            .error(
                "a drawn sample or a file works only on one machine. Give a condition, such as id % 10 < 3.");
      }
    }
  }

  /**
   * Those of a source's columns that the run reads.
   *
   * @throws InputException if the suite names one that is not there
   */
  public List<String> columnsNeeded(List<String> available, List<Need> needs) {
    List<Expression> read = settings.expressions(target, rules, needs);
    RowSource names =
        new RowSource(
            "the data", 0, available, column -> Field.of(new double[0]), row -> "the data");
    DataFrame.of(List.of(names), settings.derive).check(read);
    Set<String> wanted = ColumnNames.wanted(read, settings.derive);
    return available.stream().filter(column -> wanted.contains(ColumnNames.loose(column))).toList();
  }

  /**
   * The column by which rows must be parted, if the suite has obligors.
   *
   * @throws InputException if {@code data.id} is not simply one of these
   */
  public Optional<String> idColumn(List<String> available) {
    Optional<String> column = plainColumn(settings.id, available);
    if (settings.id != null && column.isEmpty()) {
      throw settings
          .data
          .get("id")
          .error(
              "on a cluster this must be one of the source's own columns. Add it to the source.");
    }
    return column;
  }

  private Optional<String> plainColumn(@Nullable Expression expression, List<String> available) {
    if (expression == null
        || ColumnNames.find(expression.text(), List.copyOf(settings.derive.keySet())).length > 0) {
      return Optional.empty();
    }
    String name = expression.text().replaceFirst("^`([^`]++)`$", "$1");
    return Arrays.stream(ColumnNames.find(name, available)).mapToObj(available::get).findFirst();
  }
}
