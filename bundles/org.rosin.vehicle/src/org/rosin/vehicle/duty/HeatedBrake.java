package org.rosin.vehicle.duty;

import java.util.OptionalDouble;
import org.rosin.design.DesignCase;
import org.rosin.design.duty.DutyPlan;
import org.rosin.mechanics.device.Contact;
import org.rosin.thermal.FrictionLaw;
import org.rosin.thermal.Replay;
import org.rosin.thermal.Rig;
import org.rosin.vehicle.braking.AxleRow;

/** One brake of a row of axles while a duty runs, with the extremes that it has met. */
public final class HeatedBrake {
  private final int row;
  private final AxleRow axle;
  private final DesignCase design;
  private final Rig rig;
  private final FrictionLaw friction;
  private final Replay wall;
  private final double meanRadius;
  private final double pressurePerForce;
  private final double hot;
  private final double startBulk;

  private double peakSurface;
  private double peakBulk;
  private double gradient;
  private double peakPower;
  private double energy;
  private double stopEnergy;
  private double largestStop;
  private double hotTime;
  private double wornVolume;
  private double endBulk;

  /**
   * A brake at the start of a duty.
   *
   * @param mu the friction of this batch of lining
   * @param time the shortest application that must be resolved
   */
  HeatedBrake(
      int row, AxleRow axle, DesignCase design, double mu, OptionalDouble start, double time) {
    this.row = row;
    this.axle = axle;
    this.design = design;
    rig = DutyPlan.rig(design);
    friction = rig.friction().scaledTo(mu);
    wall = new Replay(rig, time);
    wall.place(start.orElse(rig.surroundings().ambient()));
    Contact contact = rig.pair().contact();
    meanRadius = (contact.innerRadius() + contact.outerRadius()) / 2;
    double nominal = rig.friction().design();
    pressurePerForce =
        axle.brake().orElseThrow().torquePerForce(nominal)
            / (nominal * meanRadius * contact.liningArea());
    hot = design.duties().data().continuousTemperature().orElse(Double.POSITIVE_INFINITY);
    peakSurface = wall.surface();
    startBulk = wall.bulk();
    peakBulk = startBulk;
    endBulk = startBulk;
  }

  double mu(double velocity, double actuatingForce) {
    return friction.at(
        wall.surface(),
        velocity / axle.brakeRadius() * meanRadius,
        actuatingForce * pressurePerForce);
  }

  boolean dependsOnPressure() {
    return friction.byPressure().isPresent();
  }

  /**
   * One time step.
   *
   * @param rowForce the braking force of the whole row
   * @param slowing whether the step is part of a stop, and not of a steady drag
   */
  void advance(double duration, double velocity, double rowForce, boolean slowing) {
    double power = rowForce * velocity / axle.brakes();
    double before = wall.bulk();
    wall.absorb(duration, velocity / axle.brakeRadius(), power);
    endBulk = wall.bulk();
    peakSurface = Math.max(peakSurface, wall.surface());
    peakBulk = Math.max(peakBulk, endBulk);
    gradient = Math.max(gradient, wall.surface() - endBulk);
    peakPower = Math.max(peakPower, power);
    energy += power * duration;
    stopEnergy = power > 0 && slowing ? stopEnergy + power * duration : 0;
    largestStop = Math.max(largestStop, stopEnergy);
    wornVolume += power * duration * wearRate();
    hotTime += duration * shareAbove(before, endBulk);
  }

  private double wearRate() {
    return rig.pair().wearRate().map(rate -> rate.applyAsDouble(wall.surface())).orElse(Double.NaN);
  }

  /** The share of a step for which the bulk is too hot, if it changes linearly. */
  private double shareAbove(double from, double to) {
    double high = Math.max(from, to);
    double low = Math.min(from, to);
    return high <= hot ? 0 : low >= hot ? 1 : (high - hot) / (high - low);
  }

  /** Adds the time that the brake stays too hot after the duty, up to a limit. */
  void coolDown(double velocity, double longest) {
    double step = Math.max(1, longest / 200);
    while (wall.bulk() > hot && hotTime < longest) {
      double before = wall.bulk();
      wall.absorb(step, velocity / axle.brakeRadius(), 0);
      hotTime += step * shareAbove(before, wall.bulk());
    }
  }

  public int row() {
    return row;
  }

  public AxleRow axle() {
    return axle;
  }

  DesignCase design() {
    return design;
  }

  Rig rig() {
    return rig;
  }

  double surface() {
    return wall.surface();
  }

  /** The metal's mean temperature after the last step of the duty. */
  public double bulk() {
    return endBulk;
  }

  double startBulk() {
    return startBulk;
  }

  public double peakSurface() {
    return peakSurface;
  }

  public double peakBulk() {
    return peakBulk;
  }

  /** The largest difference between surface and bulk. */
  double gradient() {
    return gradient;
  }

  public double peakPower() {
    return peakPower;
  }

  public double energy() {
    return energy;
  }

  /** The energy of the largest stop. */
  double largestStop() {
    return largestStop;
  }

  double hotTime() {
    return hotTime;
  }

  /** NaN if the wear rate is unknown. */
  double wornVolume() {
    return wornVolume;
  }
}
