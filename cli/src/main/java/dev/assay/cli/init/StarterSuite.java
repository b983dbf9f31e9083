package dev.assay.cli.init;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.Progress;
import dev.assay.datasets.Table;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.population.DataFile;
import dev.assay.datasets.population.Periods;
import dev.assay.datasets.population.Sample;
import dev.assay.datasets.settings.Setting;
import dev.assay.datasets.settings.YamlWriter;
import dev.assay.datasets.target.Portfolio;
import dev.assay.datasets.target.PortfolioSource;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A commented suite for a file. A guess is tried on the data before it is written down; one that
 * fails goes in as a comment, with the reason.
 */
public final class StarterSuite {
  private static final int MOST_INPUTS = 8;
  private static final int DEFAULTS_PER_INPUT = 10;
  private static final int MOST_SEGMENTS = 20;
  private static final int MOST_GRADES = 50;
  private static final int PERIODS_TO_ESTIMATE = 5;

  /** With fewer defaults, a split leaves too few on either side to say anything. */
  private static final int DEFAULTS_TO_SPLIT = 50;

  private final YamlWriter suite = new YamlWriter();
  private final YamlWriter data;
  private final List<String> choices = new ArrayList<>();
  private final Path folder;
  private final String name;
  private final Table table;
  private final ColumnRoles roles;

  private StarterSuite(Path source, Path folder, Map<String, String> settings) {
    this.folder = folder;
    this.name = String.valueOf(source.getFileName());
    Path file = source.toAbsolutePath().normalize();
    boolean near =
        Objects.equals(file.getRoot(), folder.getRoot())
            && !folder.relativize(file).startsWith("../..");
    suite.key("format").text("1");
    suite.key("name").text(name);
    data = suite.key("data").keys();
    data.key("file")
        .text((near ? folder.relativize(file) : file).toString().replace(File.separatorChar, '/'));
    settings.forEach((key, value) -> data.key(key).text(value));
    this.table = DataFile.read(parse().get("data")).at(source).load(List.of()).table();
    this.roles = new ColumnRoles(table);
  }

  /**
   * Sketches a suite.
   *
   * @param folder the absolute path of the folder that the suite will be in
   * @param settings further keys of {@code data}, for reading the file
   * @param outcome {@code data.default}, or null to look for it
   */
  public static StarterSuite of(
      Path data, Path folder, Map<String, String> settings, @Nullable String outcome) {
    StarterSuite sketch = new StarterSuite(data, folder, settings);
    sketch.write(outcome);
    return sketch;
  }

  public String yaml() {
    return "# A first suite, whose column roles are guesses. \"assay check\" tests your edits.\n"
        + suite.text();
  }

  /** What was chosen, a line each. */
  public List<String> choices() {
    return List.copyOf(choices);
  }

