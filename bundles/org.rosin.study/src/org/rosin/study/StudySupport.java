package org.rosin.study;

import java.util.List;
import java.util.Optional;
import org.rosin.core.Progress;
import org.rosin.core.result.Check;
import org.rosin.core.result.Result;
import org.rosin.core.result.ResultBuilder;
import org.rosin.core.result.ResultKey;
import org.rosin.model.document.Document;
import org.rosin.model.input.Input;
import org.rosin.model.io.Resolver;
import org.rosin.model.kind.DocumentKind;
import org.rosin.model.kind.DocumentKinds;
import org.rosin.study.advice.Choices;
import org.rosin.study.advice.Working;

/**
 * What a kind of document may tell the studies beyond its inputs and checks. A {@link DocumentKind}
 * need not implement this to be studied.
 */
public interface StudySupport {
  /** Analyses a document for its numbers alone. */
  @FunctionalInterface
  interface Analyser {
    Result analyse(Document document, Progress progress);
  }

  /** The materials of a document in words, for a study that tries several. */
  default String materials(Document document) {
    return "";
  }

  /** The range of an input for which a tolerance gives none. */
  default Optional<InputRange> ownRange(Document document, Input input) {
    return Optional.empty();
  }

  /**
   * Makes a copy of a document stand for one that is built, in which some inputs scatter.
   *
   * @param scattering the names of those inputs
   * @return how a built one is analysed, if not as any other
   */
  default Optional<Analyser> asBuilt(
      Document copy, List<String> scattering, ResultBuilder assumptions) {
    return Optional.empty();
  }

  /** The results that are compared before and after an optimization. The first is charted. */
  default List<ResultKey> compared() {
    return List.of();
  }

  /** What advice may change. Unless a kind says otherwise, that is nothing. */
  default Choices choices(Document document, Resolver files) {
    return Choices.NONE;
  }

  /** The formulas that lead to a check's value in its governing case. */
  default Optional<Working> working(Document document, Resolver files, Check check) {
    return Optional.empty();
  }

  static StudySupport of(Document document) {
    return DocumentKinds.of(document) instanceof StudySupport own ? own : new StudySupport() {};
  }
}
