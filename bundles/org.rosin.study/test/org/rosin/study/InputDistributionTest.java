package org.rosin.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.rosin.model.input.Inputs;
import org.rosin.model.study.Scatter;
import org.rosin.model.study.StudyFactory;

class InputDistributionTest {
  @Test
  void aNormalScatterHasItsEndsAtThreeSigma() {
    var spread =
        new InputDistribution(
            Inputs.find(StudyFactory.eINSTANCE.createStudy(), "reserve"),
            new InputRange(-3, 3),
            Scatter.NORMAL);
    assertEquals(1, spread.quantile(0.84227), 1e-3);
    assertEquals(-3, spread.quantile(0), 1e-6);
  }
}
