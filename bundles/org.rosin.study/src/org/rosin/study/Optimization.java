package org.rosin.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.rosin.core.Progress;
import org.rosin.core.chart.Chart;
import org.rosin.model.document.Document;
import org.rosin.model.io.Resolver;
import org.rosin.model.study.Study;
import org.rosin.optimizer.Method;
import org.rosin.optimizer.Optimizer;

/** One run of a study's optimization. It reads the design and the study, and changes neither. */
public final class Optimization {
  private final Document design;
  private final Study study;
  private final Resolver files;
  private final Method method;
  private final Convergence live = new Convergence();

  /** The user's own materials are looked for near the design's file. */
  public Optimization(Document design, Study study, Resolver files) {
    this(design, study, files, Method.SQP);
  }

  public Optimization(Document design, Study study, Resolver files, Method method) {
    this.files = files;
    this.design = design;
    this.study = study;
    this.method = method;
  }

  /**
   * Finds the best design.
   *
   * @throws InputException if the design or the study is bad
   * @throws java.util.concurrent.CancellationException on a cancel
   */
  public StudyOutcome run(Progress progress) {
    Studies.require(design, study);
    List<DesignProblem> problems = DesignProblem.of(design, study, files, progress);
    var candidates = new ArrayList<Candidate>();
    for (DesignProblem problem : problems) {
      Objective objective = Objective.first(study, problem.terms());
      Optimizer optimizer =
          DesignProblem.optimizer(
                  study, method, new PartialProgress(progress, candidates.size(), problems.size()))
              .watch(iterate -> live.add(objective, iterate));
      candidates.add(Candidate.find(problem, objective, optimizer));
    }
    Candidate best = Collections.min(candidates, Candidate.ranking());
    var report = new OptimumReport(candidates, best);
    return new StudyOutcome(
        Studies.title(study),
        report.conclusion(),
        report.result(),
        best.problem().designAt(best.x()),
        best.passes());
  }

  /** Every iterate so far, once there is one. Any thread may ask while the study runs. */
  public Optional<Chart> convergence() {
    return live.chart();
  }
}
