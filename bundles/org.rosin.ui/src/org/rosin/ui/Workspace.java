package org.rosin.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.rosin.core.InputException;
import org.rosin.model.document.Document;
import org.rosin.model.io.Documents;
import org.rosin.model.io.FileReferences;
import org.rosin.model.io.Folders;
import org.rosin.model.io.OutputGuard;
import org.rosin.model.io.Resolver;
import org.rosin.model.kind.DocumentKinds;
import org.rosin.project.Names;
import org.rosin.project.ProjectFolder;
import org.rosin.ui.editor.DocumentEditor;
import org.rosin.ui.editor.OpenDocuments;
import org.rosin.ui.form.InputErrors;

/** The project folder that is open, and its files in editors. For the UI thread alone. */
public final class Workspace {

  public static final String NAVIGATOR = "org.rosin.ui.navigator";

  private static final Listeners PROJECT = new Listeners();
  private static final Listeners FILES = new Listeners();
  private static @Nullable Path project;

  static {
    OutputGuard.install(List.of());
  }

  private Workspace() {}

  /** The folder in the navigator. It need not hold a project file. */
  public static Optional<Path> project() {
    return Optional.ofNullable(project);
  }

  public static void setProject(Path folder) {
    project = folder.toAbsolutePath().normalize();
    OutputGuard.install(List.of(project));
    UserPreferences.put("project", project.toString());
    PROJECT.fire();
    filesChanged();
  }

  /**
   * Closes the documents of the open project, unless the user cancels, and opens another with its
   * first design.
   */
  public static void switchTo(ProjectFolder next) {
    Optional<Path> old = project().filter(present -> !present.equals(next.folder()));
    if (old.isEmpty() || closeEditors(old.get(), true)) {
      Messages.status("");
      setProject(next.folder());
      next.designs().stream().findFirst().ifPresent(Workspace::open);
    }
  }

  /** The folder that was open at the end of the last run, if it is still there. */
  public static Optional<Path> lastProject() {
    return Optional.of(UserPreferences.get("project"))
        .filter(name -> !name.isEmpty())
        .map(Path::of)
        .filter(Files::isDirectory);
  }

  public static void onProjectChange(Widget owner, Runnable listener) {
    PROJECT.add(owner, listener);
  }

  /**
   * Adds a listener for saves, a change of project, and files that are added, removed or changed.
   */
  public static void onFilesChange(Widget owner, Runnable listener) {
    FILES.add(owner, listener);
  }

  /** Makes the navigator and the editors look at the disk now, not at their next round. */
  public static void filesChanged() {
    FILES.fire();
  }

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** The files and folders selected in the navigator. */
  public static List<Path> selection() {
    IViewPart navigator = page().findView(NAVIGATOR);
    if (navigator != null
        && navigator.getSite().getSelectionProvider().getSelection()
            instanceof IStructuredSelection selected) {
      return Arrays.stream(selected.toArray())
          .filter(Path.class::isInstance)
          .map(Path.class::cast)
          .toList();
    }
    return List.of();
  }

  /** Opens a folder as the project, or a file together with the project that it lies in. */
  public static void openWithProject(Path target) {
    Path path = target.toAbsolutePath().normalize();
    if (Files.isDirectory(path)) {
      setProject(path);
      return;
    }
    Path folder = path.getParent();
    if (folder != null && Files.exists(path) && (project == null || !path.startsWith(project))) {
      setProject(Folders.projectAround(folder).orElse(folder));
    }
    open(path);
  }

  /**
   * Opens a file in the editor registered for its name, or else with the system's program. A
   * damaged document is refused with a message.
   */
  public static Optional<IEditorPart> open(Path file) {
    var input = new FileInput(file);
    IEditorDescriptor editor =
        PlatformUI.getWorkbench()
            .getEditorRegistry()
            .getDefaultEditor(input.getName().toLowerCase(Locale.ROOT));
    try {
      if (editor == null || !editor.isInternal()) {
        launch(input.file());
        return Optional.empty();
      }
      if (Folders.isDocument(input.getName()) && page().findEditor(input) == null) {
        DocumentKinds.load(file);
      }
      return Optional.ofNullable(page().openEditor(input, editor.getId()));
    } catch (InputException e) {
      Messages.error("The file was not opened", e);
    } catch (PartInitException e) {
      Messages.error(
          "The file was not opened",
          new InputException(file.toString(), "{}", e.getStatus().getMessage()));
    }
    return Optional.empty();
  }

