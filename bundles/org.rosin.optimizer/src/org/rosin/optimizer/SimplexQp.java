package org.rosin.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rosin.optimizer.QuadraticProgram.Optimum;
import org.rosin.optimizer.QuadraticProgram.Row;

/**
 * Solves the Kuhn-Tucker conditions of a QP as a linear complementarity problem, by Lemke's (1965)
 * complementary pivoting on a simplex tableau.
 *
 * <p>The Hessian must be the identity. With y = -g - A'u the conditions are s - AA'u = b + Ag,
 * where the slacks s and the multipliers u are non-negative and complementary. One artificial
 * variable makes the first basis feasible. The variable that enters is always the complement of the
 * one that has just left.
 */
final class SimplexQp {

  /** The normals have unit length, so a smaller entry is rounding error. */
  private static final double LEAST_PIVOT = 1e-12;

  /** Ends the iteration if a degenerate problem makes it cycle. */
  private static final int MOST_PIVOTS_PER_ROW = 50;

  private final int size;

  /** The columns are the slacks, the multipliers, the artificial variable and the right side. */
  private final double[][] tableau;

  private final int[] basis;
  private final int artificial;
  private final int right;

  private SimplexQp(double[] gradient, List<Row> rows) {
    size = rows.size();
    artificial = 2 * size;
    right = artificial + 1;
    tableau = new double[size][right + 1];
    basis = IntStream.range(0, size).toArray();
    for (int i = 0; i < size; i++) {
      double[] normal = rows.get(i).normal();
      tableau[i][i] = 1;
      for (int j = 0; j < size; j++) {
        tableau[i][size + j] = -Vectors.dot(normal, rows.get(j).normal());
      }
      tableau[i][artificial] = -1;
      tableau[i][right] = rows.get(i).limit() + Vectors.dot(normal, gradient);
    }
  }

  /** Empty if the constraints are inconsistent. */
  static Optional<Optimum> solve(QuadraticProgram program) {
    // An equality is a pair of opposite inequalities.
    var rows = new ArrayList<>(program.rows());
    program.rows().stream()
        .filter(Row::equality)
        .forEach(row -> rows.add(new Row(Vectors.times(-1, row.normal()), -row.limit(), true)));
    var simplex = new SimplexQp(program.gradient(), rows);
    if (!simplex.removeArtificial()) {
      return Optional.empty();
    }
    double[] all = simplex.multipliers();
    double[] multipliers = Arrays.copyOf(all, program.rows().size());
    double[] y = Vectors.times(-1, program.gradient());
    int opposite = multipliers.length;
    for (int j = 0; j < multipliers.length; j++) {
      if (rows.get(j).equality()) {
        multipliers[j] -= all[opposite++];
      }
      y = Vectors.plus(y, -multipliers[j], rows.get(j).normal());
    }
    return Optional.of(new Optimum(y, multipliers));
  }

  private boolean removeArtificial() {
    int artificialRow =
        IntStream.range(0, size)
            .boxed()
            .min(Comparator.comparingDouble(i -> tableau[i][right]))
            .orElse(-1);
    if (artificialRow < 0 || tableau[artificialRow][right] >= 0) {
      return true;
    }
    double rounding = -1e-13 * tableau[artificialRow][right];
    int left = pivot(artificialRow, artificial);
    for (int turn = 0; turn < MOST_PIVOTS_PER_ROW * size; turn++) {
      int entering = (left + size) % (2 * size);
      int row = leavingRow(entering);
      if (row < 0) {
        return false;
      }
      left = pivot(row, entering);
      if (left == artificial || tableau[artificialRow][right] <= rounding) {
        return true;
      }
    }
    return false;
  }

  /** The ratio test; -1 if nothing limits the entering variable. */
  private int leavingRow(int column) {
    int row = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      double ratio = Math.max(0, tableau[i][right]) / tableau[i][column];
      if (tableau[i][column] > LEAST_PIVOT && ratio < least) {
        least = ratio;
        row = i;
      }
    }
    return row;
  }

  /** Returns the variable that leaves the basis. */
  private int pivot(int row, int column) {
    tableau[row] = Vectors.times(1 / tableau[row][column], tableau[row]);
    for (int i = 0; i < size; i++) {
      if (i != row && tableau[i][column] != 0) {
        tableau[i] = Vectors.plus(tableau[i], -tableau[i][column], tableau[row]);
      }
    }
    int left = basis[row];
    basis[row] = column;
    return left;
  }

  private double[] multipliers() {
    double[] multipliers = new double[size];
    for (int i = 0; i < size; i++) {
      if (basis[i] >= size && basis[i] < artificial) {
        multipliers[basis[i] - size] = tableau[i][right];
      }
    }
    return multipliers;
  }
}
