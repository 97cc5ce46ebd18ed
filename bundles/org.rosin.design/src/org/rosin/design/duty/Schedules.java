package org.rosin.design.duty;

import java.util.ArrayList;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.rosin.core.InputException;
import org.rosin.core.units.Measure;
import org.rosin.design.Optionals;
import org.rosin.design.machine.Unwinding;
import org.rosin.mechanics.drive.DriveTrain;
import org.rosin.model.duty.Duty;
import org.rosin.model.duty.DutyStep;
import org.rosin.model.duty.StepControl;
import org.rosin.model.machine.LoadKind;
import org.rosin.model.machine.Machine;
import org.rosin.thermal.Action;
import org.rosin.thermal.Schedule;

/** Turns the table of a duty into a schedule at the device shaft. */
final class Schedules {
  private static final long MOST_ACTIONS = 1_000_000;

  /** The cycle of a steady duty is run many times over. */
  private static final long MOST_IN_STEADY_CYCLE = 10_000;

  /** In s. How long a roll is taken to last if the thickness of its web is unknown. */
  private static final double UNKNOWN_ROLL_TIME = 3600;

  private final Machine machine;
  private final DriveTrain train;

  Schedules(Machine machine, DriveTrain train) {
    this.machine = machine;
    this.train = train;
  }

  static Schedule.Step fullApplication(DriveTrain train) {
    return Schedule.Step.once(new Action.Press(train.speed(), 0, 1));
  }

  /** A duty with no steps is one application. */
  Schedule read(Duty duty, String path, double ambient, double hotTemperature) {
    if (machine.isHoldsOnly()) {
      throw new InputException(
          path + ".name",
          "a brake that only holds has no duty. Remove the duty, or give the machine a speed.");
    }
    var steps = new ArrayList<Schedule.Step>();
    for (DutyStep step : duty.getSteps()) {
      steps.add(step(step, path + ".steps." + (steps.size() + 1) + "."));
    }
    if (steps.isEmpty()) {
      steps.add(fullApplication(train));
    }
    boolean steady = duty.isUntilSteady();
    long actions =
        steps.stream().mapToLong(Schedule.Step::repeats).sum() * (steady ? 1 : duty.getCycles());
    long most = steady ? MOST_IN_STEADY_CYCLE : MOST_ACTIONS;
    if (actions > most) {
      throw new InputException(
          path + (steady ? ".until-steady" : ".cycles"),
          "the repeats and cycles come to {} steps. There may be at most {}.",
          actions,
          most);
    }
    return new Schedule(
        steps,
        steady ? OptionalInt.empty() : OptionalInt.of(duty.getCycles()),
        duty.isSetInitialTemperature() ? duty.getInitialTemperature() : ambient,
        duty.isOccasional() && !steady ? hotTemperature : Double.POSITIVE_INFINITY);
  }

  private Schedule.Step step(DutyStep step, String path) {
    double speed =
        speed(
                path + "start-",
                Optionals.of(step.isSetStartSpeed(), step.getStartSpeed()),
                Optionals.of(step.isSetStartVelocity(), step.getStartVelocity()))
            .orElse(train.speed());
    Action action =
        switch (step.getAction()) {
          case APPLY -> application(step, path, speed);
          case DRAG -> drag(step, path, speed);
          case UNWIND -> unwinding(step, path);
          case COOL -> new Action.Rest(step.getDuration());
        };
    return new Schedule.Step(
        action,
        step.getRepeats(),
        Optionals.of(step.isSetPeriod(), step.getPeriod()),
        Optionals.of(step.isSetStartTemperature(), step.getStartTemperature()),
        step.getIdleSpeed() * speed);
  }

  private OptionalDouble speed(String prefix, OptionalDouble speed, OptionalDouble velocity) {
    if (velocity.isEmpty()) {
      return speed;
    }
    if (speed.isPresent()) {
      throw new InputException(prefix + "velocity", "give only one of it and {}speed.", prefix);
    }
    return OptionalDouble.of(velocity.getAsDouble() / travel(prefix + "velocity", "a shaft speed"));
  }