  private void write(@Nullable String declared) {
    String outcome =
        declared != null
            ? declared
            : roles
                .assign(ColumnRoles.OUTCOME, column -> roles.all(column, x -> !(x < 0)))
                .orElseThrow(this::noOutcome);
    roles.take(table.columnsOf(Expression.of(outcome, "--default")));
    boolean counted =
        !ColumnRoles.passes(outcome, flag -> table.flags(Expression.of(flag)).length > 0);
    Optional<String> count =
        counted
            ? roles.assign(ColumnRoles.COUNT, column -> roles.all(column, x -> x >= 0))
            : Optional.empty();
    count.ifPresent(
        column ->
            choose(
                "count",
                column,
                "observations in the row; default is then their number of defaults"));
    choose("default", outcome, "the outcome within the 12 months AFTER the period");
    load();
    Optional<String> period =
        roles
            .assign(ColumnRoles.PERIOD, column -> true)
            .filter(column -> attempt("period", column, "years, quarters, months or dates"));
    roles
        .assign(ColumnRoles.ID, column -> true)
        .ifPresent(
            column -> attempt("id", column, "the obligor; with a period, one row for each pair"));
    roles
        .assign(
            ColumnRoles.SEGMENT, column -> roles.labels(column).levels().size() <= MOST_SEGMENTS)
        .ifPresent(
            column ->
                data.key("segments")
                    .list(List.of(column))
                    .comment("repeats the measures for each value")
                    .disabled());
    data.key("keep").text("sales > 0").comment("a filter; what it removes is counted").disabled();
    data.key("derive")
        .yaml("{leverage: liabilities / assets}")
        .comment("new columns, for use anywhere")
        .disabled();
    suite.key("samples").comment("models are fitted on the rest");
    suite.key("models").comment("the first is the champion, which the gate judges");
    boolean supplied = addSuppliedModel();
    Optional<String> exposure =
        roles.assign(ColumnRoles.EXPOSURE, column -> roles.all(column, x -> x >= 0));
    double defaults = defaults(load(), 0);
    int inputs =
        (int) Math.max(supplied ? 0 : 1, Math.min(MOST_INPUTS, defaults / 2 / DEFAULTS_PER_INPUT));
    List<String> chosen = StarterInputs.choose(roles, count.isPresent() && supplied ? 0 : inputs);
    if (!chosen.isEmpty() && defaults >= DEFAULTS_TO_SPLIT) {
      samples(period, count.isEmpty());
    }
    models(supplied, chosen);
    if (load().periods().filter(StarterSuite::areEnough).isPresent()) {
      suite
          .key("tests")
          .keys()
          .key("correlation")
          .text("estimate")
          .comment("so that a recession alone does not fail the PDs");
      choices.add("tests.correlation: estimate");
    }
    YamlWriter capital = suite.key("capital").disabled().keys();
    capital.key("regimes").list(List.of("crr3"));
    capital.key("ead").text(exposure.orElse("exposure"));
    suite
        .key("gate")
        .comment("without rules of its own, the suite is judged by the default policy")
        .disabled()
        .item()
        .yaml("{metric: auc, amber-below: 0.75, red-below: 0.7}");
  }

  /** Whether there are enough periods whose horizons do not overlap to estimate a correlation. */
  private static boolean areEnough(Periods periods) {
    BitSet all = new BitSet();
    all.set(0, periods.labels().size());
    return all.cardinality() - periods.overlapping(all).cardinality() >= PERIODS_TO_ESTIMATE;
  }

  private InputException noOutcome() {
    List<String> twoValued =
        roles.free().stream()
            .filter(column -> ColumnRoles.passes(column, c -> roles.labels(c).levels().size() == 2))
            .limit(10)
            .map(
                column ->
                    column
                        + " "
                        + roles.labels(column).levels().stream()
                            .sorted()
                            .map(InvalidRows::quote)
                            .toList())
            .toList();
    return new InputException(
        name
            + ": no column is plainly a default flag. Say what a default is, as in --default 'status == \"D\"' or --default 'class == 1'."
            + (twoValued.isEmpty()
                ? ""
                : " Columns with two values: " + String.join(", ", twoValued) + "."));
  }

  private YamlWriter.Entry choose(String key, String value, String comment) {
    choices.add(key + ": " + value);
    return data.key(key).text(value).comment(comment);
  }

  private boolean attempt(String key, String value, String comment) {
    YamlWriter.Entry entry = choose(key, value, comment);
    try {
      load();
      return true;
    } catch (InputException e) {
      List<String> lines = String.valueOf(e.getMessage()).lines().toList();
      String reason =
          (lines.get(0) + (lines.size() > 1 ? " " + lines.get(lines.size() - 1) : ""))
              .replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
      entry.comment("not used: " + reason).disabled();
      choices.set(choices.size() - 1, key + ": none, because " + reason);
      return false;
    }
  }

