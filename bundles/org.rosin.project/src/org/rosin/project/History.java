package org.rosin.project;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.core.Spelling;
import org.rosin.core.io.AtomicFile;
import org.rosin.core.io.FileErrors;
import org.rosin.core.units.UnitSystem;
import org.rosin.model.io.Documents;
import org.rosin.model.io.Folders;
import org.rosin.model.io.Resolver;
import org.rosin.model.project.Project;

/** The versions of a project, kept in its {@code .rosin/history}. Faults are bad input. */
public final class History {
  /** Reports and archives are made from the project, so writing one is no change to it. */
  private static final Set<String> OUTPUTS = Set.of("pdf", "html", "htm", "zip");

  private static final int LONGEST_COMMENT = 10_000;
  private static final int LONGEST_RELEASE = 80;

  /** A file lock keeps other processes out, but not other threads. */
  private static final Object WRITING = new Object();

  private final ProjectFolder project;
  private final Path folder;

  History(ProjectFolder project) {
    this.project = project;
    folder = project.folder().resolve(".rosin").resolve("history");
  }

  /** Work on the store. */
  @FunctionalInterface
  interface Work<T> {
    T on(GitStore store) throws IOException;
  }

  boolean exists() {
    return Files.isDirectory(folder);
  }

  /** Whether versions hold this file. */
  public static boolean keeps(Path file) {
    return !OUTPUTS.contains(Folders.extension(file));
  }

  /** Oldest first. */
  public List<Version> versions() {
    return read(History::versions);
  }

  private static List<Version> versions(GitStore store) throws IOException {
    Map<String, String> releases = store.releases();
    var versions = new ArrayList<Version>();
    for (RevCommit commit : store.commits()) {
      int number = versions.size() + 1;
      PersonIdent author = commit.getAuthorIdent();
      versions.add(
          new Version(
              number,
              author.getWhenAsInstant().atZone(author.getZoneId()).toOffsetDateTime(),
              author.getName(),
              commit.getFullMessage(),
              releases.getOrDefault(String.valueOf(number), "")));
    }
    return versions;
  }

