package org.rosin.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.rosin.model.io.Documents;

/**
 * The bare Git repository behind a history. Files go in and out as plain bytes, with no index and
 * no work tree, so no ignore rule, attribute, filter or hook has any say.
 */
final class GitStore implements AutoCloseable {
  private static final String BRANCH = "refs/heads/master";
  private static final String RELEASES = "refs/releases/";

  private final Path folder;
  private final Repository repository;

  /** Each commit is a file to be read, and one piece of work asks for them several times. */
  private final Map<ObjectId, RevCommit> parsed = new HashMap<>();

  GitStore(Path folder) throws IOException {
    IsolatedGitSettings.install();
    this.folder = folder;
    repository = new FileRepositoryBuilder().setBare().setGitDir(folder.toFile()).build();
  }

  /** Readies the store for writing. The caller holds the history's lock. */
  void prepare() throws IOException {
    if (!Files.exists(folder.resolve("config"))) {
      repository.create(true);
    }
    StoredConfig config = repository.getConfig();
    config.setBoolean("core", null, "fsyncObjectFiles", true);
    config.setBoolean("core", null, "fsyncRefFiles", true);
  }

  /** Oldest first. */
  List<RevCommit> commits() throws IOException {
    var commits = new ArrayList<RevCommit>();
    Ref head = repository.exactRef(BRANCH);
    if (head == null && Files.exists(folder.resolve(BRANCH))) {
      throw new IOException("the reference to the newest version is damaged");
    }
    try (var walk = new RevWalk(repository)) {
      for (ObjectId id = head == null ? null : head.getObjectId(); id != null; ) {
        RevCommit commit = parsed.containsKey(id) ? parsed.get(id) : walk.parseCommit(id);
        parsed.put(id, commit);
        commits.add(commit);
        id = commit.getParentCount() == 0 ? null : commit.getParent(0);
      }
    }
    Collections.reverse(commits);
    return commits;
  }

  /** The names of releases, by the number of their version. */
  Map<String, String> releases() throws IOException {
    var names = new HashMap<String, String>();
    for (Ref ref : repository.getRefDatabase().getRefsByPrefix(RELEASES)) {
      names.put(
          ref.getName().substring(RELEASES.length()),
          new String(bytes(ref.getObjectId()), StandardCharsets.UTF_8));
    }
    return names;
  }

  void release(int number, String name) throws IOException {
    try (ObjectInserter inserter = repository.newObjectInserter()) {
      ObjectId text = inserter.insert(Constants.OBJ_BLOB, name.getBytes(StandardCharsets.UTF_8));
      inserter.flush();
      updateRef(RELEASES + number, text);
    }
  }

  SortedMap<String, ObjectId> files(RevCommit commit) throws IOException {
    var files = new TreeMap<String, ObjectId>();
    try (var walk = new TreeWalk(repository)) {
      walk.addTree(commit.getTree());
      walk.setRecursive(true);
      while (walk.next()) {
        files.put(walk.getPathString(), walk.getObjectId(0));
      }
    }
    return files;
  }

  /** The Git object id of a file's content. */
  static ObjectId idOf(Path file) throws IOException {
    try (var formatter = new ObjectInserter.Formatter();
        InputStream in = Files.newInputStream(file)) {
      return formatter.idFor(Constants.OBJ_BLOB, Files.size(file), in);
    }
  }

  /** The Git tree id of a set of files. */
  static ObjectId treeOf(SortedMap<String, ObjectId> files) throws IOException {
    try (ObjectInserter ids = new IdCalculator()) {
      return index(files).writeTree(ids);
    }
  }

  byte[] bytes(ObjectId content) throws IOException {
    return repository.open(content).getCachedBytes(Documents.LARGEST);
  }

  void copy(ObjectId content, OutputStream out) throws IOException {
    repository.open(content).copyTo(out);
  }

  /** The new version exists only once the last step, an atomic rename, has happened. */
  void commit(SortedMap<String, Path> files, PersonIdent author, String comment)
      throws IOException {
    try (ObjectInserter inserter = repository.newObjectInserter()) {
      var contents = new TreeMap<String, ObjectId>();
      for (Map.Entry<String, Path> file : files.entrySet()) {
        try (InputStream in = Files.newInputStream(file.getValue())) {
          contents.put(
              file.getKey(), inserter.insert(Constants.OBJ_BLOB, Files.size(file.getValue()), in));
        }
      }
      var commit = new CommitBuilder();
      commit.setTreeId(index(contents).writeTree(inserter));
      Ref head = repository.exactRef(BRANCH);
      if (head != null) {
        commit.setParentId(head.getObjectId());
      }
      commit.setAuthor(author);
      commit.setCommitter(author);
      commit.setMessage(comment);
      ObjectId id = inserter.insert(commit);
      inserter.flush();
      updateRef(BRANCH, id);
    }
  }

  private static DirCache index(SortedMap<String, ObjectId> files) {
    DirCache index = DirCache.newInCore();
    DirCacheBuilder builder = index.builder();
    files.forEach(
        (name, content) -> {
          var entry = new DirCacheEntry(name);
          entry.setFileMode(FileMode.REGULAR_FILE);
          entry.setObjectId(content);
          builder.add(entry);
        });
    builder.finish();
    return index;
  }

  private void updateRef(String ref, ObjectId target) throws IOException {
    // Under the history's own lock, a lock file can only be that of a killed process.
    Files.deleteIfExists(folder.resolve(ref + ".lock"));
    RefUpdate update = repository.updateRef(ref);
    update.setNewObjectId(target);
    update.disableRefLog();
    switch (update.forceUpdate()) {
      case NEW, FORCED, FAST_FORWARD, NO_CHANGE -> {}
      default -> throw new IOException("its folder cannot be written");
    }
  }

  @Override
  public void close() {
    repository.close();
  }

  /** Computes object ids without storing the objects. */
  private static final class IdCalculator extends ObjectInserter.Formatter {
    @Override
    public ObjectId insert(int type, long length, InputStream in) throws IOException {
      return idFor(type, length, in);
    }
  }
}
