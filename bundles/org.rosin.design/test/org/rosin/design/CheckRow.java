package org.rosin.design;

/**
 * A check in a design that passes, and a change of inputs that makes the check fail.
 *
 * @param governing the name of the operating case; empty where several are equally bad
 */
record CheckRow(
    String name,
    String design,
    double value,
    double tolerance,
    double limit,
    String governing,
    String change) {

  static CheckRow check(String name, String design) {
    return new CheckRow(name, design, Double.NaN, 0, Double.NaN, "", "");
  }

  CheckRow is(double exact, double against) {
    return about(exact, 1e-6 * exact, against);
  }

  /** A value that comes from the thermal simulation. */
  CheckRow about(double near, double within, double against) {
    return new CheckRow(name, design, near, within, against, governing, change);
  }

  CheckRow in(String caseName) {
    return new CheckRow(name, design, value, tolerance, limit, caseName, change);
  }

  CheckRow failsWith(String inputs) {
    return new CheckRow(name, design, value, tolerance, limit, governing, inputs);
  }

  @Override
  public String toString() {
    return name + " fails with " + change;
  }
}
