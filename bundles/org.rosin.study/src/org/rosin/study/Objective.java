package org.rosin.study;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.rosin.core.chart.Axis;
import org.rosin.core.units.Measure;
import org.rosin.formula.Formula;
import org.rosin.model.input.Descriptions;
import org.rosin.model.study.Goal;
import org.rosin.model.study.Study;
import org.rosin.model.study.StudyPackage;

/**
 * A goal as a formula.
 *
 * @param sign 1 to minimize, -1 to maximize
 */
record Objective(String label, Formula formula, Measure measure, int sign) {
  static Objective first(Study study, FormulaScope terms) {
    return Studies.field(study, "formula", () -> of(study.getGoal(), study.getFormula(), terms));
  }

  static Objective second(Study study, FormulaScope terms) {
    return Studies.field(
        study, "second-formula", () -> of(study.getSecondGoal(), study.getSecondFormula(), terms));
  }

  private static Objective of(Goal goal, @Nullable String typed, FormulaScope terms) {
    String text =
        switch (goal) {
          case MIN_MASS -> "mass";
          case MIN_VOLUME -> "volume";
          case MAX_TORQUE -> "torque";
          case MINIMIZE, MAXIMIZE -> Studies.text(typed);
        };
    return new Objective(
        terms.label(text),
        terms.vocabulary().formula(text),
        terms.vocabulary().measure(text),
        goal == Goal.MAX_TORQUE || goal == Goal.MAXIMIZE ? -1 : 1);
  }

  static String title(Goal goal, String formula) {
    String label =
        Descriptions.label(StudyPackage.eINSTANCE.getGoal().getEEnumLiteral(goal.getValue()));
    return formula.isEmpty() ? label : label.replace("a formula", formula);
  }

  /** The value as the optimizer minimizes it. */
  double signed(ToDoubleFunction<String> values) {
    return sign * formula.evaluate(values);
  }

  Axis axis() {
    return new Axis(label, measure);
  }
}
