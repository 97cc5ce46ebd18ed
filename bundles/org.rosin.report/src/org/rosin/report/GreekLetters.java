package org.rosin.report;

import java.util.List;

/** The letters whose names the symbols of formulas spell out. */
public final class GreekLetters {
  /** In the order of Unicode. */
  private static final List<String> NAMES =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
                  + " finalsigma sigma tau upsilon phi chi psi omega")
              .split(" ", -1));

  private GreekLetters() {}

  /** The letter with this name; any other text stays as it is. */
  public static String of(String name) {
    int index = NAMES.indexOf(name);
    return index < 0 ? name : Character.toString('α' + index);
  }
}
