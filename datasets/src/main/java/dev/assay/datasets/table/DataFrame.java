package dev.assay.datasets.table;

import dev.assay.datasets.Column;
import dev.assay.datasets.Expression;
import dev.assay.datasets.NumberColumn;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one kind of table: a choice of rows over sources and the columns derived from them. */
public final class DataFrame implements Table {
  private final ColumnScope scope;

  private final int @Nullable [] chosen;

  private DataFrame(ColumnScope scope, int @Nullable [] chosen) {
    this.scope = scope;

    this.chosen = chosen;
  }

  /** The sources' rows, one source below another. */
  public static DataFrame of(List<RowSource> sources, Map<String, Expression> derived) {
    return of(sources, derived, null);
  }

  /** As above, with the links that {@code previous} and {@code next} follow. */
  public static DataFrame of(
      List<RowSource> sources,
      Map<String, Expression> derived,
      @Nullable Supplier<PanelLinks> panel) {
    return new DataFrame(new ColumnScope(sources, derived, panel), null);
  }

  /** A table as the source of another. */
  public static RowSource source(String name, Table table) {
    if (!(table instanceof DataFrame frame)) {
      throw new IllegalArgumentException("make the table with Table.builder()");
    }
    List<String> names = frame.columns();
    return new RowSource(
        name, frame.rows(), names, i -> frame.field(Expression.of(names.get(i))), frame::place);
  }

  /** Refuses a derived column, or one of these, that is malformed or names no column. */
  public void check(List<Expression> expressions) {
    scope.check(expressions);
  }

  public Field field(Expression expression) {
    Field field = scope.evaluate(expression);
    return chosen == null ? field : field.pick(chosen);
  }

  /** The values as dates, months, quarters or years. */
  public DateColumn dates(Expression expression) {
    return DateColumn.read(field(expression), row -> where(row, expression));
  }

  @Override
  public int rows() {
    return chosen == null ? scope.rows() : chosen.length;
  }

  @Override
  public List<String> columns() {
    return scope.columns();
  }

  @Override
  public List<String> columnsOf(Expression expression) {
    return scope.mentioned(expression);
  }

  @Override
  public Expression resolved(Expression expression) {
    return Expression.of(scope.resolved(expression), expression.place());
  }

  /**
   * Whether the expression is a comparison or the like, or a column of words for true and false.
   */
  public boolean isCondition(Expression expression) {
    return scope.isCondition(resolved(expression)) || field(expression).kind() == Field.Kind.TEXT;
  }

  @Override
  public Column column(Expression expression) {
    Field field = field(expression);
    return field.kind() == Field.Kind.TEXT ? field.labels() : NumberColumn.of(field.numbers());
  }

  @Override
  public double[] numbers(Expression expression) {
    return field(expression).numbers();
  }

  @Override
  public TextColumn labels(Expression expression) {
    return field(expression).labels();
  }

  @Override
  public double[] flags(Expression expression) {
    return BooleanReader.read(
        field(expression), row -> where(row, expression), BooleanReader.DECLARE);
  }

  @Override
  public DataFrame select(int[] rows) {
    return new DataFrame(scope, chosen == null ? rows : RowSelection.pick(chosen, rows));
  }

  @Override
  public String place(int row) {
    return scope.place(chosen == null ? row : chosen[row]);
  }

  /** The place of one value, such as "portfolio.csv line 4, column pd". */
  public String where(int row, Expression expression) {
    return place(row) + ", column " + expression.text();
  }
}
