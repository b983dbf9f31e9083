package dev.assay.datasets.table;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.errors.InputLimits;
import dev.assay.datasets.errors.InvalidRows;
import dev.assay.datasets.expression.ExpressionNode;
import dev.assay.datasets.expression.ExpressionParser;
import dev.assay.foundation.SpellingSuggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What names mean over all rows read. A derived column sees those before it and then the file's, so
 * it may take the name of the column that it corrects.
 */
final class ColumnScope {
  private static final int LISTED = 30;

  private final List<RowSource> sources;
  private final List<String> derivedNames;
  private final List<Expression> definitions;
  private final @Nullable Supplier<PanelLinks> panel;
  private final Map<Integer, Field> derived = new ConcurrentHashMap<>();
  private final Map<Integer, Field> read = new ConcurrentHashMap<>();
  private final int rows;

  ColumnScope(
      List<RowSource> sources,
      Map<String, Expression> derive,
      @Nullable Supplier<PanelLinks> panel) {
    this.sources = sources;
    this.derivedNames = List.copyOf(derive.keySet());
    this.definitions = List.copyOf(derive.values());
    this.panel = panel;
    this.rows = sources.stream().mapToInt(RowSource::rows).sum();
  }

  int rows() {
    return rows;
  }

  List<String> columns() {
    return visible(definitions.size()).stream().distinct().toList();
  }

  String place(int row) {
    int within = row;
    for (RowSource source : sources) {
      if (within < source.rows()) {
        return source.places().apply(within);
      }
      within -= source.rows();
    }
    throw new IndexOutOfBoundsException(row);
  }

  PanelLinks panel(Expression expression) {
    if (panel == null) {
      throw new InputException(
          expression.place()
              + ": "
              + InvalidRows.quote(expression.text())
              + " looks at other periods, which needs a panel. Set data.id and data.period, and"
              + " do not define those two by other periods.");
    }
    return panel.get();
  }

  Field evaluate(Expression expression) {
    return evaluate(expression, definitions.size(), 0);
  }

  private Field evaluate(Expression expression, int seen, int depth) {
    return new ExpressionEvaluator(this, expression, seen).field(bind(expression, seen), depth);
  }

  /** Refuses a definition or one of these expressions that is malformed or names no column. */
  void check(List<Expression> expressions) {
    for (int i = 0; i < definitions.size(); i++) {
      check(definitions.get(i), i);
    }
    expressions.forEach(expression -> check(expression, definitions.size()));
  }

  private void check(Expression expression, int seen) {
    for (String name : ColumnNames.in(bind(expression, seen))) {
      if (derivedIndex(name, seen) < 0) {
        index(sources.get(0), name, expression, seen);
      }
    }
  }

  /** The names of the columns, read or derived, that the expression itself mentions. */
  List<String> mentioned(Expression expression) {
    List<String> names = columns();
    return ColumnNames.in(bind(expression, definitions.size())).stream()
        .flatMap(name -> Arrays.stream(ColumnNames.find(name, names)).limit(1).boxed())
        .map(names::get)
        .distinct()
        .toList();
  }

  /** Whether an expression that names no derived column is true or false by its form. */
  boolean isCondition(Expression resolved) {
    return bind(resolved, 0) instanceof ExpressionNode.Call call && call.operation().isCondition();
  }

  String resolved(Expression expression) {
    return resolved(expression, definitions.size(), 0);
  }

  private String resolved(Expression expression, int seen, int depth) {
    if (bind(expression, seen) instanceof ExpressionNode.Name name) {
      int index = derivedIndex(name.name(), seen);
      return index >= 0
          ? definition(index, depth)
          : isCorrected(name.name()) ? original(name.name()) : name.name();
    }
    return ExpressionParser.replaceNames(
        expression,
        name -> {
          int index = derivedIndex(name, seen);
          if (index < 0) {
            return isCorrected(name) ? original(name) : null;
          }
          String text = definition(index, depth);
          return ColumnNames.find(text, visible(0)).length > 0 ? quoted(text) : "(" + text + ")";
        });
  }