  /** The version with this number or release name. */
  public Version version(String numberOrRelease) {
    String wanted = numberOrRelease.strip();
    List<Version> versions = versions();
    return versions.stream()
        .filter(
            v ->
                wanted.equals(String.valueOf(v.number()))
                    || (!wanted.isEmpty() && wanted.equalsIgnoreCase(v.release())))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    project.folder().toString(),
                    "has no version {}. {}",
                    wanted,
                    versions.isEmpty()
                        ? "None has been saved yet."
                        : "Valid: 1 to " + versions.size() + ", or the name of a release."));
  }

  /** The newest version that the files on disk equal; empty if there are unversioned changes. */
  public Optional<Version> current() {
    return read(this::current);
  }

  private Optional<Version> current(GitStore store) throws IOException {
    ObjectId tree = GitStore.treeOf(presentContents());
    List<ObjectId> trees = store.commits().stream().<ObjectId>map(RevCommit::getTree).toList();
    int index = trees.lastIndexOf(tree);
    return index < 0 ? Optional.empty() : Optional.of(versions(store).get(index));
  }

  /** Saves the files as they are on disk; empty if they equal the newest version. */
  public Optional<Version> save(String comment) {
    if (comment.isBlank() || comment.length() > LONGEST_COMMENT) {
      throw new InputException(
          "comment", "say what changed and why, in at most {} characters.", LONGEST_COMMENT);
    }
    return write(
        store -> {
          int newest = store.commits().size();
          boolean unchanged =
              current(store).filter(version -> version.number() == newest).isPresent();
          return unchanged ? Optional.empty() : Optional.of(commit(store, comment.strip()));
        });
  }

  /** Saves a version, unless one already holds the files as they are. */
  Optional<Version> saveIfUnversioned(String comment) {
    return write(store -> saveIfUnversioned(store, comment));
  }

  private Optional<Version> saveIfUnversioned(GitStore store, String comment) throws IOException {
    return current(store).isPresent() ? Optional.empty() : Optional.of(commit(store, comment));
  }

  private Version commit(GitStore store, String comment) throws IOException {
    store.commit(
        presentFiles(),
        new PersonIdent(author(), "", Instant.now(), ZoneId.systemDefault()),
        comment);
    List<Version> versions = versions(store);
    return versions.get(versions.size() - 1);
  }

  private String author() {
    String login = System.getProperty("user.name", "");
    try {
      Project settings = project.settings();
      return settings.isSetAuthor() ? settings.getAuthor() : login;
    } catch (InputException damaged) {
      // A damaged project file is just when a version must be saved and an old one restored.
      return login;
    }
  }

  /** Names a version as a release; a blank name takes the name away. */
  public void release(Version version, String name) {
    String clean = name.strip().replaceAll("\\s+", " ");
    if (clean.matches("\\d+") || clean.length() > LONGEST_RELEASE) {
      throw new InputException(
          "release",
          "give a name such as \"Rev B\": more than a number, and at most {} characters.",
          LONGEST_RELEASE);
    }
    write(
        store -> {
          for (Version other : versions(store)) {
            if (!clean.isEmpty()
                && other.release().equalsIgnoreCase(clean)
                && other.number() != version.number()) {
              throw new InputException(
                  "release", "version {} is named {} already.", other.number(), other.release());
            }
          }
          store.release(version.number(), clean);
          return version;
        });
  }

  /** The names of the files in a version. */
  public List<String> files(Version version) {
    return read(store -> List.copyOf(contents(store, version).keySet()));
  }

  /**
   * Brings back all files of a version, and removes those that it did not have.
   *
   * @return the version in which unversioned work was saved first
   */
  public Optional<Version> restore(Version version) {
    return write(
        store -> {
          var names = new TreeSet<>(contents(store, version).keySet());
          names.addAll(presentFiles().keySet());
          return restore(store, version, names, "Before restoring version " + version.number());
        });
  }

  /** As {@link #restore(Version)}, for one file, by its name within the project. */
  public Optional<Version> restore(Version version, String name) {
    return write(
        store -> {
          Set<String> held = contents(store, version).keySet();
          if (!held.contains(name)) {
            throw new InputException(
                name, "is not in version {}. {}", version.number(), Spelling.advice(name, held));
          }
          return restore(
              store,
              version,
              Set.of(name),
              "Before restoring " + name + " from version " + version.number());
        });
  }

  private Optional<Version> restore(
      GitStore store, Version version, Set<String> names, String comment) throws IOException {
    Map<String, ObjectId> wanted = contents(store, version);
    Map<String, ObjectId> present = presentContents();
    List<String> changed =
        names.stream()
            .filter(name -> !Objects.equals(wanted.get(name), present.get(name)))
            .toList();
    // Whatever can be foreseen to fail does so before the first file is touched.
    for (String name : changed) {
      requireRestorable(name, present.containsKey(name));
      if (wanted.containsKey(name)) {
        store.copy(wanted.get(name), OutputStream.nullOutputStream());
      }
    }
    Optional<Version> saved =
        changed.isEmpty() ? Optional.empty() : saveIfUnversioned(store, comment);
    // Removal comes first: where case does not count, two of the names may be one file.
    for (String name : changed) {
      if (!wanted.containsKey(name)) {
        Files.delete(project.resolve(name));
      }
    }
    for (String name : changed) {
      ObjectId content = wanted.get(name);
      if (content != null) {
        Path file = project.resolve(name);
        Files.createDirectories(file.getParent());
        AtomicFile.write(file, out -> store.copy(content, out));
      }
    }
    return saved;
  }

  private void requireRestorable(String name, boolean versioned) {
    Path file = project.resolve(name);
    if (name.startsWith(".")
        || name.contains("/.")
        || (!versioned && Files.isRegularFile(file) && !presentHasInAnyCase(name))) {
      throw new InputException(name, "is not a file that versions keep, so nothing was restored.");
    }
    if (Files.exists(file) && (Files.isDirectory(file) || !Files.isWritable(file))) {
      throw new InputException(
          file.toString(), "is read-only or a folder, so nothing was restored.");
    }
  }

  private boolean presentHasInAnyCase(String name) {
    return presentFiles().keySet().stream().anyMatch(name::equalsIgnoreCase);
  }

  /** What differs between two versions. */
  public List<FileChange> compare(Version from, Version to, UnitSystem units, Progress progress) {
    return read(
        store -> {
          try (var before = new VersionFiles(project, store, contents(store, from));
              var after = new VersionFiles(project, store, contents(store, to))) {
            return new VersionComparison(project, units, progress)
                .of(before.state(), after.state());
          }
        });
  }

  /** What differs between a version and the files on disk. */
  public List<FileChange> compare(Version from, UnitSystem units, Progress progress) {
    return read(
        store -> {
          var present =
              new VersionComparison.State(
                  presentContents(),
                  name -> FileErrors.read(project.resolve(name), Documents.LARGEST),
                  Resolver.Source.DISK);
          try (var before = new VersionFiles(project, store, contents(store, from))) {
            return new VersionComparison(project, units, progress).of(before.state(), present);
          }
        });
  }

  private static SortedMap<String, ObjectId> contents(GitStore store, Version version)
      throws IOException {
    return store.files(store.commits().get(version.number() - 1));
  }

  private SortedMap<String, Path> presentFiles() {
    var files = new TreeMap<String, Path>();
    project.files().stream()
        .filter(History::keeps)
        .forEach(file -> files.put(project.nameOf(file), file));
    return files;
  }

  private SortedMap<String, ObjectId> presentContents() {
    var contents = new TreeMap<String, ObjectId>();
    presentFiles()
        .forEach(
            (name, file) -> {
              try {
                contents.put(name, GitStore.idOf(file));
              } catch (IOException e) {
                throw FileErrors.of(file, "cannot be read", e);
              }
            });
    return contents;
  }

  private <T> T read(Work<T> work) {
    try (var store = new GitStore(folder)) {
      return work.on(store);
    } catch (IOException e) {
      throw FileErrors.of(folder, "the versions cannot be read", e);
    }
  }

  private <T> T write(Work<T> work) {
    synchronized (WRITING) {
      try {
        Files.createDirectories(folder.getParent());
        try (FileChannel channel =
                FileChannel.open(
                    folder.resolveSibling("lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
            FileLock lock = channel.lock();
            var store = new GitStore(folder)) {
          store.prepare();
          return work.on(store);
        }
      } catch (IOException e) {
        throw FileErrors.of(project.folder(), "the versions or files cannot be changed", e);
      }
    }
  }
}
