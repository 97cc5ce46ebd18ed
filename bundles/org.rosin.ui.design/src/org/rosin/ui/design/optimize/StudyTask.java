package org.rosin.ui.design.optimize;

/** What can be done with a study, in the order of the tabs. */
enum StudyTask {
  OPTIMUM(
      "goal formula reserve robust tolerances variables constraints linings rotors starts seed"),
  TRADE_OFF(
      "goal formula reserve robust tolerances second-goal second-formula front-points variables constraints linings rotors starts seed"),
  SWEEP("sweeps"),
  TOLERANCES("tolerances samples seed");

  private final String fields;

  StudyTask(String fields) {
    this.fields = " " + fields + " ";
  }

  /** Whether the task reads this field or table of a study. */
  boolean reads(String field) {
    return fields.contains(" " + field + " ");
  }
}
