package dev.assay.datasets.target;

import dev.assay.datasets.Expression;
import dev.assay.datasets.Table;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.table.RowSelection;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The rows whose obligor is in default at the start of the period (ECB 2.3(b)). A flag says which
 * they are, or else a supplied PD of exactly 1. A suite without outcomes has none.
 */
public final class InDefault {
  private final int size;
  private final @Nullable Expression flag;
  private final BitSet rows = new BitSet();
  private final BitSet unknown = new BitSet();
  private final Map<String, BitSet> certain = new LinkedHashMap<>();

  InDefault(DefaultTarget target, Table table, Function<Expression, double[]> readFlags) {
    size = table.rows();
    flag = target.inDefault();
    if (!target.isDefined()) {
      return;
    }
    target.suppliedPds().forEach(pd -> certain.put(pd.model(), withPdOfOne(pd, table)));
    if (flag == null) {
      certain.values().forEach(rows::or);
      return;
    }
    double[] flags = readFlags.apply(flag);
    for (int row = 0; row < size; row++) {
      if (flags[row] != 0) {
        (flags[row] == 1 ? rows : unknown).set(row);
      }
    }
  }

  private static BitSet withPdOfOne(DefaultDefinition.SuppliedPd supplied, Table table) {
    BitSet found = new BitSet();
    if (supplied.grades().isEmpty()) {
      double[] pds = table.numbers(supplied.column());
      for (int row = 0; row < pds.length; row++) {
        if (pds[row] == 1) {
          found.set(row);
        }
      }
      return found;
    }
    TextColumn grades = table.labels(supplied.column());
    for (String grade : supplied.grades()) {
      int code = grades.levels().indexOf(grade);
      for (int row = 0; code >= 0 && row < grades.size(); row++) {
        if (grades.code(row) == code) {
          found.set(row);
        }
      }
    }
    return found;
  }

  /** The flag that marks them, unless they are inferred from PDs. */
  public Optional<Expression> flag() {
    return Optional.ofNullable(flag);
  }

  public boolean has(int row) {
    return rows.get(row);
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  BitSet asSet() {
    return rows;
  }

  /** Ascending. */
  public int[] rows() {
    return RowSelection.of(rows);
  }

  /** All other rows, ascending. */
  public int[] performing() {
    BitSet others = (BitSet) rows.clone();
    others.flip(0, size);
    return RowSelection.of(others);
  }

  /** The rows whose flag is missing. They count as performing. */
  public int[] unknown() {
    return RowSelection.of(unknown);
  }

  /** By model, the rows with a supplied PD of exactly 1. The sets must not be changed. */
  public Map<String, BitSet> withPdOfOne() {
    return Collections.unmodifiableMap(certain);
  }
}
