package org.rosin.formula;

import java.util.List;

/**
 * A node of a formula's syntax tree. Parentheses leave no node: the shape of the tree holds them.
 */
public sealed interface Expression {
  /**
   * A number.
   *
   * @param unit as typed, or empty; the literals of a parsed {@link Formula} are in SI and have
   *     none
   */
  record Literal(double value, String unit) implements Expression {
    public Literal(double value) {
      this(value, "");
    }
  }

  /** A variable, or the constant {@link Formula#PI}. */
  record Name(String name) implements Expression {}

  /** A leading minus sign. */
  record Negation(Expression operand) implements Expression {}

  /** Two operands and the sign between them. */
  record Binary(Operator operator, Expression left, Expression right) implements Expression {}

  /** A function applied to its arguments. */
  record Call(MathFunction function, List<Expression> arguments) implements Expression {
    public Call {
      arguments = List.copyOf(arguments);
    }
  }

  /** The binary operators. */
  enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER
  }
}
