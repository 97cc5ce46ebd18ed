package org.rosin.report.render;

import static org.rosin.report.render.Markup.add;

import java.util.EnumSet;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.rosin.core.units.Numbers;
import org.rosin.formula.Expression;
import org.rosin.formula.Expression.Binary;
import org.rosin.formula.Expression.Call;
import org.rosin.formula.Expression.Literal;
import org.rosin.formula.Expression.Name;
import org.rosin.formula.Expression.Negation;
import org.rosin.formula.Expression.Operator;
import org.rosin.formula.MathFunction;
import org.rosin.report.GreekLetters;
import org.rosin.report.content.Step.Reading;

/**
 * Typesets a formula, with the outer divisions as fractions.
 *
 * @param terms the symbols that are replaced by their values
 */
record FormulaMarkup(Map<String, Reading> terms) {

  /** How tightly a piece holds together; a looser one than its place allows gets parentheses. */
  private enum Binding {
    SIGNED,
    SUM,
    QUOTIENT,
    PRODUCT,
    POWER,
    ATOM
  }

  /** {@code theta_1} is θ with a subscript, and {@code dT} is ΔT. */
  static void symbol(Element into, String name) {
    String[] parts = name.split("_", 2);

    add(into, "i", "", GreekLetters.of(parts[0]).replaceFirst("^d([A-Z])$", "Δ$1"));
    if (parts.length > 1) {
      add(into, "sub", "", parts[1].replace('_', ','));
    }
  }

  static void reading(Element into, Reading reading) {
    Element value = add(into, "span", "value");
    String[] parts = reading.number().replace('-', '−').split("(?<=\\d)e", 2);
    value.appendText(parts[0]);
    if (parts.length > 1) {
      add(value.appendText("×10"), "sup", "", parts[1]);
    }
    if (!reading.unit().isEmpty()) {
      add(value, "span", "unit", "\u00a0" + reading.unit());
    }
  }

  void write(Element into, Expression formula) {
    write(into, formula, true);
  }

  private void write(Element into, Expression node, boolean stacked) {
    if (node instanceof Literal literal) {
      reading(into, new Reading(Numbers.format(literal.value(), Numbers.EXACT_FIGURES), ""));
    } else if (node instanceof Name name) {
      Reading value = terms.get(name.name());
      if (value == null) {
        symbol(into, name.name());
      } else {
        reading(into, value);
      }
    } else if (node instanceof Negation negation) {
      operand(into.appendText("−"), negation.operand(), Binding.QUOTIENT, stacked);
    } else if (node instanceof Call call) {
      arguments(function(into, call), call);
    } else {
      binary(into, (Binary) node, stacked);
    }
  }

  private void binary(Element into, Binary node, boolean stacked) {
    switch (node.operator()) {
      case ADD, SUBTRACT -> {
        write(into, node.left(), stacked);
        into.appendText(node.operator() == Operator.ADD ? " + " : " − ");
        operand(into, node.right(), Binding.QUOTIENT, stacked);
      }
      case MULTIPLY -> {
        operand(into, node.left(), Binding.PRODUCT, stacked);
        boolean sign = !terms.isEmpty() || startsWithNumber(node.right());
        add(into, "span", "times", sign ? " × " : " ");
        operand(into, node.right(), Binding.PRODUCT, stacked);
      }
      case DIVIDE -> quotient(into, node, stacked);
      case POWER -> power(into, node);
    }
  }

  /** Symbols stand side by side as in a textbook, but a number needs its sign. */
  private static boolean startsWithNumber(Expression node) {
    return node instanceof Literal
        || (node instanceof Binary binary && startsWithNumber(binary.left()));
  }

  private void quotient(Element into, Binary node, boolean stacked) {
    if (stacked) {
      Element fraction = add(into, "span", "fraction");
      write(add(fraction, "span", "above"), node.left(), false);
      write(add(fraction, "span", "below"), node.right(), false);
    } else {
      operand(into, node.left(), Binding.PRODUCT, false);
      operand(into.appendText(" / "), node.right(), Binding.POWER, false);
    }
  }

  private void power(Element into, Binary node) {
    if (node.left() instanceof Call call
        && EnumSet.of(MathFunction.SIN, MathFunction.COS, MathFunction.TAN)
            .contains(call.function())
        && node.right().equals(new Literal(2))) {
      Element squared = function(into, call);
      add(squared, "sup", "", "2");
      arguments(squared, call);
    } else {
      operand(into, node.left(), Binding.ATOM, false);
      write(add(into, "sup", ""), node.right(), false);
    }
  }

  private static Element function(Element into, Call call) {
    String name =
        switch (call.function()) {
          case SQRT -> "√";
          case LOG -> "ln";
          default -> call.function().symbol();
        };
    return add(into, "span", "call", name);
  }

  private void arguments(Element into, Call call) {
    String before = "(";
    for (Expression argument : call.arguments()) {
      write(into.appendText(before), argument, false);
      before = ", ";
    }
    into.appendText(")");
  }

  private void operand(Element into, Expression node, Binding least, boolean stacked) {
    if (binding(node, stacked).compareTo(least) >= 0) {
      write(into, node, stacked);
    } else {
      write(into.appendText("("), node, false);
      into.appendText(")");
    }
  }

  private Binding binding(Expression node, boolean stacked) {
    if (node instanceof Binary binary) {
      return switch (binary.operator()) {
        case ADD, SUBTRACT -> Binding.SUM;
        case DIVIDE -> stacked ? Binding.PRODUCT : Binding.QUOTIENT;
        case MULTIPLY -> Binding.PRODUCT;
        case POWER -> Binding.POWER;
      };
    }
    if (node instanceof Literal literal) {
      return binding(new Reading(Numbers.format(literal.value()), ""));
    }
    Reading value = node instanceof Name name ? terms.get(name.name()) : null;
    if (value != null) {
      return binding(value);
    }
    return node instanceof Negation ? Binding.SIGNED : Binding.ATOM;
  }

  private static Binding binding(Reading value) {
    if (value.number().startsWith("-")) {
      return Binding.SIGNED;
    }
    if (value.number().contains("e")) {
      return Binding.PRODUCT;
    }
    return value.unit().isEmpty() ? Binding.ATOM : Binding.POWER;
  }
}
