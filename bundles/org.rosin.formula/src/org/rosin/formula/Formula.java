package org.rosin.formula;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.rosin.core.InputException;
import org.rosin.core.Spelling;
import org.rosin.formula.Expression.Binary;
import org.rosin.formula.Expression.Call;
import org.rosin.formula.Expression.Literal;
import org.rosin.formula.Expression.Name;
import org.rosin.formula.Expression.Negation;

/**
 * An arithmetic formula: {@code + - * / ^}, parentheses, {@code pi} and each {@link MathFunction}.
 * Powers group from the right and bind tighter than a leading minus, so {@code -x^2} is {@code
 * -(x^2)}. Outside its domain a formula gives NaN or an infinity, and throws nothing.
 *
 * @param text as typed
 */
public record Formula(String text, Expression root) {
  /** The name of the one constant. */
  public static final String PI = "pi";

  /**
   * Reads a formula of plain numbers and names such as {@code x1} or {@code r_o}. For units and for
   * names with hyphens, see {@link Vocabulary}.
   *
   * @throws InputException with the cause and its place, naming no input
   */
  public static Formula parse(String text) {
    return new Formula(text.strip(), FormulaReader.read(text, null));
  }

  /** Whether a plain formula would read the text as the name of a variable. */
  public static boolean isName(String text) {
    return Tokenizer.PLAIN_NAME.matcher(text).matches() && !text.equals(PI);
  }

  /** The variables, in the order of their first use. */
  public Set<String> names() {
    var names = new LinkedHashSet<String>();
    collect(root, names);
    names.remove(PI);
    return Collections.unmodifiableSet(names);
  }

  private static void collect(Expression node, Set<String> names) {
    if (node instanceof Name name) {
      names.add(name.name());
    } else if (node instanceof Negation negation) {
      collect(negation.operand(), names);
    } else if (node instanceof Binary binary) {
      collect(binary.left(), names);
      collect(binary.right(), names);
    } else if (node instanceof Call call) {
      call.arguments().forEach(argument -> collect(argument, names));
    }
  }

  /** The value, with each variable's value looked up by its name. */
  public double evaluate(ToDoubleFunction<String> values) {
    List<String> names = List.copyOf(names());
    return compile(names).applyAsDouble(names.stream().mapToDouble(values).toArray());
  }

  /**
   * A thread-safe function of the variables' values in the given order.
   *
   * @throws InputException if the formula uses another name
   */
  public ToDoubleFunction<double[]> compile(List<String> variables) {
    return compile(root, variables);
  }

  private static ToDoubleFunction<double[]> compile(Expression node, List<String> variables) {
    if (node instanceof Literal literal) {
      double value = literal.value();
      return x -> value;
    }
    if (node instanceof Name name) {
      return variable(name.name(), variables);
    }
    if (node instanceof Negation negation) {
      ToDoubleFunction<double[]> operand = compile(negation.operand(), variables);
      return x -> -operand.applyAsDouble(x);
    }
    if (node instanceof Call call) {
      return call(call, variables);
    }
    var binary = (Binary) node;
    ToDoubleFunction<double[]> a = compile(binary.left(), variables);
    ToDoubleFunction<double[]> b = compile(binary.right(), variables);
    return switch (binary.operator()) {
      case ADD -> x -> a.applyAsDouble(x) + b.applyAsDouble(x);
      case SUBTRACT -> x -> a.applyAsDouble(x) - b.applyAsDouble(x);
      case MULTIPLY -> x -> a.applyAsDouble(x) * b.applyAsDouble(x);
      case DIVIDE -> x -> a.applyAsDouble(x) / b.applyAsDouble(x);
      case POWER -> x -> Math.pow(a.applyAsDouble(x), b.applyAsDouble(x));
    };
  }

  private static ToDoubleFunction<double[]> variable(String name, List<String> variables) {
    int index = variables.indexOf(name);
    if (index >= 0) {
      return x -> x[index];
    }
    if (name.equals(PI)) {
      return x -> Math.PI;
    }
    throw new InputException(
        "", "\"{}\" is not a variable. {}", name, Spelling.advice(name, variables));
  }

  private static ToDoubleFunction<double[]> call(Call call, List<String> variables) {
    MathFunction function = call.function();
    ToDoubleFunction<double[]> first = compile(call.arguments().get(0), variables);
    if (!function.isMinOrMax()) {
      return x -> function.apply(first.applyAsDouble(x));
    }
    List<ToDoubleFunction<double[]>> others =
        call.arguments().stream().skip(1).map(other -> compile(other, variables)).toList();
    DoubleBinaryOperator choose = function == MathFunction.MIN ? Math::min : Math::max;
    return x -> {
      double chosen = first.applyAsDouble(x);
      for (ToDoubleFunction<double[]> other : others) {
        chosen = choose.applyAsDouble(chosen, other.applyAsDouble(x));
      }
      return chosen;
    };
  }
}
