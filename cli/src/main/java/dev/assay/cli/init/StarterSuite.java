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

  private final StringBuilder yaml = new StringBuilder();
  private final List<String> choices = new ArrayList<>();
  private final Path folder;
  private final String name;
  private final Table table;
  private final ColumnRoles roles;

  private StarterSuite(Path data, Path folder, Map<String, String> settings) {
    this.folder = folder;
    this.name = String.valueOf(data.getFileName());
    Path file = data.toAbsolutePath().normalize();
    boolean near =
        Objects.equals(file.getRoot(), folder.getRoot())
            && !folder.relativize(file).startsWith("../..");
    yaml.append(
        "# A first suite, whose column roles are guesses. \"assay check\" tests your edits.\n");
    yaml.append("format: 1\nname: ").append(YamlQuoting.text(name)).append("\n\ndata:\n");
    yaml.append("  file: ")
        .append(
            YamlQuoting.text(
                (near ? folder.relativize(file) : file)
                    .toString()
                    .replace(File.separatorChar, '/')))
        .append('\n');
    settings.forEach(
        (key, value) ->
            yaml.append("  ")
                .append(YamlQuoting.text(key))
                .append(": ")
                .append(YamlQuoting.text(value))
                .append('\n'));
    this.table = DataFile.read(parse("").get("data")).at(data).load(List.of()).table();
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
    return yaml.toString();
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
            yaml.append(
                key(
                    "count",
                    column,
                    "obligors in the row; default is then their number of defaults")));
    yaml.append(key("default", outcome, "the outcome within the 12 months AFTER the period"));
    load("");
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
                yaml.append("  # segments: ")
                    .append(YamlQuoting.list(List.of(column)))
                    .append("  # repeats the measures for each value\n"));
    yaml.append("  # keep: sales > 0  # a filter; what it removes is counted\n");
    yaml.append("  # derive: {leverage: liabilities / assets}  # new columns, for use anywhere\n");
    Optional<String> supplied = suppliedModel();
    Optional<String> exposure =
        roles.assign(ColumnRoles.EXPOSURE, column -> roles.all(column, x -> x >= 0));
    double defaults = defaults(load(""), 0);
    int inputs =
        (int)
            Math.max(
                supplied.isPresent() ? 0 : 1,
                Math.min(MOST_INPUTS, defaults / 2 / DEFAULTS_PER_INPUT));
    List<String> chosen =
        StarterInputs.choose(roles, count.isPresent() && supplied.isPresent() ? 0 : inputs);
    if (!chosen.isEmpty() && defaults >= DEFAULTS_TO_SPLIT) {
      samples(period, count.isEmpty());
    }
    models(supplied, chosen);
    if (load("").periods().filter(StarterSuite::areEnough).isPresent()) {
      yaml.append(
          "\ntests:\n  correlation: estimate  # so that a recession alone does not fail the PDs\n");
      choices.add("tests.correlation: estimate");
    }
    yaml.append("\n# capital: {regimes: [crr3], ead: ")
        .append(YamlQuoting.text(exposure.orElse("exposure")))
        .append("}\n");
    yaml.append("\n# Without rules of its own, the suite is judged by the default policy.\n");
    yaml.append("# gate:\n#   - {metric: auc, amber-below: 0.75, red-below: 0.7}\n");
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

  private String key(String key, String value, String comment) {
    choices.add(key + ": " + value);
    return "  " + key + ": " + YamlQuoting.text(value) + "  # " + comment + "\n";
  }

  private boolean attempt(String key, String value, String comment) {
    String line = key(key, value, comment);
    try {
      load(line);
      yaml.append(line);
      return true;
    } catch (InputException e) {
      List<String> lines = String.valueOf(e.getMessage()).lines().toList();
      String reason =
          (lines.get(0) + (lines.size() > 1 ? " " + lines.get(lines.size() - 1) : ""))
              .replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
      yaml.append("  # ")
          .append(key)
          .append(": ")
          .append(YamlQuoting.text(value))
          .append("  # not used: ")
          .append(reason)
          .append('\n');
      choices.set(choices.size() - 1, key + ": none, because " + reason);
      return false;
    }
  }

  private Optional<String> suppliedModel() {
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
    return pd.map(
        column ->
            "  - name: current  # PDs made elsewhere\n    type: column\n    pd: "
                + YamlQuoting.text(column)
                + "\n"
                + grade.map(g -> "    grade: " + YamlQuoting.text(g) + "\n").orElse(""));
  }

  private void samples(Optional<String> period, boolean canDraw) {
    String rules =
        canDraw
            ? "  out-of-sample: {share: 0.3, seed: 1}  # drawn by obligor, stratified by default\n"
            : "";
    List<String> labels = load("").periods().map(Periods::labels).orElse(List.of());
    if (period.isPresent() && labels.size() > 2) {
      String first = labels.get(labels.size() - Math.max(1, labels.size() / 4));
      String condition =
          YamlQuoting.name(period.get())
              + " >= "
              + (first.matches("-?\\d++") && roles.isNumeric(period.get())
                  ? first
                  : '"' + first + '"');
      String both =
          "  out-of-time: " + YamlQuoting.text(condition) + "  # the latest periods\n" + rules;
      if (ColumnRoles.passes(both, this::hasDefaultsInEverySample)) {
        rules = both;
        choices.add("out-of-time: " + condition);
      }
    }
    if (!rules.isEmpty() && ColumnRoles.passes(rules, this::hasDefaultsInEverySample)) {
      yaml.append("\nsamples:  # models are fitted on the rest\n").append(rules);
    }
  }

  private boolean hasDefaultsInEverySample(String rules) {
    Portfolio portfolio = load("samples:\n" + rules);
    return IntStream.range(0, portfolio.samples().size())
        .allMatch(i -> defaults(portfolio, i) >= DEFAULTS_PER_INPUT);
  }

  private void models(Optional<String> supplied, List<String> inputs) {
    if (supplied.isEmpty() && inputs.isEmpty()) {
      throw new InputException(
          name
              + ": there is neither a column of PDs from 0 to 1 nor a numeric column to fit a model on. Write the suite by hand, as docs/reference/suite.md shows.");
    }
    yaml.append("\nmodels:  # the first is the champion, which the gate judges\n")
        .append(supplied.orElse(""));
    if (!inputs.isEmpty()) {
      choices.add("model logit: " + String.join(", ", inputs));
      yaml.append(
          "  - name: logit  # only a start: these are the first usable columns, not the best\n    type: logit\n");
      yaml.append("    inputs: ")
          .append(YamlQuoting.list(inputs))
          .append("\n    winsorize: 0.01\n    missing: median\n");
    }
  }

  private static double defaults(Portfolio portfolio, int index) {
    Sample sample = portfolio.samples().get(index);
    return Arrays.stream(sample.rows()).mapToDouble(portfolio.outcomes()::defaults).sum();
  }

  /** The portfolio of the suite so far, with these further lines. */
  private Portfolio load(String more) {
    Setting suite = parse(more);
    return PortfolioSource.read(suite.get("data"), suite.get("samples"))
        .withTable(table)
        .load(List.of(), Progress.SILENT);
  }

  private Setting parse(String more) {
    return Setting.parse(yaml + more, "the new suite", folder);
  }
}
