package dev.assay.datasets.expression;

import java.util.List;

/** A parsed expression, or a part of one. */
public sealed interface ExpressionNode {
  /** A number; true and false are 1 and 0. */
  record Constant(double value) implements ExpressionNode {}

  record Text(String value) implements ExpressionNode {}

  /** A column, read or derived. */
  record Name(String name) implements ExpressionNode {}

  /** An operator or a function, applied. */
  record Call(Operation operation, List<ExpressionNode> arguments) implements ExpressionNode {}
}
