import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Gives each built product the folder {@code licences}, with the notices and a list of the
 * libraries in it. Fails if a library has no notice. Arguments: the folder of the products, and the
 * folder of {@code libraries.txt}.
 */
public final class CollectNotices {
  private static final Pattern PLUGIN = Pattern.compile("(.+?)_(\\d+\\.\\d+\\.\\d+.*?)(\\.jar)?");
  private static final Pattern NOTICE =
      Pattern.compile(
          "(?i)(?!.*\\.(class|properties)$)"
              + "(about\\.html|about_files/.*|.*(licen[sc]e|notice).*|META-INF/(AL|LGPL)\\d.*)");

  /** A row of {@code libraries.txt}. */
  private record Library(Pattern bundles, String name, String licence, List<String> texts) {
    static Library parse(String row) {
      String[] cells = row.split("\\s*\\|\\s*", -1);
      return new Library(
          Pattern.compile(cells[0].replace(".", "\\.").replace("*", ".*").replace(" ", "|")),
          cells[1],
          cells[2],
          Stream.of(cells[3].split(" ")).filter(text -> !text.isEmpty()).toList());
    }
  }

  private CollectNotices() {}

  public static void main(String[] args) throws IOException {
    Path texts = Path.of(args[1]);
    List<Library> libraries =
        Files.readAllLines(texts.resolve("libraries.txt")).stream()
            .filter(row -> !row.isBlank() && !row.startsWith("#"))
            .map(Library::parse)
            .toList();
    for (Path folder : tree(Path.of(args[0]), Integer.MAX_VALUE)) {
      if (folder.endsWith("plugins")) {
        collect(folder, libraries, texts);
      }
    }
  }

  private static void collect(Path plugins, List<Library> libraries, Path texts)
      throws IOException {
    Path out = Files.createDirectories(plugins.resolveSibling("licences"));
    var list = new ArrayList<String>();
    list.add("# Libraries in this product\n");
    list.add("| Bundle | Version | Library | Licence | Notices in this folder |");
    list.add("|---|---|---|---|---|");
    for (Path plugin : tree(plugins, 1)) {
      var name = PLUGIN.matcher(plugin.getFileName().toString());
      if (!name.matches()) {
        throw new IOException(plugin + " is not named as a bundle is.");
      }
      String bundle = name.group(1);
      if (bundle.startsWith("org.rosin.")) {
        continue;
      }
      Library library =
          libraries.stream()
              .filter(row -> row.bundles().matcher(bundle).matches())
              .findFirst()
              .orElseThrow(() -> new IOException(bundle + " has no row in libraries.txt."));
      var notices = new ArrayList<String>();
      if (Files.isDirectory(plugin)) {
        notices.addAll(extract(plugin, out, bundle));
      } else {
        try (FileSystem zip = FileSystems.newFileSystem(plugin)) {
          notices.addAll(extract(zip.getPath("/"), out, bundle));
        }
      }
      for (String text : library.texts()) {
        Files.copy(texts.resolve(text), out.resolve(text), StandardCopyOption.REPLACE_EXISTING);
        notices.add(text);
      }
      if (notices.isEmpty()) {
        throw new IOException(bundle + " carries no notice. Name one for it in libraries.txt.");
      }
      List<String> cells =
          List.of(
              bundle, name.group(2), library.name(), library.licence(), String.join(", ", notices));
      list.add("| " + String.join(" | ", cells) + " |");
    }
    Files.write(out.resolve("README.md"), list);
  }

  /** Copies the notices that a bundle carries, and returns their new paths. */
  private static List<String> extract(Path root, Path out, String bundle) throws IOException {
    var copied = new ArrayList<String>();
    for (Path file : tree(root, Integer.MAX_VALUE)) {
      String entry = root.relativize(file).toString();
      if (NOTICE.matcher(entry).matches() && Files.isRegularFile(file)) {
        String path = bundle + "/" + entry.replaceFirst("^META-INF/", "");
        Files.createDirectories(out.resolve(path).getParent());
        Files.copy(file, out.resolve(path), StandardCopyOption.REPLACE_EXISTING);
        copied.add(path);
      }
    }
    return copied;
  }

  private static List<Path> tree(Path folder, int depth) throws IOException {
    try (Stream<Path> tree = Files.walk(folder, depth)) {
      return tree.skip(1).sorted().toList();
    }
  }
}
