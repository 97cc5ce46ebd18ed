package org.rosin.thermal;

/** Conductances to the surroundings per unit of swept area, from the track and the metal's back. */
record FilmConductances(double face, double back) {
  static final FilmConductances NONE = new FilmConductances(0, 0);

  double total() {
    return face + back;
  }
}
