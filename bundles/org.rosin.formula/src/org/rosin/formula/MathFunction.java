package org.rosin.formula;

import java.util.Locale;

/** The functions that a formula may call. Angles are in radians, and {@code log} is natural. */
public enum MathFunction {
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  SINH,
  COSH,
  TANH,
  EXP,
  LOG,
  LOG10,
  SQRT,
  ABS,
  MIN,
  MAX;

  /** The name in a formula. */
  public String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it takes two or more arguments; the others take one. */
  boolean isMinOrMax() {
    return this == MIN || this == MAX;
  }

  double apply(double x) {
    return switch (this) {
      case SIN -> Math.sin(x);
      case COS -> Math.cos(x);
      case TAN -> Math.tan(x);
      case ASIN -> Math.asin(x);
      case ACOS -> Math.acos(x);
      case ATAN -> Math.atan(x);
      case SINH -> Math.sinh(x);
      case COSH -> Math.cosh(x);
      case TANH -> Math.tanh(x);
      case EXP -> Math.exp(x);
      case LOG -> Math.log(x);
      case LOG10 -> Math.log10(x);
      case SQRT -> Math.sqrt(x);
      case ABS -> Math.abs(x);
      case MIN, MAX -> x;
    };
  }
}
