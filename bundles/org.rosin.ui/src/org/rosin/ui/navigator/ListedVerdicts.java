package org.rosin.ui.navigator;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rosin.core.Progress;
import org.rosin.core.result.Verdict;
import org.rosin.project.FileVerdict;
import org.rosin.ui.editor.OpenDocuments;
import org.rosin.ui.run.BackgroundRunner;

/** The verdicts of the listed designs, as they are saved. They are computed off the UI thread. */
final class ListedVerdicts {
  /**
   * A verdict, and what it was computed from.
   *
   * @param sources the file and those that it refers to, each with the time of its last change
   */
  private record Known(Map<Path, Long> sources, Verdict.Kind kind) {
    static Optional<Known> of(Path file, Progress progress) {
      var sources = new HashMap<>(Map.of(file, file.toFile().lastModified()));
      FileVerdict.references(file).forEach(one -> sources.put(one, one.toFile().lastModified()));
      return FileVerdict.of(file, progress).map(verdict -> new Known(sources, verdict.kind()));
    }

    boolean isCurrent() {
      return sources.entrySet().stream()
          .allMatch(source -> source.getKey().toFile().lastModified() == source.getValue());
    }
  }

  private Map<Path, Known> known = Map.of();
  private FolderListing listing = FolderListing.EMPTY;
  private Set<Path> unsaved = Set.of();

  /**
   * Empty for anything but a design, while the verdict of a changed file is worked out, and while
   * an editor may show another verdict because of unsaved edits.
   */
  Optional<Verdict.Kind> of(Object element) {
    return Optional.ofNullable(element instanceof Path file ? known.get(file) : null)
        .filter(one -> one.isCurrent() && Collections.disjoint(one.sources.keySet(), unsaved))
        .map(Known::kind);
  }

  /** Notes which files have unsaved edits, and redraws if they are others than before. */
  void followEditors(Runnable redraw) {
    Set<Path> now = OpenDocuments.unsaved();
    if (!now.equals(unsaved)) {
      unsaved = now;
      redraw.run();
    }
  }

  /** Analyses the designs that have changed; {@code redraw} runs before and after that. */
  void update(FolderListing now, BackgroundRunner runner, Runnable redraw) {
    if (now.equals(listing)) {
      return;
    }
    listing = now;
    redraw.run();
    Map<Path, Known> before = known;
    runner.run(
        progress -> {
          var found = new HashMap<Path, Known>();
          for (Path file : now.files().keySet()) {
            Optional.ofNullable(before.get(file))
                .filter(Known::isCurrent)
                .or(() -> Known.of(file, progress))
                .ifPresent(one -> found.put(file, one));
          }
          return found;
        },
        found -> {
          known = found;
          redraw.run();
        });
  }
}
