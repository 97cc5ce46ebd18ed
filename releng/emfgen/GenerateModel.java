import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Runs the EMF generator without Eclipse, on every genmodel in the folder {@code model} of a
 * bundle. The argument is the folder of the bundles.
 */
public final class GenerateModel {
  private GenerateModel() {}

  public static void main(String[] args) throws IOException {
    GenModelPackage.eINSTANCE.eClass();
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    var resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    Path bundles = Path.of(args[0]);
    List<GenModel> models;
    try (Stream<Path> files =
        Files.find(bundles, 3, (file, attributes) -> file.toString().endsWith(".genmodel"))) {
      models =
          files
              .sorted()
              .map(file -> resources.getResource(URI.createFileURI(file.toString()), true))
              .map(resource -> (GenModel) resource.getContents().get(0))
              .toList();
    }
    // A genmodel lists its packages alone. This fills in their classes from the Ecore files.
    models.forEach(GenModel::reconcile);
    for (GenModel model : models) {
      generate(model, bundles);
    }
  }

  private static void generate(GenModel model, Path bundles) throws IOException {
    // The generator also writes a manifest and a plugin.xml, so it gets a scratch folder.
    Path scratch = bundles.resolve("target/emf").resolve(model.getModelPluginID());
    delete(scratch);
    EcorePlugin.getPlatformResourceMap()
        .put(model.getModelPluginID(), URI.createFileURI(scratch + "/"));
    model.setCanGenerate(true);
    check(model.diagnose());
    var generator = new Generator();
    generator.setInput(model);
    check(
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    Path sources = bundles.resolve(model.getModelPluginID()).resolve("src-gen");
    delete(sources);
    Files.move(scratch.resolve("src-gen"), sources);
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> tree = Files.walk(folder)) {
        for (Path entry : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(entry);
        }
      }
    }
  }

  private static void check(Diagnostic result) {
    if (result.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(result.toString());
    }
  }
}
