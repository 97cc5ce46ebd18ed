import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;

/**
 * Writes a jar with the public classes of some packages, without their code and hidden members.
 * Arguments: the jar to write, the jars to read with semicolons between them, and the packages.
 */
public final class WriteBaseline {
  /**
   * Javassist can move these attributes to a smaller constant pool, and japicmp reads no others.
   */
  private static final Set<String> KEPT =
      Set.of("Signature", "InnerClasses", "Deprecated", "RuntimeVisibleAnnotations");

  private WriteBaseline() {}

  public static void main(String[] args) throws IOException {
    List<String> packages = List.of(args).subList(2, args.length);
    var classes = new TreeMap<String, ClassFile>();
    for (String jar : args[1].split(";")) {
      try (var zip = new ZipFile(jar)) {
        for (ZipEntry entry : Collections.list(zip.entries())) {
          String folder = entry.getName().replaceFirst("/[^/]*$", "");
          if (entry.getName().endsWith(".class") && packages.contains(folder.replace('/', '.'))) {
            var type = new ClassFile(new DataInputStream(zip.getInputStream(entry)));
            classes.put(type.getName(), type);
          }
        }
      }
    }
    try (var out = new ZipOutputStream(Files.newOutputStream(Path.of(args[0])))) {
      for (ClassFile type : classes.values()) {
        if (reachable(type.getName(), classes)) {
          strip(type);
          var entry = new ZipEntry(type.getName().replace('.', '/') + ".class");
          // With a fixed time, the same API gives the same file.
          entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
          out.putNextEntry(entry);
          type.write(new DataOutputStream(out));
        }
      }
    }
  }

  /** Whether a class is public, and so is every class that it is nested in. */
  private static boolean reachable(String name, Map<String, ClassFile> classes) {
    int nested = name.lastIndexOf('$');
    return visible(classes.get(name).getAccessFlags())
        && (nested < 0 || reachable(name.substring(0, nested), classes));
  }

  private static boolean visible(int flags) {
    return AccessFlag.isPublic(flags) || AccessFlag.isProtected(flags);
  }

  private static void strip(ClassFile type) {
    type.getFields()
        .removeIf(
            field ->
                !visible(field.getAccessFlags()) && !field.getName().equals("serialVersionUID"));
    type.getMethods().removeIf(method -> !visible(method.getAccessFlags()));
    type.getMethods().forEach(MethodInfo::removeCodeAttribute);
    type.getAttributes().removeIf(attribute -> !KEPT.contains(attribute.getName()));
    type.compact();
  }
}
