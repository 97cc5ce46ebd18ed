package org.rosin.design.duty;

import org.rosin.core.result.Equation;
import org.rosin.core.units.Measure;
import org.rosin.design.DesignCase;
import org.rosin.thermal.Rig;

/** The equations of the heat checks, for a brake by itself and for one in a vehicle. */
public record HeatEquations(DesignCase design, Rig rig) {

  /** The surface at the hottest radius, from the peak of its mean over the track. */
  public Equation surface(double surface, double bulk) {
    double ambient = rig.surroundings().ambient();
    String mean = "theta_b + theta_e";
    return Equation.of(
            surface > ambient
                ? "theta_l = theta_a + K_q * (" + mean + " - theta_a)"
                : "theta_l = " + mean)
        .where("theta_a", "Ambient temperature", ambient, Measure.TEMPERATURE)
        .where(
            "K_q",
            "Ratio of peak to mean heat flux",
            HeatResults.concentration(rig),
            Measure.NUMBER)
        .where("theta_b", "Peak bulk temperature, simulated", bulk, Measure.TEMPERATURE)
        .where(
            "theta_e",
            "Excess of the surface's peak over that, simulated",
            surface - bulk,
            Measure.TEMPERATURE_DIFFERENCE);
  }

  /**
   * The peak of the bulk, from its temperature before some friction energy went in.
   *
   * @param span names the time in which that happened
   */
  public Equation bulk(double peak, double start, double energy, String span) {
    double capacity = rig.pair().metalCapacity();
    return Equation.of("theta_b = theta_0 + k * E / C")
        .where("theta_0", "Bulk temperature at the start of " + span, start, Measure.TEMPERATURE)
        .where(
            "k",
            "Simulated rise, over the rise if all that energy stayed under the track",
            (peak - start) * capacity / energy,
            Measure.NUMBER)
        .where("E", "Friction energy of " + span, energy, Measure.ENERGY)
        .where("C", "Heat capacity of the metal under the track", capacity, Measure.HEAT_CAPACITY);
  }

  public Equation powerPerArea(double power) {
    return perArea("q_l = P_max / A_l")
        .where("P_max", "Highest friction power", power, Measure.POWER);
  }

  public Equation energyPerArea(double energy) {
    return perArea("w_l = E_max / A_l")
        .where("E_max", "Highest energy of a stop or engagement", energy, Measure.ENERGY);
  }

  /** From the largest difference between the surface and the bulk. */
  public Equation thermalStress(double gradient) {
    return Equation.of("sigma_t = K_q * sigma_1 * theta_g / (1 - nu)")
        .where(
            "K_q",
            "Ratio of peak to mean heat flux",
            HeatResults.concentration(rig),
            Measure.NUMBER)
        .where(
            "sigma_1",
            "Modulus times expansion: the stress for each kelvin",
            design.duties().data().stressPerKelvin().orElse(Double.NaN),
            Measure.PRESSURE)
        .where(
            "theta_g",
            "Largest difference from surface to bulk in K, simulated",
            gradient,
            Measure.NUMBER)
        .where("nu", "Poisson's ratio", design.metal().poissonRatio(), Measure.NUMBER);
  }

  /** The depth where the lining wears most. */
  public Equation wear(double mu, double wornVolume, double energy) {
    return perArea("s_w = K_w * k_w * E_d / A_l")
        .where("K_w", "Ratio of peak to mean pV", Wear.concentration(rig, mu), Measure.NUMBER)
        .where("k_w", "Mean wear rate in the duty", wornVolume / energy, Measure.WEAR_RATE)
        .where("E_d", "Friction energy of the duty", energy, Measure.ENERGY);
  }

  private Equation perArea(String text) {
    return Equation.of(text)
        .where("A_l", "Lining area", rig.pair().contact().liningArea(), Measure.AREA);
  }
}
