import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives each built product the folder {@code lib}, from which its command line starts. Arguments:
 * the folder of the products, and a scratch folder.
 */
public final class PrepareCommandLine {
  private static final Pattern WORKBENCH_ONLY =
      Pattern.compile(
          "org\\.rosin\\.ui|org\\.eclipse\\.(?!emf|jgit)|org\\.osgi|org\\.apache\\.felix|jakarta"
              + "|com\\.ibm\\.icu|com\\.sun\\.jna|com\\.github\\.weisj|org\\.commonmark");
  private static final Pattern SIGNATURE = Pattern.compile(".*\\.(SF|RSA|DSA|EC)");

  /** The classes that these commands load go into the shared archive. */
  private static final List<String> TRAINING =
      List.of(
          "calc disc law=uniform-wear inner-radius=50 outer-radius=0.1m mu=0.3 force=1kN",
          "calc engagement torque=100 load-inertia=2 drive-speed=1000 --json",
          "new drum-brake a.brake",
          "analyze a.brake --json",
          "solve --minimize x^2 --variable x=1 --json",
          "report a.brake --out a.pdf",
          "demo example --no-window");

  private PrepareCommandLine() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<Path> homes;
    try (Stream<Path> tree = Files.walk(Path.of(args[0]))) {
      homes = tree.filter(path -> path.endsWith("plugins")).map(Path::getParent).toList();
    }
    for (Path home : homes) {
      List<Path> jars = children(home.resolve("plugins"));
      for (Path jar : jars) {
        unsign(jar);
      }
      Path lib = Files.createDirectories(home.resolve("lib"));
      writeStartJar(lib.resolve("rosin.jar"), jars);
      Files.write(lib.resolve("build.txt"), List.of(UUID.randomUUID().toString()));
    }
    Set<String> classes =
        train(
            homes.get(0).resolve("lib/rosin.jar"), Files.createTempDirectory(Path.of(args[1]), ""));
    for (Path home : homes) {
      Files.write(home.resolve("lib/classes.txt"), classes);
    }
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** The JVM shares no class of a signed jar, and checks the signature at every start. */
  private static void unsign(Path jar) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      boolean signed = false;
      for (Path file : children(zip.getPath("META-INF"))) {
        if (SIGNATURE.matcher(file.toString()).matches()) {
          Files.delete(file);
          signed = true;
        }
      }
      if (signed) {
        dropDigests(zip.getPath("META-INF/MANIFEST.MF"));
      }
    }
  }

  private static void dropDigests(Path file) throws IOException {
    Manifest manifest;
    try (InputStream in = Files.newInputStream(file)) {
      manifest = new Manifest(in);
    }
    manifest.getEntries().clear();
    try (OutputStream out = Files.newOutputStream(file)) {
      manifest.write(out);
    }
  }

  private static void writeStartJar(Path file, List<Path> jars) throws IOException {
    var manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.putValue("Manifest-Version", "1.0");
    main.putValue("Main-Class", "org.rosin.cli.Main");
    // Lets the sound transforms load the Vector API when they need it, with no warning.
    main.putValue("Add-Exports", "java.base/jdk.internal.module");
    main.putValue(
        "Class-Path",
        jars.stream()
            .map(jar -> jar.getFileName().toString())
            .filter(name -> !WORKBENCH_ONLY.matcher(name).lookingAt())
            // A few of picocli's classes cannot be shared, and every jar before it is opened for
            // them.
            .sorted(Comparator.comparing(name -> !name.startsWith("picocli")))
            .map(name -> "../plugins/" + name)
            .collect(Collectors.joining(" ")));
    try (var out = new JarOutputStream(Files.newOutputStream(file), manifest)) {
      for (Map.Entry<String, String> service : services(jars).entrySet()) {
        out.putNextEntry(new JarEntry("index/" + service.getKey()));
        out.write(service.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  /** Rosin's service files, each merged over all jars, for the registry of extensions. */
  private static Map<String, String> services(List<Path> jars) throws IOException {
    var merged = new TreeMap<String, String>();
    for (Path jar : jars) {
      try (var zip = new JarFile(jar.toFile())) {
        for (JarEntry entry : Collections.list(zip.entries())) {
          if (entry.getName().startsWith("META-INF/services/org.rosin.")) {
            byte[] lines = zip.getInputStream(entry).readAllBytes();
            merged.merge(
                entry.getName(), new String(lines, StandardCharsets.UTF_8) + "\n", String::concat);
          }
        }
      }
    }
    return merged;
  }

  private static Set<String> train(Path startJar, Path scratch)
      throws IOException, InterruptedException {
    var classes = new LinkedHashSet<String>();
    Path list = scratch.resolve("loaded.txt");
    for (String line : TRAINING) {
      var command = new ArrayList<String>();
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Djava.awt.headless=true"));
      command.addAll(List.of("-XX:DumpLoadedClassList=" + list, "-jar", startJar.toString()));
      command.addAll(List.of(line.split(" ")));
      Process run =
          new ProcessBuilder(command)
              .directory(scratch.toFile())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      // A report fails where the system has no font library, and the other commands work there.
      if (run.waitFor() != 0 && !line.matches("(report|demo) .*")) {
        throw new IOException("The built product failed on: rosin " + line);
      }
      // An id holds within one list only, and classes with a source belong to other loaders.
      Files.readAllLines(list).stream()
          .filter(entry -> !entry.contains(" source: "))
          .forEach(entry -> classes.add(entry.replaceFirst(" id: \\d+$", "")));
    }
    return classes;
  }
}
