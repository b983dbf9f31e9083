package dev.assay.datasets.table;

import dev.assay.datasets.Expression;
import dev.assay.datasets.InputException;
import dev.assay.datasets.expression.ExpressionNode;
import dev.assay.datasets.expression.ExpressionParser;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** How column names match: exactly or, failing that, ignoring case and outer spaces. */
public final class ColumnNames {
  private ColumnNames() {}

  /** The form in which loosely equal names are equal. */
  public static String loose(String name) {
    String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
    return composed.replace('\u00a0', ' ').strip().toLowerCase(Locale.ROOT);
  }

  /** The indices of the names that match best. */
  public static int[] find(String name, List<String> names) {
    int[] exact = IntStream.range(0, names.size()).filter(i -> names.get(i).equals(name)).toArray();
    String loose = loose(name);
    return exact.length > 0 || loose.isEmpty()
        ? exact
        : IntStream.range(0, names.size()).filter(i -> loose(names.get(i)).equals(loose)).toArray();
  }

  /** The loose names of all columns that the expressions may read, through derived columns too. */
  public static Set<String> wanted(
      Collection<Expression> expressions, Map<String, Expression> derived) {
    Set<String> wanted = new HashSet<>();
    expressions.forEach(expression -> addNames(expression, wanted));
    List<String> names = new ArrayList<>(derived.keySet());
    for (int i = names.size() - 1; i >= 0; i--) {
      Expression definition = derived.get(names.get(i));
      if (definition != null && wanted.contains(loose(names.get(i)))) {
        addNames(definition, wanted);
      }
    }
    return wanted;
  }

  private static void addNames(Expression expression, Set<String> wanted) {
    wanted.add(loose(expression.text()));
    ExpressionNode term;
    try {
      term = ExpressionParser.parse(expression);
    } catch (InputException notAFormula) {
      // It may be an odd column name. If it is not, binding it raises this error again.
      return;
    }
    in(term).forEach(name -> wanted.add(loose(name)));
  }

  /** The names in a term, from left to right. */
  static List<String> in(ExpressionNode root) {
    List<String> names = new ArrayList<>();
    Deque<ExpressionNode> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      ExpressionNode term = waiting.pop();
      if (term instanceof ExpressionNode.Name name) {
        names.add(name.name());
      } else if (term instanceof ExpressionNode.Call call) {
        for (int i = call.arguments().size() - 1; i >= 0; i--) {
          waiting.push(call.arguments().get(i));
        }
      }
    }
    return names;
  }
}
