package dev.assay.models.fit;

import dev.assay.datasets.Expression;
import dev.assay.datasets.TextColumn;
import dev.assay.datasets.target.InDefault;
import dev.assay.datasets.target.Portfolio;
import dev.assay.foundation.parts.Parts;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The supplied grades that rows in default have, and those that other rows have. */
record DefaultGrades(Set<String> inDefault, Set<String> performing) implements Serializable {

  /** The grades of these columns that only rows in default have. */
  static Set<String> of(List<Expression> columns, Parts<Portfolio> parts) {
    if (columns.isEmpty() || parts.sum(part -> part.inDefault().isEmpty(), Boolean::logicalAnd)) {
      return Set.of();
    }
    DefaultGrades all = parts.sum(part -> met(columns, part), DefaultGrades::plus);
    all.inDefault.removeAll(all.performing);
    return all.inDefault;
  }

  private static DefaultGrades met(List<Expression> columns, Portfolio part) {
    DefaultGrades met = new DefaultGrades(new TreeSet<>(), new TreeSet<>());
    InDefault defaulted = part.inDefault();
    for (Expression column : columns) {
      TextColumn labels = part.table().labels(column);
      BitSet bad = new BitSet();
      BitSet good = new BitSet();
      for (int row = 0; row < labels.size(); row++) {
        if (!labels.isMissing(row)) {
          (defaulted.has(row) ? bad : good).set(labels.code(row));
        }
      }
      bad.stream().mapToObj(labels.levels()::get).forEach(met.inDefault::add);
      good.stream().mapToObj(labels.levels()::get).forEach(met.performing::add);
    }
    return met;
  }

  private DefaultGrades plus(DefaultGrades other) {
    inDefault.addAll(other.inDefault);
    performing.addAll(other.performing);
    return this;
  }
}