  private boolean addSuppliedModel() {
    Optional<String> pd =
        roles.assign(ColumnRoles.PD, column -> roles.all(column, x -> !(x < 0 || x > 1)));
    Optional<String> grade =
        roles.assign(
            ColumnRoles.GRADE,
            column ->
                roles.isComplete(column) && roles.labels(column).levels().size() <= MOST_GRADES);
    // Other PDs and grades are outputs of models, and so are no inputs.
    roles.take(
        roles.free().stream()
            .filter(column -> column.matches("(?is)(.*[ _])?(pd|grade)([ _].*)?"))
            .toList());
    pd.ifPresent(
        column ->
            choices.add(
                "model current: the PDs in "
                    + column
                    + grade.map(g -> ", with the grades in " + g).orElse("")));
    if (pd.isPresent()) {
      YamlWriter model = suite.key("models").item().keys();
      model.key("name").text("current").comment("PDs made elsewhere");
      model.key("type").text("column");
      model.key("pd").text(pd.get());
      grade.ifPresent(column -> model.key("grade").text(column));
    }
    return pd.isPresent();
  }

  /**
   * Holds out the latest periods and a share of the obligors, where each sample then has defaults.
   */
  private void samples(Optional<String> period, boolean canDraw) {
    List<String> labels = load().periods().map(Periods::labels).orElse(List.of());
    YamlWriter samples = suite.key("samples").keys();
    if (canDraw) {
      samples
          .key("out-of-sample")
          .yaml("{share: 0.3, seed: 1}")
          .comment("drawn by obligor, stratified by default");
    }
    if (period.isPresent() && labels.size() > 2) {
      String first = labels.get(labels.size() - Math.max(1, labels.size() / 4));
      String column =
          period.get().matches("[\\p{L}_][\\p{L}\\p{N}_]*+")
              ? period.get()
              : "`" + period.get().replace("`", "``") + "`";
      String condition =
          column
              + " >= "
              + (first.matches("-?\\d++") && roles.isNumeric(period.get())
                  ? first
                  : '"' + first + '"');
      samples.key("out-of-time").text(condition).comment("the latest periods");
      if (hasDefaultsInEverySample()) {
        choices.add("out-of-time: " + condition);
        return;
      }
      samples.remove("out-of-time");
    }
    if (canDraw && !hasDefaultsInEverySample()) {
      samples.remove("out-of-sample");
    }
  }

  private boolean hasDefaultsInEverySample() {
    try {
      Portfolio portfolio = load();
      return IntStream.range(0, portfolio.samples().size())
          .allMatch(i -> defaults(portfolio, i) >= DEFAULTS_PER_INPUT);
    } catch (InputException e) {
      return false;
    }
  }

  private void models(boolean supplied, List<String> inputs) {
    if (!supplied && inputs.isEmpty()) {
      throw new InputException(
          name
              + ": there is neither a column of PDs from 0 to 1 nor a numeric column to fit a model on. Write the suite by hand, as docs/reference/suite.md shows.");
    }
    if (!inputs.isEmpty()) {
      choices.add("model logit: " + String.join(", ", inputs));
      YamlWriter model = suite.key("models").item().keys();
      model
          .key("name")
          .text("logit")
          .comment("only a start: these are the first usable columns, not the best");
      model.key("type").text("logit");
      model.key("inputs").list(inputs);
      model.key("winsorize").text("0.01");
      model.key("missing").text("median");
    }
  }

  private static double defaults(Portfolio portfolio, int index) {
    Sample sample = portfolio.samples().get(index);
    return Arrays.stream(sample.rows()).mapToDouble(portfolio.outcomes()::defaults).sum();
  }

  /** The portfolio of the suite so far. */
  private Portfolio load() {
    Setting written = parse();
    return PortfolioSource.read(written.get("data"), written.get("samples"))
        .withTable(table)
        .load(List.of(), Progress.SILENT);
  }

  private Setting parse() {
    return Setting.parse(yaml(), "the new suite", folder);
  }
}
