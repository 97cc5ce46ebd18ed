package org.rosin.ui.navigator;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.eclipse.core.runtime.Platform;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.rosin.core.io.FileErrors;
import org.rosin.ui.Messages;

/**
 * Tells whether another Rosin process of this user had a project open first. Each process locks one
 * byte of a shared file, at an offset given by the project's path. The system frees the lock after
 * a crash.
 */
final class ProjectLock {
  private final Path file =
      Platform.getStateLocation(FrameworkUtil.getBundle(ProjectLock.class))
          .toPath()
          .resolve("projects.lock");
  private @Nullable FileLock held;

  /** Takes the project's lock if it is free, in place of that of the project before. */
  boolean isOpenElsewhere(Path project) {
    try {
      long place = Integer.toUnsignedLong(project.toRealPath().hashCode());
      if (held == null || held.position() != place) {
        release();
        var channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
          held = channel.tryLock(place, 1, false);
        } finally {
          if (held == null) {
            channel.close();
          }
        }
      }
      return held == null;
    } catch (IOException unknown) {
      // Only the notice is lost: a save looks at the disk itself before it overwrites.
      return false;
    }
  }

  void release() {
    if (held != null) {
      try {
        held.channel().close();
      } catch (IOException e) {
        Messages.status(Messages.text(FileErrors.of(file, "cannot be closed", e)));
      }
      held = null;
    }
  }
}
