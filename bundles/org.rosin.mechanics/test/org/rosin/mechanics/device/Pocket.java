package org.rosin.mechanics.device;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.rosin.core.result.Derivation;

/** Works a formula out as a checker would. This bundle does not see Rosin's own formula reader. */
final class Pocket {
  private static final Pattern TOKEN = Pattern.compile("[\\w.]+|\\S");
  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.of(
          "sin",
          Math::sin,
          "cos",
          Math::cos,
          "tan",
          Math::tan,
          "exp",
          Math::exp,
          "sqrt",
          Math::sqrt);

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Derivation derivation;

  private Pocket(Derivation derivation) {
    this.derivation = derivation;
    TOKEN.matcher(derivation.formula()).results().forEach(token -> tokens.add(token.group()));
  }

  static double value(Derivation derivation) {
    return new Pocket(derivation).sum();
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.remove(token);
  }

  private double sum() {
    double value = product();
    while ("+".equals(tokens.peek()) || "-".equals(tokens.peek())) {
      value += tokens.pop().equals("+") ? product() : -product();
    }
    return value;
  }

  private double product() {
    double value = power();
    while ("*".equals(tokens.peek()) || "/".equals(tokens.peek())) {
      value *= tokens.pop().equals("*") ? power() : 1 / power();
    }
    return value;
  }

  private double power() {
    double base = atom();
    return take("^") ? Math.pow(base, power()) : base;
  }

  private double atom() {
    String token = tokens.pop();
    if (token.equals("(")) {
      double value = sum();
      tokens.pop();
      return value;
    }
    if (FUNCTIONS.containsKey(token)) {
      return FUNCTIONS.get(token).applyAsDouble(atom());
    }
    if (derivation.terms().containsKey(token)) {
      return derivation.terms().get(token).value();
    }
    return token.equals("pi") ? Math.PI : Double.parseDouble(token);
  }
}
