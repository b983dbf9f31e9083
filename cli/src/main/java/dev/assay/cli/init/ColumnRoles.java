package dev.assay.cli.init;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.NumberColumn;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.table.ColumnNames;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Guesses what columns are for. A name proposes, and the values must bear it out. */
final class ColumnRoles {
  private static final String PARTY =
      "(obligor|customer|client|borrower|firm|company|counterparty|loan|account)";
  static final List<String> ID = List.of("id", PARTY + " ?(id|no|number|key)?");
  static final List<String> PERIOD =
      List.of(
          "period|year|quarter|month|date",
          "(reporting|fiscal|snapshot|rating|observation) ?(date|year|period)|as ?of( date)?");
  static final List<String> OUTCOME =
      List.of(
          "(is )?(default(s|ed)?|bad|bankrupt(cy)?)( ?(flag|ind|indicator|12m))?",
          "(n|num|number of) defaults");
  static final List<String> COUNT =
      List.of("obligors|count|n|(n|num|number of) (obligors|firms|customers|accounts|loans)");
  static final List<String> PD = List.of("pd|probability of default", "(?!true )\\w+ pd|pd \\w+");
  static final List<String> GRADE =
      List.of("grade|rating|rating (class|grade)", "(bank|final|internal) (grade|rating)");
  static final List<String> EXPOSURE = List.of("ead|exposure( at default)?");
  static final List<String> SEGMENT = List.of("segment|industry|sector|region|product");

  private final Table table;
  private final Set<String> taken = new HashSet<>();

  ColumnRoles(Table table) {
    this.table = table;
  }

  /** The named columns that have no role yet. Columns that share a name cannot be referred to. */
  List<String> free() {
    return table.columns().stream()
        .filter(name -> !name.isBlank() && !taken.contains(name))
        .toList();
  }

  void take(List<String> names) {
    taken.addAll(names);
  }

  /** Gives a role to the first column that has one of the names and passes the test. */
  Optional<String> assign(List<String> patterns, Predicate<String> test) {
    for (String pattern : patterns) {
      for (String name : free()) {
        if (ColumnNames.loose(name).replaceAll("[_. -]++", " ").matches(pattern)
            && passes(name, test)) {
          taken.add(name);
          return Optional.of(name);
        }
      }
    }
    return Optional.empty();
  }

  /** A column that cannot be read in the way that a test needs fails it. */
  static boolean passes(String name, Predicate<String> test) {
    try {
      return test.test(name);
    } catch (InputException unsuitable) {
      return false;
    }
  }

  boolean isNumeric(String name) {
    return table.column(Expression.of(name)) instanceof NumberColumn;
  }

  /** Whether every value, with NaN for a missing one, passes. */
  boolean all(String name, DoublePredicate test) {
    return Arrays.stream(numbers(name)).allMatch(test);
  }

  double[] numbers(String name) {
    return table.numbers(Expression.of(name));
  }

  TextColumn labels(String name) {
    return table.labels(Expression.of(name));
  }

  boolean isComplete(String name) {
    TextColumn labels = labels(name);
    return IntStream.range(0, labels.size()).noneMatch(labels::isMissing);
  }
}
