package org.rosin.design.drawing.sketch;

/** A point or direction in a view: y is up, and angles run anticlockwise from the right. */
public record Vec(double x, double y) {
  public static final Vec ORIGIN = new Vec(0, 0);
  public static final Vec RIGHT = new Vec(1, 0);
  public static final Vec LEFT = new Vec(-1, 0);
  public static final Vec UP = new Vec(0, 1);
  public static final Vec DOWN = new Vec(0, -1);

  public static Vec polar(double radius, double angle) {
    return new Vec(radius * Math.cos(angle), radius * Math.sin(angle));
  }

  public Vec plus(Vec other) {
    return plus(other, 1);
  }

  public Vec plus(Vec direction, double distance) {
    return new Vec(x + direction.x * distance, y + direction.y * distance);
  }

  public Vec minus(Vec other) {
    return plus(other, -1);
  }

  public Vec times(double factor) {
    return new Vec(x * factor, y * factor);
  }

  public Vec towards(Vec other, double share) {
    return plus(other.minus(this), share);
  }

  /** Turned anticlockwise by a right angle. */
  public Vec normal() {
    return new Vec(-y, x);
  }

  public double dot(Vec other) {
    return x * other.x + y * other.y;
  }

  public double length() {
    return Math.hypot(x, y);
  }

  public double angle() {
    return Math.atan2(y, x);
  }
}
