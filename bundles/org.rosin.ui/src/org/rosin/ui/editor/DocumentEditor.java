package org.rosin.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.forms.editor.FormEditor;
import org.jspecify.annotations.Nullable;
import org.rosin.core.InputException;
import org.rosin.model.document.Document;
import org.rosin.model.io.Documents;
import org.rosin.model.io.FileReferences;
import org.rosin.model.io.Folders;
import org.rosin.model.kind.DocumentKinds;
import org.rosin.ui.Debouncer;
import org.rosin.ui.FileInput;
import org.rosin.ui.HelpTopic;
import org.rosin.ui.Messages;
import org.rosin.ui.Workspace;
import org.rosin.ui.form.Editing;
import org.rosin.ui.form.Forms;
import org.rosin.ui.form.InputHolder;

/**
 * The editor of one model document: pages under a shared header, undo and redo, safe saving, a
 * draft against crashes, and a watch on the file. Register a subclass for the file's ending.
 */
public abstract class DocumentEditor<D extends Document> extends FormEditor implements HelpTopic {
  private final Class<D> type;
  private final List<EditorPage> tabs = new ArrayList<>();
  private final Set<EditorPage> created = new HashSet<>();
  private final Action undo = action(() -> editing().undo());
  private final Action redo = action(() -> editing().redo());
  private @Nullable DocumentFile<D> store;

  protected DocumentEditor(Class<D> type) {
    this.type = type;
  }

  /** The pages, in the order of their tabs. With one page there are no tabs. */
  protected abstract List<EditorPage> createEditorPages();

  /** Fills the strip above all pages, a grid of one column. Left empty, it takes no room. */
  protected void createHeader(Composite header) {}

  /** The document to start from if the file does not exist yet; without one that is an error. */
  protected Optional<D> unwritten() {
    return Optional.empty();
  }

  /** Mends the references of the document before it is saved under another name. */
  private void relocate(Path from, Path to) {
    if (!FileReferences.of(document()).isEmpty()
        && !from.resolveSibling("").equals(to.resolveSibling(""))) {
      editing()
          .change("Move to another folder", () -> FileReferences.relocate(document(), from, to));
    }
  }

  public final Editing<D> editing() {
    return store().editing();
  }

  /** The live document. Change it only within {@link Editing#change}. */
  public final D document() {
    return editing().root();
  }

  public final Path file() {
    return ((FileInput) getEditorInput()).file();
  }

  private DocumentFile<D> store() {
    return Objects.requireNonNull(store);
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(site, input);
    try {
      store =
          new DocumentFile<>(
              file(), type, unwritten(), document -> DocumentKinds.of(document).problems(document));
    } catch (InputException e) {
      throw new PartInitException(Messages.text(e), e);
    }
    setPartName(input.getName());
  }

  @Override
  protected Composite createPageContainer(Composite parent) {
    parent.setLayout(new FillLayout());
    Composite whole = Forms.grid(parent, 1);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
    store().watch(whole, () -> firePropertyChange(PROP_DIRTY));
    Composite header = Forms.grid(whole, 1);
    GridLayoutFactory.fillDefaults().margins(12, 6).applyTo(header);
    createHeader(header);
    Forms.show(header, header.getChildren().length > 0);
    editing().onChange(whole, this::updateActions);
    editing().onChange(whole, OpenDocuments::changed);
    // Only after this event has the editor left the page, so that its file counts again.
    whole.addListener(SWT.Dispose, event -> event.display.asyncExec(OpenDocuments::changed));
    return Forms.fill(new Composite(whole, SWT.NONE));
  }

  @Override
  protected final void addPages() {
    var folder = (CTabFolder) getContainer();
    Forms.style(folder);
    tabs.addAll(createEditorPages());
    for (EditorPage page : tabs) {
      setPageText(
          addPage(Forms.id(Forms.grid(folder, 1), "page:" + page.id())),
          "  " + page.title() + "  ");
    }
    if (tabs.size() == 1) {
      folder.setTabHeight(0);
    }
    body(0);
  }

  private Composite body(int index) {
    var body = (Composite) getControl(index);
    if (created.add(tabs.get(index))) {
      tabs.get(index).create(body);
      body.layout(true, true);
    }
    return body;
  }

  @Override
  protected void pageChange(int index) {
    body(index);
    super.pageChange(index);
    tabs.get(index).shown();
  }

  public final void showPage(String id) {
    setActivePage(tabs.stream().map(EditorPage::id).toList().indexOf(id));
  }

  final boolean hasPage(String id) {
    return tabs.stream().anyMatch(page -> page.id().equals(id));
  }

  /** The id of the page in front. */
  public final String shownPage() {
    return tabs.get(Math.max(0, getActivePage())).id();
  }

  @Override
  public final String helpPage() {
    return DocumentKinds.of(document()).helpPage(document(), shownPage());
  }

