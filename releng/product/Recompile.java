import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Compiles edited bundles into the jars of a built product. If more than the bodies of methods has
 * changed, the bundles that require them are compiled too. Arguments: the folder of the bundles,
 * the product, and the changed files by their paths from that folder. After a compile error the
 * jars are unchanged, and the exit status is 1.
 */
public final class Recompile {
  private static final String PREFIX = "org.rosin.";
  private static final List<String> OPTIONS =
      List.of(
          "-g",
          "-proc:none",
          "-source",
          "17",
          "-target",
          "17",
          "--add-modules=jdk.incubator.vector");

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager files =
      compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
  private final Map<String, Path> jars = new TreeMap<>();
  private final Map<String, Set<String>> required = new TreeMap<>();
  private final List<Path> libraries = new ArrayList<>();
  private final Path bundles;
  private final Path product;
  private final Path scratch;

  /** A copy of the sources that the product was built from. */
  private final Path built;

  private Recompile(Path bundles, Path product) throws IOException {
    this.bundles = bundles;
    this.product = product;
    scratch = product.resolve("classes");
    built = product.resolve("sources");
    for (Path jar : tree(product.resolve("plugins"))) {
      String name = jar.getFileName().toString();
      if (name.startsWith(PREFIX) && name.endsWith(".jar")) {
        jars.put(name.substring(0, name.indexOf('_')), jar);
      } else if (name.endsWith(".jar")) {
        libraries.add(jar);
      }
    }
    for (String bundle : jars.keySet()) {
      required.put(bundle, withRequired(bundle));
    }
  }

  public static void main(String[] args) throws IOException {
    var build = new Recompile(Path.of(args[0]), Path.of(args[1]));
    System.exit(build.run(List.of(args).subList(2, args.length)) ? 0 : 1);
  }

  private boolean run(List<String> changed) throws IOException {
    var edited = new LinkedHashSet<String>();
    var redeclared = new LinkedHashSet<String>();
    for (String file : changed) {
      String bundle = file.substring(0, file.indexOf('/'));
      edited.add(bundle);
      if (file.endsWith(".java")
          && !redeclared.contains(bundle)
          && !declarations(built.resolve(file)).equals(declarations(bundles.resolve(file)))) {
        redeclared.add(bundle);
      }
    }
    // A bundle requires more bundles than any of those that it requires, so it sorts after them.
    List<String> stale =
        jars.keySet().stream()
            .filter(
                bundle ->
                    edited.contains(bundle)
                        || !Collections.disjoint(required.get(bundle), redeclared))
            .sorted(Comparator.comparing(bundle -> required.get(bundle).size()))
            .toList();
    System.out.println("Compiling " + String.join(", ", stale).replace(PREFIX, "") + ".");
    delete(scratch);
    for (String bundle : stale) {
      if (!compile(bundle, stale)) {
        return false;
      }
    }
    files.close();
    // If this run is interrupted, the missing checksums make the next build a full one.
    Files.deleteIfExists(product.resolve("sources.cksum"));
    for (String bundle : stale) {
      repack(bundle);
    }
    for (String file : changed) {
      if (Files.exists(bundles.resolve(file))) {
        copy(bundles.resolve(file), built.resolve(file));
      } else {
        Files.deleteIfExists(built.resolve(file));
      }
    }
    // A new id gives the launcher a new cache, for both the class archive and Equinox.
    Files.write(product.resolve("lib/build.txt"), List.of(UUID.randomUUID().toString()));
    delete(scratch);
    return true;
  }

  /** The text of a Java file without the bodies of its methods, which no other class depends on. */
  private String declarations(Path file) throws IOException {
    if (!Files.exists(file)) {
      return "";
    }
    var task =
        (JavacTask)
            compiler.getTask(
                null,
                files,
                error -> {},
                List.of("-proc:none"),
                null,
                files.getJavaFileObjects(file));
    CompilationUnitTree unit = task.parse().iterator().next();
    SourcePositions positions = Trees.instance(task).getSourcePositions();
    String source = unit.getSourceFile().getCharContent(true).toString();
    var text = new StringBuilder(source);
    new TreeScanner<Void, Void>() {
      @Override
      public Void visitMethod(MethodTree method, Void unused) {
        int start = (int) positions.getStartPosition(unit, method.getBody());
        int end = (int) positions.getEndPosition(unit, method.getBody());
        if (start >= 0 && end > start) {
          int removed = source.length() - text.length();
          text.delete(start - removed, end - removed);
        }
        return null;
      }
    }.scan(unit, null);
    return text.toString();
  }

  /** The bundle, and each of Rosin's bundles that it requires directly or through others. */
  private Set<String> withRequired(String bundle) throws IOException {
    if (required.containsKey(bundle)) {
      return required.get(bundle);
    }
    var all = new LinkedHashSet<>(List.of(bundle));
    try (InputStream in =
        Files.newInputStream(bundles.resolve(bundle).resolve("META-INF/MANIFEST.MF"))) {
      String header = new Manifest(in).getMainAttributes().getValue("Require-Bundle");
      for (String clause : header == null ? new String[0] : header.split(",")) {
        String name = clause.split(";")[0].strip();
        if (jars.containsKey(name)) {
          all.addAll(withRequired(name));
        }
      }
    }
    required.put(bundle, all);
    return all;
  }

  private boolean compile(String bundle, List<String> stale) throws IOException {
    Path classes = Files.createDirectories(scratch.resolve(bundle));
    var sources = new ArrayList<Path>();
    for (Path folder :
        List.of(bundles.resolve(bundle).resolve("src"), built.resolve(bundle).resolve("src-gen"))) {
      for (Path file : tree(folder)) {
        if (file.toString().endsWith(".java")) {
          sources.add(file);
        } else if (Files.isRegularFile(file)) {
          copy(file, classes.resolve(folder.relativize(file)));
        }
      }
    }
    var classPath = new ArrayList<Path>();
    for (String other : required.get(bundle)) {
      classPath.add(stale.contains(other) ? scratch.resolve(other) : jars.get(other));
    }
    classPath.addAll(libraries);
    files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
    files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
    var found = new DiagnosticCollector<JavaFileObject>();
    boolean compiled =
        compiler
            .getTask(null, files, found, OPTIONS, null, files.getJavaFileObjectsFromPaths(sources))
            .call();
    found.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .forEach(System.err::println);
    return compiled;
  }

  /** The folder {@code org} of a jar holds all that comes from the bundle's source folders. */
  private void repack(String bundle) throws IOException {
    Path classes = scratch.resolve(bundle);
    try (FileSystem zip = FileSystems.newFileSystem(jars.get(bundle))) {
      delete(zip.getPath("org"));
      for (Path file : tree(classes.resolve("org"))) {
        if (Files.isRegularFile(file)) {
          copy(file, zip.getPath(classes.relativize(file).toString()));
        }
      }
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
  }

  private static void delete(Path folder) throws IOException {
    for (Path entry : tree(folder).stream().sorted(Comparator.reverseOrder()).toList()) {
      Files.delete(entry);
    }
  }

  private static List<Path> tree(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> tree = Files.walk(folder)) {
      return tree.sorted().toList();
    }
  }
}
