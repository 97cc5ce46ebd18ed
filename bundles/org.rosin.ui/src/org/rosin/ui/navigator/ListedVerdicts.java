package org.rosin.ui.navigator;

import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.rosin.core.result.Verdict;
import org.rosin.project.FileVerdict;
import org.rosin.ui.run.BackgroundRunner;

/** The verdicts of the listed designs, as they are saved. They are computed off the UI thread. */
final class ListedVerdicts {
  private record Saved(Path file, FileTime time) {}

  private Map<Saved, Verdict.Kind> known = Map.of();
  private FolderListing listing = FolderListing.EMPTY;

  /** Empty for anything but a design, and while the verdict of a changed file is worked out. */
  Optional<Verdict.Kind> of(Object element) {
    return element instanceof Path file
        ? Optional.ofNullable(listing.files().get(file))
            .map(time -> known.get(new Saved(file, time)))
        : Optional.empty();
  }

  /** Analyses the designs that have changed; {@code redraw} runs before and after that. */
  void update(FolderListing now, BackgroundRunner runner, Runnable redraw) {
    if (now.equals(listing)) {
      return;
    }
    listing = now;
    redraw.run();
    Map<Saved, Verdict.Kind> before = known;
    runner.run(
        progress -> {
          var found = new HashMap<Saved, Verdict.Kind>();
          now.files()
              .forEach(
                  (file, time) -> {
                    var saved = new Saved(file, time);
                    Optional.ofNullable(before.get(saved))
                        .or(() -> FileVerdict.of(file, progress).map(Verdict::kind))
                        .ifPresent(verdict -> found.put(saved, verdict));
                  });
          return found;
        },
        found -> {
          known = found;
          redraw.run();
        });
  }
}