  /** Such a name must be marked when written out, or a suite would correct its column twice. */
  private boolean isCorrected(String name) {
    return derivedIndex(name, definitions.size()) >= 0;
  }

  private static String original(String name) {
    return "original(" + quoted(name) + ")";
  }

  private static String quoted(String name) {
    return "`" + name.replace("`", "``") + "`";
  }

  private String definition(int index, int depth) {
    Expression definition = definitions.get(index);
    String text =
        depth > InputLimits.EXPRESSION_DEPTH ? null : resolved(definition, index, depth + 1);
    if (text == null || text.length() > InputLimits.FIELD_BYTES) {
      throw new InputException(
          definition.place()
              + ": this is built on too many other derived columns to be written out. Compute some of them in the file.");
    }
    return text;
  }

  private ExpressionNode bind(Expression expression, int seen) {
    String text = expression.text();
    if (ColumnNames.find(text, visible(seen)).length > 0) {
      return new ExpressionNode.Name(text);
    }
    try {
      return ExpressionParser.parse(expression);
    } catch (InputException e) {
      boolean words = text.matches("[\\p{L}\\p{N}_ ]++") && !text.matches(".*\\b(and|or|not)\\b.*");
      throw words ? unknown(sources.get(0), text, expression, seen) : e;
    }
  }

  Field field(String name, Expression within, int seen, int depth) {
    int index = derivedIndex(name, seen);
    if (index >= 0) {
      return cached(derived, index, () -> evaluate(definitions.get(index), index, depth + 1));
    }
    return cached(
        read,
        index(sources.get(0), name, within, seen),
        () ->
            Field.stack(
                sources.stream()
                    .map(source -> source.fields().apply(index(source, name, within, seen)))
                    .toList()));
  }

  /** Not {@code computeIfAbsent}, since one column's work asks for others. */
  private static Field cached(Map<Integer, Field> cache, int key, Supplier<Field> work) {
    Field field = cache.get(key);
    if (field == null) {
      field = work.get();
      cache.put(key, field);
    }
    return field;
  }

  private int derivedIndex(String name, int seen) {
    int[] found = ColumnNames.find(name, derivedNames.subList(0, seen));
    if (found.length == 0) {
      return -1;
    }
    int last = found[found.length - 1];
    // A derived "pd" also corrects the file's "PD", unless the file's spelling is the one asked
    // for.
    return derivedNames.get(last).equals(name) || !sources.get(0).names().contains(name)
        ? last
        : -1;
  }

  private int index(RowSource source, String name, Expression within, int seen) {
    int[] found = ColumnNames.find(name, source.names());
    if (found.length == 0) {
      throw unknown(source, name, within, seen);
    }
    if (found.length > 1) {
      throw new InputException(
          within.place()
              + ": columns "
              + (found[0] + 1)
              + " and "
              + (found[1] + 1)
              + " of "
              + source.name()
              + " are both named "
              + InvalidRows.quote(name)
              + ". Rename one of them.");
    }
    return found[0];
  }

  private InputException unknown(RowSource source, String name, Expression within, int seen) {
    List<String> names = new ArrayList<>(source.names());
    names.addAll(derivedNames.subList(0, seen));
    names.removeIf(String::isEmpty);
    String advice =
        derivedNames.contains(name)
            ? " A derived column can use only those above it."
            : SpellingSuggestions.suggestion(name, names);
    List<String> shown = names.stream().limit(LISTED).map(InvalidRows::quote).toList();
    return new InputException(
        within.place()
            + ": "
            + source.name()
            + " has no column "
            + InvalidRows.quote(name)
            + "."
            + advice
            + " Its columns are: "
            + String.join(", ", shown)
            + (names.size() > LISTED ? " and " + (names.size() - LISTED) + " more." : "."));
  }

  private List<String> visible(int seen) {
    List<String> names = new ArrayList<>(sources.get(0).names());
    names.addAll(derivedNames.subList(0, seen));
    return names;
  }
}
