package org.rosin.thermal;

import java.util.Arrays;
import org.rosin.mechanics.device.Contact;

/**
 * Conduction through metal and lining, which share one surface temperature. Everything is per unit
 * of swept area, and temperatures are rises over the ambient one.
 *
 * <p>A step is TR-BDF2 (Bank et al., 1985; Hosea and Shampine, 1996): the trapezoidal rule to an
 * intermediate stage, then the second-order backward difference formula to the end. The properties
 * must be constant. The method is of second order, damps stiff modes, and conserves energy to
 * rounding.
 */
final class Wall {
  /** Where the stage lies within a step. */
  static final double STAGE = 2 - Math.sqrt(2);

  /** The weight of the implicit term of each stage, and of the end in a step's quadrature. */
  static final double IMPLICIT = STAGE / 2;

  /** The weight of the start and of the stage in a step's quadrature. */
  static final double EXPLICIT = Math.sqrt(2) / 4;

  /** The backward difference starts from the start plus this times the change up to the stage. */
  static final double BDF2_WEIGHT = EXPLICIT / IMPLICIT;

  /**
   * The numbers of cells are fixed so that results are smooth in the inputs. The run time grows in
   * proportion, and the error falls with their square.
   */
  private static final int METAL_CELLS = 24;

  private static final int LINING_CELLS = 24;

  final ConductionMesh metal;
  private final ConductionMesh lining;
  private final int split;
  private final double metalCapacity;
  private final double capacity;
  private final double[] middle;
  private double[] now;
  private double[] next;
  private FilmConductances films = FilmConductances.NONE;
  private double weight;
  private double pivot;
  private double load;
  private double leaving;
  private double lost;
  private double placed;

  Wall(ConductionMesh metal, ConductionMesh lining) {
    this.metal = metal;
    this.lining = lining;
    split = metal.size();
    now = new double[split + lining.size()];
    middle = now.clone();
    next = now.clone();
    metalCapacity = Arrays.stream(metal.capacity).sum();
    capacity = metalCapacity + Arrays.stream(lining.capacity).sum();
  }

  /** A wall meshed for applications that last {@code time} or longer. */
  static Wall of(FrictionPair pair, double time, int refinement) {
    Contact contact = pair.contact();
    int cells = LINING_CELLS * refinement;
    return new Wall(
        ConductionMesh.slab(pair.metal(), contact.metalDepth(), 1, time, METAL_CELLS * refinement),
        pair.lining()
            .map(
                solid ->
                    ConductionMesh.slab(
                        solid, contact.liningThickness(), pair.coverage(), time, cells))
            .orElseGet(ConductionMesh::none));
  }

  /** Starts a step, which changes nothing until it is accepted. */
  void begin(double step, FilmConductances stepFilms) {
    films = stepFilms;
    weight = IMPLICIT * step;
    pivot = metal.factor(weight, films.back()) + lining.factor(weight, 0) + weight * films.face();
    load = metal.reduce(now, 0) + lining.reduce(now, split);
  }

  /** How much a unit of flux at the stage or the end being solved adds to its surface rise. */
  double gain() {
    return weight / pivot;
  }

  /** The surface rise at the stage, if the flux there were zero. */
  double freeAtStage(double startFlux) {
    return (2 * load + weight * startFlux) / pivot - now[0];
  }

  /** Completes the stage, and returns the mean of the bulk rises there and at the start. */
  double finishStage(double startFlux, double stageFlux) {
    double heat = expand((load + weight * (startFlux + stageFlux) / 2) / pivot, middle);
    leaving = 2 * BDF2_WEIGHT * weight * loss(middle, films);
    for (int i = 0; i < now.length; i++) {
      next[i] = now[i] + 2 * BDF2_WEIGHT * (middle[i] - now[i]);
    }
    load = metal.reduce(next, 0) + lining.reduce(next, split);
    return heat / metalCapacity;
  }

  /** The surface rise at the end, if the flux there were zero. */
  double freeAtEnd() {
    return load / pivot;
  }

  /** Completes the step, and returns the bulk rise at its end. */
  double finish(double endFlux) {
    return expand((load + weight * endFlux) / pivot, next) / metalCapacity;
  }

  void accept() {
    lost += leaving + weight * loss(next, films);
    double[] spare = now;
    now = next;
    next = spare;
  }

  /** A whole step under a flux that is known at its start, stage and end. */
  void advance(
      double step, FilmConductances stepFilms, double startFlux, double stageFlux, double endFlux) {
    begin(step, stepFilms);
    finishStage(startFlux, stageFlux);
    finish(endFlux);
    accept();
  }

  /** Returns the heat in the metal. */
  private double expand(double surface, double[] rises) {
    lining.expand(surface, rises, split);
    return metal.expand(surface, rises, 0);
  }

  private double loss(double[] rises, FilmConductances through) {
    return through.face() * rises[0] + through.back() * rises[split - 1];
  }

  /** The flux that leaves now. */
  double loss(FilmConductances through) {
    return loss(now, through);
  }

  double capacity() {
    return capacity;
  }

  double bulk() {
    return metalHeat() / metalCapacity;
  }

  double metalHeat() {
    return metal.heat(now, 0);
  }

  private double stored() {
    return metalHeat() + lining.heat(now, split);
  }

  /** The heat stored plus the heat lost, which should equal the friction work. */
  double heatBalance() {
    return stored() + lost - placed;
  }

  /** The live rises: the metal's nodes from the surface, then the lining's. */
  double[] rises() {
    return now;
  }

  /** Sets the rises; the heat that this adds is kept out of {@link #heatBalance}. */
  void place(double[] rises) {
    double before = stored();
    System.arraycopy(rises, 0, now, 0, now.length);
    placed += stored() - before;
  }
}
