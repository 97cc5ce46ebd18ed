package org.rosin.thermal;

import java.util.Arrays;

/**
 * A one-dimensional finite-volume mesh: nodes joined by conductances, from the rubbing surface
 * (node 0) to the back. Its tridiagonal system is solved by the Thomas algorithm. Elimination runs
 * towards node 0, which leaves the caller with one equation for the surface.
 */
final class ConductionMesh {
  /**
   * The mesh is graded towards the surface if the body is thicker than this many penetration
   * depths, sqrt(diffusivity * time). A smaller value resolves the surface better, and the back
   * worse.
   */
  private static final double GRADING = 0.7;

  /** Limits the grading near the surface, since fast-growing cells lose accuracy. */
  private static final double MAX_STRETCH = 3;

  /**
   * The numerator and denominator of a pivot are rescaled above this, so that they cannot overflow.
   */
  private static final double RESCALE_ABOVE = 1e60;

  final double[] position;
  final double[] capacity;
  private final double[] resistance;
  private final double[] inverse;
  private final double[] carry;
  private final double[] load;

  /** Conductance i joins the nodes i and i + 1. */
  ConductionMesh(double[] position, double[] capacity, double[] conductance) {
    this.position = position;
    this.capacity = capacity;
    resistance = Arrays.stream(conductance).map(value -> 1 / value).toArray();
    inverse = new double[capacity.length];
    carry = new double[capacity.length];
    load = new double[capacity.length];
  }

  /** A body that takes no heat. */
  static ConductionMesh none() {
    return new ConductionMesh(new double[1], new double[1], new double[0]);
  }

  /**
   * A slab whose cells grow geometrically. Their number is fixed and their sizes are smooth in the
   * arguments, which keeps results differentiable.
   *
   * @param area as a share of the swept area
   * @param time the shortest application, which sets how far heat penetrates
   */
  static ConductionMesh slab(Solid solid, double thickness, double area, double time, int cells) {
    double stretch = Math.log1p(thickness / (GRADING * Math.sqrt(solid.diffusivity() * time)));
    // In a very thick body the cells near the surface grow no faster; the far ones make up for it.
    double near = stretch / Math.hypot(1, stretch / MAX_STRETCH);
    double[] position = new double[cells + 1];
    double[] capacity = new double[cells + 1];
    double[] conductance = new double[cells];
    for (int i = 0; i < cells; i++) {
      double share = (i + 1.0) / cells;
      double exponent = share * (near + (stretch - near) * share * share);
      position[i + 1] = thickness * Math.expm1(exponent) / Math.expm1(stretch);
      double size = position[i + 1] - position[i];
      double half = area * solid.heatCapacity() * size / 2;
      capacity[i] += half;
      capacity[i + 1] = half;
      conductance[i] = area * solid.conductivity() / size;
    }
    return new ConductionMesh(position, capacity, conductance);
  }

  int size() {
    return capacity.length;
  }

  /**
   * Factors C + weight K, with a film on the back, and returns the pivot of node 0. Each pivot is
   * kept as a fraction, so that the next need not wait for a division.
   */
  double factor(double weight, double backFilm) {
    int last = capacity.length - 1;
    double perWeight = 1 / weight;
    double numerator = capacity[last] + weight * backFilm;
    double denominator = 1;
    for (int i = last; i > 0; i--) {
      double scaledResistance = resistance[i - 1] * perWeight;
      double nextDenominator = numerator * scaledResistance + denominator;
      double carried = denominator / nextDenominator;
      carry[i] = carried;
      inverse[i] = carried * scaledResistance;
      numerator =
          numerator * (1 + capacity[i - 1] * scaledResistance) + capacity[i - 1] * denominator;
      denominator = nextDenominator;
      if (denominator > RESCALE_ABOVE) {
        numerator /= denominator;
        denominator = 1;
      }
    }
    return numerator / denominator;
  }

  /**
   * Eliminates the right side, which is C times {@code rises} and a load on the back, and returns
   * what is left at node 0.
   */
  double reduce(double[] rises, int offset, double backLoad) {
    double[] capacities = capacity;
    double[] carries = carry;
    double[] loads = load;
    double carried = backLoad;
    for (int i = capacities.length - 1; i > 0; i--) {
      double own = capacities[i] * rises[offset + i] + carried;
      carried = own * carries[i];
      loads[i] = own;
    }
    return capacities[0] * rises[offset] + carried;
  }

  /** Substitutes back from the value at node 0, and returns the {@link #heat} of the result. */
  double expand(double surface, double[] rises, int offset) {
    double value = surface;
    double heat = capacity[0] * value;
    rises[offset] = value;
    for (int i = 1; i < capacity.length; i++) {
      value = load[i] * inverse[i] + carry[i] * value;
      rises[offset + i] = value;
      heat += capacity[i] * value;
    }
    return heat;
  }

  double heat(double[] rises, int offset) {
    double sum = 0;
    for (int i = 0; i < capacity.length; i++) {
      sum += capacity[i] * rises[offset + i];
    }
    return sum;
  }
}
