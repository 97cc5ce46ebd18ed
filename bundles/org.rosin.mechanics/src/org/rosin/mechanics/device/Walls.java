package org.rosin.mechanics.device;

/**
 * The thicknesses that the statics do not need but mass and heat do.
 *
 * @param metal of one disc or plate, or of the rim of a drum or cup; the hub length of jaws
 * @param ventGap the part of {@code metal} that is an air passage
 */
public record Walls(double metal, double lining, double ventGap) {
  /** The thinnest metal: one side of a vented disc, or else all of it. */
  public double thinnestMetal() {
    return ventGap > 0 ? (metal - ventGap) / 2 : metal;
  }
}
