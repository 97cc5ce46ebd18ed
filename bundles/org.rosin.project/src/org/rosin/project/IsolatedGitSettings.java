package org.rosin.project;

import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/** Keeps JGit from reading or writing the Git settings of the user and the system. */
final class IsolatedGitSettings extends SystemReader.Delegate {
  private IsolatedGitSettings() {
    super(SystemReader.getInstance());
  }

  static synchronized void install() {
    if (!(SystemReader.getInstance() instanceof IsolatedGitSettings)) {
      SystemReader.setInstance(new IsolatedGitSettings());
    }
  }

  @Override
  public @Nullable String getenv(String variable) {
    return variable.startsWith("GIT_") ? null : super.getenv(variable);
  }

  /** Spares a look-up on the network. */
  @Override
  public String getHostname() {
    return "localhost";
  }

  @Override
  public FileBasedConfig openUserConfig(Config parent, FS fs) {
    return new NoSettings(fs);
  }

  @Override
  public FileBasedConfig openSystemConfig(Config parent, FS fs) {
    return new NoSettings(fs);
  }

  @Override
  public FileBasedConfig openJGitConfig(Config parent, FS fs) {
    return new NoSettings(fs);
  }

  private static final class NoSettings extends FileBasedConfig {
    NoSettings(FS fs) {
      super(null, null, fs);
    }

    /** Given the coarsest clock of any file system, JGit spends no seconds on measuring it. */
    @Override
    public @Nullable String getString(String section, String subsection, String name) {
      return section.equals("filesystem") && name.equals("timestampResolution") ? "2 s" : null;
    }

    @Override
    public void load() {
      // There is no file.
    }

    @Override
    public void save() {
      // There is no file.
    }

    @Override
    public boolean isOutdated() {
      return false;
    }
  }
}