  private static void launch(Path file) {
    if (!Files.exists(file)) {
      throw new InputException(file.toString(), "no such file or folder.");
    }
    if (Names.isProgram(file)) {
      throw new InputException(
          file.toString(),
          "is a program or a script, and opening it would run it. Open it from your text editor instead.");
    }
    // By the ending: Program.launch would run a file that is marked executable.
    Program program = Program.findProgram(Folders.extension(file));
    if (program == null || !program.execute(file.toString())) {
      throw new InputException(
          file.toString(), "this system has no program for files of this kind.");
    }
  }

  /**
   * Reads what the document in {@code file} refers to: from an editor where one is open, and else
   * from the disk. It holds copies, so any thread may use it.
   */
  public static Resolver resolver(Document document, Path file) {
    var edited = new HashMap<Path, byte[]>();
    var faults = new HashMap<Path, String>();
    for (Path target : FileReferences.targets(document, file).values()) {
      if (page().findEditor(new FileInput(target)) instanceof DocumentEditor<?> open) {
        edited.put(target, Documents.bytes(open.document()));
        // Text that cannot be read is not in the document, which still has the value from before.
        open.editing().problems().stream()
            .findFirst()
            .ifPresent(fault -> faults.put(target, InputErrors.titled(open.document(), fault)));
      }
    }
    return new Resolver(
        file,
        new Resolver.Source() {
          @Override
          public <T extends Document> T document(Path target, Class<T> type) {
            String fault = faults.get(target);
            if (fault != null) {
              throw new InputException(target.toString(), "has a fault in its editor. {}", fault);
            }
            byte[] content = edited.get(target);
            return content == null
                ? Documents.load(target, type)
                : Documents.read(content, target.toString(), type);
          }
        });
  }

  /** Offers to save every edited document. Returns false if the user cancels or a save fails. */
  public static boolean saveAll() {
    Debouncer.flushAll();
    return OpenDocuments.isAllRead() && page().saveAllEditors(true);
  }

  /** Closes the editors of a file, or of all below a folder. Returns false if the user cancels. */
  public static boolean closeEditors(Path path, boolean offerToSave) {
    Debouncer.flushAll();
    Path whole = path.toAbsolutePath().normalize();
    IEditorReference[] editors =
        Arrays.stream(page().getEditorReferences())
            .filter(
                reference -> {
                  IEditorPart editor = reference.getEditor(true);
                  return editor != null
                      && editor.getEditorInput() instanceof FileInput input
                      && input.file().startsWith(whole);
                })
            .toArray(IEditorReference[]::new);
    return editors.length == 0 || page().closeEditors(editors, offerToSave);
  }

  /** Asks for a file to write, starting in the project. Patterns are like {@code *.pdf}. */
  public static Optional<Path> chooseToSave(String title, String name, String... patterns) {
    return choose(SWT.SAVE, title, name, patterns);
  }

  /** Asks for a file to read. One pattern may hold several: {@code *.csv;*.xlsx}. */
  public static Optional<Path> chooseToOpen(String title, String... patterns) {
    return choose(SWT.OPEN, title, "", patterns);
  }

  private static Optional<Path> choose(int style, String title, String name, String[] patterns) {
    var dialog = new FileDialog(Messages.shell(), style);
    dialog.setText(title);
    dialog.setFileName(name);
    dialog.setFilterExtensions(patterns);
    dialog.setOverwrite(true);
    project().ifPresent(folder -> dialog.setFilterPath(folder.toString()));
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }
}