  private double travel(String input, String otherwise) {
    return train
        .travelRadius()
        .orElseThrow(
            () ->
                new InputException(
                    input, "needs a moving load in the machine. Add one, or give {}.", otherwise));
  }

  /** The end speed, which must be 0 unless {@code refusal} is empty. */
  private double endSpeed(DutyStep step, String path, double start, String refusal) {
    double end =
        speed(
                path + "end-",
                Optionals.of(step.isSetEndSpeed(), step.getEndSpeed()),
                Optionals.of(step.isSetEndVelocity(), step.getEndVelocity()))
            .orElse(0);
    String input = path + (step.isSetEndVelocity() ? "end-velocity" : "end-speed");
    if (end > 0 && !refusal.isEmpty()) {
      throw new InputException(input, "{}. Leave it empty.", refusal);
    }
    if (end >= start) {
      throw new InputException(
          input,
          "must be less than the {} at the start.",
          step.isSetEndVelocity()
              ? Measure.ROAD_SPEED.of(start * travel(input, ""))
              : Measure.ANGULAR_SPEED.of(start));
    }
    return end;
  }

  private Action application(DutyStep step, String path, double speed) {
    double end =
        endSpeed(
            step, path, speed, train.isBrake() ? "" : "an engagement ends when the clutch locks");
    if (step.getControl() == StepControl.FORCE) {
      return new Action.Press(speed, end, step.getActuation());
    }
    if (!train.isBrake()) {
      throw new InputException(
          path + "control", "a clutch engages at constant force. It must be force.");
    }
    double deceleration =
        step.getControl() == StepControl.TIME
            ? (speed - end) / step.getStopTime()
            : step.getDeceleration() / travel(path + "deceleration", "control=time");
    boolean thenHeld = step.getControl() == StepControl.FIRST_DECELERATION;
    return new Action.Decelerate(speed, end, step.getActuation(), deceleration, thenHeld);
  }

  private Action drag(DutyStep step, String path, double speed) {
    double drivenSpeed =
        endSpeed(step, path, speed, train.isBrake() ? "a brake drags at constant speed" : "");
    OptionalDouble torque =
        switch (step.getDragLoad()) {
          case TORQUE -> OptionalDouble.of(step.getDragTorque());
          case POWER -> OptionalDouble.of(step.getDragPower() / (speed - drivenSpeed));
          case MACHINE, GRADE, FORCE -> OptionalDouble.empty();
        };
    Action.Course course =
        switch (step.getDragLoad()) {
          case MACHINE -> new Action.Course.Balanced();
          case GRADE -> onGrade(step.getDragGrade(), path);
          case TORQUE, POWER, FORCE -> new Action.Course.Given();
        };
    return new Action.Drag(
            speed, drivenSpeed, step.getActuation(), torque, step.getDuration(), course)
        .on(train);
  }

  private Action.Course onGrade(double grade, String path) {
    if (machine.getLoads().stream().noneMatch(load -> load.getKind() == LoadKind.VEHICLE)) {
      throw new InputException(
          path + "drag-load", "a grade needs a vehicle among the machine's moving loads.");
    }
    return new Action.Course.OnGrade(grade);
  }

  /** One roll, from full to empty. */
  private Action unwinding(DutyStep step, String path) {
    Unwinding roll =
        Unwinding.of(machine, train)
            .orElseThrow(
                () ->
                    new InputException(
                        path + "action", "needs a roll in the machine. Add one there."));
    if (step.isSetStartSpeed() || step.isSetStartVelocity()) {
      throw new InputException(
          path + (step.isSetStartSpeed() ? "start-speed" : "start-velocity"),
          "a roll unwinds at the machine's velocity. Leave it empty.");
    }
    double ratio = roll.duration().isPresent() ? roll.full() / roll.core() : 1;
    return new Action.Drag(
            train.speed(),
            0,
            1,
            OptionalDouble.empty(),
            roll.duration().orElse(UNKNOWN_ROLL_TIME),
            new Action.Course.Unwinding(ratio * train.speed()))
        .on(train);
  }
}
