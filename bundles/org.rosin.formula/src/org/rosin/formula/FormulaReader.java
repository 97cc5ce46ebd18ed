package org.rosin.formula;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rosin.core.InputException;
import org.rosin.core.Spelling;
import org.rosin.formula.Expression.Binary;
import org.rosin.formula.Expression.Call;
import org.rosin.formula.Expression.Literal;
import org.rosin.formula.Expression.Name;
import org.rosin.formula.Expression.Negation;
import org.scijava.parsington.ExpressionParser;
import org.scijava.parsington.Group;
import org.scijava.parsington.Operator;
import org.scijava.parsington.Operator.Associativity;
import org.scijava.parsington.Variable;

/** Parses text into a syntax tree, from the postfix order that Parsington produces. */
final class FormulaReader {
  private static final int LONGEST = 20_000;

  /** Keeps the recursive evaluation from overflowing the stack. */
  private static final int DEEPEST = 500;

  private static final int LONGEST_QUOTE = 60;

  /**
   * A unary sign has the same precedence as the power, and both are right-associative. Thus -x^2 is
   * the negated square, and a sign may follow the caret, as in 2^-x.
   */
  private static final ExpressionParser GRAMMAR =
      new ExpressionParser(
          List.of(
              new Group("(", ")", 4),
              new Operator("^", 2, Associativity.RIGHT, 3),
              new Operator("**", 2, Associativity.RIGHT, 3),
              new Operator("-", 1, Associativity.RIGHT, 3),
              new Operator("+", 1, Associativity.RIGHT, 3),
              new Operator("*", 2, Associativity.LEFT, 2),
              new Operator("/", 2, Associativity.LEFT, 2),
              new Operator("+", 2, Associativity.LEFT, 1),
              new Operator("-", 2, Associativity.LEFT, 1)));

  /** An operand, or the contents of a pair of parentheses, which may hold several. */
  private record Item(List<Expression> parts, int depth) {}

  private final String text;
  private final Deque<Item> items = new ArrayDeque<>();

  private FormulaReader(String text) {
    this.text = text;
  }

  /** With {@code known} null, names are plain and numbers have no units. */
  static Expression read(String typed, @Nullable Set<String> known) {
    requireShort(typed);
    String text = normalized(typed);
    if (text.isEmpty()) {
      throw new InputException("", "the formula is empty.");
    }
    var reader = new FormulaReader(text);
    reader.postfix(known).forEach(reader::accept);
    return reader.single(reader.items.pop());
  }

  static void requireShort(String text) {
    if (text.length() > LONGEST) {
      throw new InputException("", "the formula is longer than {} characters.", LONGEST);
    }
  }

  static String quoted(String text) {
    String plain = text.strip();
    return '"'
        + (plain.length() > LONGEST_QUOTE ? plain.substring(0, LONGEST_QUOTE) + "..." : plain)
        + '"';
  }

  /** Replaces the typographic characters of text pasted from a document. */
  private static String normalized(String typed) {
    return typed
        .replaceAll("[\\h\\s\\u200B\\uFEFF]+", " ")
        .replaceAll("[−–]", "-")
        .replaceAll("[·⋅×]", "*")
        .replace("π", Formula.PI)
        .replace("²", "^2")
        .replace("³", "^3")
        .strip();
  }

  private List<Object> postfix(@Nullable Set<String> known) {
    var tokens = new Tokenizer(GRAMMAR, text, known);
    requireBalance();
    List<Object> postfix;
    try {
      postfix = tokens.parsePostfix();
    } catch (IllegalArgumentException e) {
      throw syntaxError(tokens);
    }
    if (tokens.expectsOperand()) {
      throw fault("ends where a number or a name should follow.");
    }
    return postfix;
  }

  private void requireBalance() {
    int open = 0;
    for (int i = 0; i < text.length() && open >= 0; i++) {
      open += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
    }
    if (open != 0) {
      throw fault(open > 0 ? "has a ( that is never closed." : "has a ) that closes nothing.");
    }
    if (Pattern.compile("[-+*/^(,] ?\\)").matcher(text).find()) {
      throw fault("has a ) where a number or a name should be.");
    }
  }

  private InputException syntaxError(Tokenizer tokens) {
    int place = tokens.place();
    if (text.startsWith(",", place - 1) && !text.startsWith(",", place)) {
      return strayComma();
    }
    String wanted = tokens.expectsOperand() ? "a number, a name or (" : "one of + - * / ^";
    return fault("needs " + wanted + " at " + quoted(text.substring(place)) + ".");
  }

  private void accept(Object token) {
    if (token instanceof Literal literal) {
      push(literal, 0);
    } else if (token instanceof Variable variable) {
      push(new Name(variable.getToken()), 0);
    } else if (token instanceof Group group) {
      group(group.getArity());
    } else if (token instanceof org.scijava.parsington.Function) {
      Item arguments = items.pop();
      push(call(single(items.pop()), arguments.parts()), arguments.depth());
    } else {
      operator((Operator) token);
    }
  }

  private void group(int size) {
    var parts = new ArrayDeque<Expression>();
    int depth = 0;
    for (int i = 0; i < size; i++) {
      Item item = items.pop();
      parts.addFirst(single(item));
      depth = Math.max(depth, item.depth());
    }
    items.push(new Item(List.copyOf(parts), depth));
  }

  private void operator(Operator operator) {
    Item right = items.pop();
    if (operator.getArity() == 1) {
      boolean minus = operator.getToken().equals("-");
      push(minus ? new Negation(single(right)) : single(right), right.depth());
      return;
    }
    Item left = items.pop();
    Expression.Operator sign =
        switch (operator.getToken()) {
          case "+" -> Expression.Operator.ADD;
          case "-" -> Expression.Operator.SUBTRACT;
          case "*" -> Expression.Operator.MULTIPLY;
          case "/" -> Expression.Operator.DIVIDE;
          default -> Expression.Operator.POWER;
        };
    push(new Binary(sign, single(left), single(right)), Math.max(left.depth(), right.depth()));
  }

  private Call call(Expression callee, List<Expression> arguments) {
    if (!(callee instanceof Name name)) {
      throw fault("needs an operator before a (. To multiply, write *.");
    }
    List<String> symbols = Arrays.stream(MathFunction.values()).map(MathFunction::symbol).toList();
    int index = symbols.indexOf(name.name().equals("ln") ? "log" : name.name());
    if (index < 0) {
      throw new InputException(
          "",
          "{} is not a function; to multiply, write *. {}",
          quoted(name.name()),
          Spelling.advice(name.name(), symbols));
    }
    MathFunction function = MathFunction.values()[index];
    if (function.isMinOrMax() != (arguments.size() > 1)) {
      throw new InputException(
          "",
          "{} takes {}, not {}.",
          function.symbol(),
          function.isMinOrMax() ? "two or more arguments" : "one argument",
          arguments.size());
    }
    return new Call(function, arguments);
  }

  private void push(Expression node, int depthBelow) {
    if (depthBelow >= DEEPEST) {
      throw fault("chains or nests more than " + DEEPEST + " operations.");
    }
    items.push(new Item(List.of(node), depthBelow + 1));
  }

  private Expression single(Item item) {
    if (item.parts().size() != 1) {
      throw strayComma();
    }
    return item.parts().get(0);
  }

  private InputException strayComma() {
    return fault("has a comma outside a function. Write decimals with a point, as in 0.35.");
  }

  private InputException fault(String cause) {
    return new InputException("", "{} {}", quoted(text), cause);
  }
}
