package dev.assay.models.inputs;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Need;
import dev.assay.datasets.settings.Setting;
import dev.assay.models.ratios.RatioCatalogue;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A suite's {@code statements}, which map the items of the ratio catalogue to its columns. */
public final class StatementColumns {
  private static final Pattern ITEM = Pattern.compile("\\[([a-z-]+)]");

  private final Setting mapped;

  /** Checks the setting, which may be absent. */
  public StatementColumns(Setting mapped) {
    this.mapped = mapped;
    RatioCatalogue.check(mapped);
  }

  public boolean isPresent() {
    return mapped.isPresent();
  }

  /** The names of the ratios that a model's {@code ratios} lists, alone or in sets. */
  public static List<String> names(Setting ratios) {
    Set<String> names = new LinkedHashSet<>();
    for (Setting item : ratios.items()) {
      List<String> known = new ArrayList<>(RatioCatalogue.sets().keySet());
      known.addAll(RatioCatalogue.ratios().keySet());
      Setting set = RatioCatalogue.sets().get(item.oneOf(known));
      (set == null ? List.of(item) : set.items()).forEach(name -> names.add(name.text()));
    }
    return List.copyOf(names);
  }

  /** 1 if a higher value of the ratio is expected to be riskier, else -1. */
  public static int sign(String ratio) {
    return definition(ratio).get("riskier").text().equals("higher") ? 1 : -1;
  }

  private static Setting definition(String ratio) {
    return Objects.requireNonNull(RatioCatalogue.ratios().get(ratio));
  }

  /** A ratio of the catalogue over this suite's columns, asked for at the given setting. */
  public InputSource source(String ratio, Setting asked) {
    Setting definition = definition(ratio);
    Formulas formulas = new Formulas(ratio, asked);
    Expression above = formulas.expression(definition.get("of"));
    if (!definition.get("over").isPresent()) {
      return new InputSource.ExpressionSource(ratio, Need.numbers(above));
    }
    Expression below = formulas.expression(definition.get("over"));
    Optional<Expression> industry = mapped.optional("industry", Setting::expression);
    List<Need> needs =
        Stream.concat(formulas.items.stream(), industry.stream().map(Need::labels)).toList();
    return new RatioSource(
        ratio,
        above,
        below,
        sign(ratio),
        industry.orElse(null),
        needs,
        Double.NaN,
        Double.NaN,
        Map.of());
  }

  /** Writes one ratio's formulas in the suite's columns, and keeps the items that they use. */
  private final class Formulas {
    final List<Need> items = new ArrayList<>();
    private final String ratio;
    private final Setting asked;

    Formulas(String ratio, Setting asked) {
      this.ratio = ratio;
      this.asked = asked;
    }

    Expression expression(Setting formula) {
      return Expression.of(expand(formula.text()), mapped.place());
    }

    private String expand(String formula) {
      boolean alone = ITEM.matcher(formula).matches();
      return ITEM.matcher(formula)
          .replaceAll(
              match -> {
                String item = item(match.group(1));
                boolean bare = alone || item.matches("\\w+|`[^`]+`");
                return Matcher.quoteReplacement(bare ? item : "(" + item + ")");
              });
    }

    private String item(String item) {
      Setting column = mapped.get(item);
      if (column.isPresent()) {
        items.add(Need.numbers(column.expression()));
        return column.text();
      }
      Setting otherwise = Objects.requireNonNull(RatioCatalogue.items().get(item)).get("otherwise");
      if (!otherwise.isPresent()) {
        throw asked.error(
            ratio
                + " needs the item "
                + item
                + ", which is not mapped. Name its column under"
                + " statements, as in \"statements: {"
                + item
                + ": COLUMN}\".");
      }
      return expand(otherwise.text());
    }
  }
}
