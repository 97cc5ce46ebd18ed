package org.rosin.mechanics.device;

/**
 * The solids at the rubbing surface; hubs, webs, levers and housings are left out.
 *
 * @param polarMoment of the metal's volume about the axis, in m^5: inertia over density
 * @param envelope the volume of the smallest cylinder about the axis that holds metal and lining
 * @param innerRadius of the metal, as is the outer one
 */
public record Body(
    double metalVolume,
    double liningVolume,
    double polarMoment,
    double envelope,
    double innerRadius,
    double outerRadius) {
  /** Metal in the shape of a ring. */
  static Body ring(double inner, double outer, double length, double lining, double envelope) {
    double volume = Math.PI * (outer * outer - inner * inner) * length;
    return new Body(
        volume, lining, volume * (outer * outer + inner * inner) / 2, envelope, inner, outer);
  }
}