  final void turnPage(int by) {
    setActivePage(Math.floorMod(getActivePage() + by, tabs.size()));
    setFocus();
  }

  /** Goes to the field or cell of an input, on whichever page it is. */
  public final void reveal(String inputName) {
    for (int index :
        IntStream.concat(IntStream.of(getActivePage()), IntStream.range(0, tabs.size()))
            .toArray()) {
      Optional<Control> found =
          Forms.tree(body(index))
              .filter(control -> control instanceof InputHolder holder && holder.holds(inputName))
              .findFirst();
      if (found.isPresent()) {
        setActivePage(index);
        bringForward(found.get());
        ((InputHolder) found.get()).reveal(inputName);
        return;
      }
    }
  }

  private void bringForward(Control control) {
    for (Control at = control; at.getParent() != getContainer(); at = at.getParent()) {
      if (at.getParent() instanceof CTabFolder folder) {
        for (CTabItem item : folder.getItems()) {
          if (item.getControl() == at) {
            folder.setSelection(item);
          }
        }
      }
    }
  }

  @Override
  public void setFocus() {
    super.setFocus();
    updateActions();
  }

  private void updateActions() {
    undo.setText("&Undo " + Messages.literal(editing().undoLabel().orElse("")));
    undo.setEnabled(editing().undoLabel().isPresent());
    redo.setText("&Redo " + Messages.literal(editing().redoLabel().orElse("")));
    redo.setEnabled(editing().redoLabel().isPresent());
    // Editors of one kind share their action bars, which belong to the one in front.
    if (getSite().getPage().getActiveEditor() == this) {
      IActionBars bars = getEditorSite().getActionBars();
      if (bars.getGlobalActionHandler(ActionFactory.UNDO.getId()) != undo) {
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        bars.updateActionBars();
      }
    }
  }

  private static Action action(Runnable work) {
    return new Action() {
      @Override
      public void run() {
        Messages.status("");
        work.run();
      }
    };
  }

  @Override
  public boolean isDirty() {
    return store != null && store.dirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    finishTyping();
    boolean changed = store().changedOnDisk();
    int choice =
        changed
            ? Messages.ask(
                "The file has changed",
                getPartName()
                    + " was changed by another program since it was opened here. Overwriting it loses those changes.",
                "Cancel",
                "Save As…",
                "Overwrite")
            : 2;
    boolean saved = choice == 2 ? saveTo(file(), changed) : choice == 1 && chooseAndSave();
    // A cancelled save keeps a closing editor open.
    monitor.setCanceled(!saved);
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    chooseAndSave();
  }

  private boolean chooseAndSave() {
    return Workspace.chooseToSave("Save As", getPartName(), "*." + Folders.extension(file()))
        .map(this::withEnding)
        .filter(target -> saveTo(target, true))
        .isPresent();
  }

  /** The file dialog has asked about the name as typed, but not about one with an ending added. */
  private @Nullable Path withEnding(Path typed) {
    boolean fits =
        Folders.extension(typed).equals(Folders.extension(file()))
            || DocumentKinds.of(document()).endings().contains(Folders.extension(typed));
    if (fits) {
      return typed;
    }
    Path whole = Path.of(typed + "." + Folders.extension(file()));
    return !Files.exists(whole)
            || Messages.ask(
                    "Save As", whole.getFileName() + " exists already.", "Cancel", "Overwrite")
                == 1
        ? whole
        : null;
  }

  /** Saves under a name, which the editor then takes. A failure is told, and gives false. */
  public final boolean saveTo(Path target) {
    return saveTo(target, false);
  }

  private boolean saveTo(Path target, boolean overwrite) {
    finishTyping();
    var input = new FileInput(target);
    boolean saved =
        Messages.attempt(
            "The file was not saved",
            () -> {
              IEditorPart other = getSite().getPage().findEditor(input);
              if (other != null && other != this) {
                throw new InputException(
                    target.toString(), "is open in another tab. Close it first.");
              }
              relocate(file(), input.file());
              try {
                store().save(input.file(), overwrite);
              } catch (InputException e) {
                relocate(input.file(), file());
                throw e;
              }
            });
    if (saved) {
      if (!input.equals(getEditorInput())) {
        setInputWithNotify(input);
        setPartName(input.getName());
      }
      firePropertyChange(PROP_DIRTY);
      Workspace.filesChanged();
    }
    return saved;
  }

  private void finishTyping() {
    Debouncer.flushAll();
    editing().endTyping();
  }

  /** Takes over the edits of a draft, as one undo step. */
  final void recover(byte[] content) {
    editing().replace("Recover unsaved edits", Documents.read(content, file().toString(), type));
    store().keepDraft();
  }

  @Override
  public void dispose() {
    if (store != null) {
      store.close();
    }
    super.dispose();
  }
}
