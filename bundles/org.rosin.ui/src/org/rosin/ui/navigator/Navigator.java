package org.rosin.ui.navigator;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.rosin.core.InputException;
import org.rosin.model.io.Folders;
import org.rosin.model.kind.FileGroup;
import org.rosin.project.ProjectFolder;
import org.rosin.ui.Debouncer;
import org.rosin.ui.FileGroups;
import org.rosin.ui.HelpTopic;
import org.rosin.ui.Messages;
import org.rosin.ui.Skin;
import org.rosin.ui.Workspace;
import org.rosin.ui.editor.OpenDocuments;
import org.rosin.ui.form.Forms;
import org.rosin.ui.result.VerdictBar;
import org.rosin.ui.run.BackgroundRunner;

/** The files of the project by kind. Its selection holds {@link Path}s and {@link FileGroup}s. */
public final class Navigator extends ViewPart implements HelpTopic {
  private static final int POLL_MS = 1500;
  private static final int SHORTEST_NAME = 12;

  /** For the indent, the icon and the mark of the verdict, in points. */
  private static final int ROOM_BEFORE_NAME = 80;

  private @Nullable TreeViewer viewer;
  private FolderListing listing = FolderListing.EMPTY;
  private final ListedVerdicts verdicts = new ListedVerdicts();

  @Override
  public void createPartControl(Composite parent) {
    Composite body = Forms.grid(parent, 1);
    Composite top = Forms.grid(body, 1);
    GridLayoutFactory.fillDefaults().extendedMargins(8, 8, 6, 0).applyTo(top);
    Label name = Forms.note(top, "");
    name.setFont(Skin.bold());
    name.setForeground(Skin.text());
    Label hint = Forms.note(top, "");
    createSecondWindowNote(top);
    var tree = new TreeViewer(body, SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
    viewer = tree;
    Forms.id(Forms.fill(tree.getTree()), "navigator");
    tree.setContentProvider(new Content());
    tree.setLabelProvider(
        new DelegatingStyledCellLabelProvider(new Labels()) {
          @Override
          public @Nullable String getToolTipText(Object element) {
            return element instanceof Path file
                ? verdicts.of(file).map(verdict -> verdict + ": ").orElse("") + nameOf(file)
                : null;
          }
        });
    ColumnViewerToolTipSupport.enableFor(tree);
    var refit = new Debouncer(tree.getTree(), tree::refresh);
    tree.getTree().addListener(SWT.Resize, event -> refit.restart());
    var marks = new Debouncer(body, () -> verdicts.followEditors(tree::refresh));
    OpenDocuments.onChange(body, marks::restart);
    Workspace.onFilesChange(body, marks::restart);
    var verdictRunner = new BackgroundRunner(body, "Checking the designs");
    tree.setInput(this);
    tree.addOpenListener(event -> Workspace.selection().forEach(Workspace::open));
    getSite().setSelectionProvider(tree);
    createMenu(tree);
    Consumer<FolderListing> show =
        now -> {
          show(tree, now);
          verdicts.update(now, verdictRunner, () -> tree.refresh());
          Forms.say(name, Workspace.project().map(Navigator::title).orElse("No project is open"));
          name.setToolTipText(
              Workspace.project().map(Path::toString).map(Messages::literal).orElse(""));
          Forms.say(
              hint,
              !now.complete()
                  ? "Only the first " + FolderListing.MOST_ENTRIES + " files are listed."
                  : now.files().isEmpty()
                      ? "Start with File > New Design, or open a project."
                      : "");
        };
    var runner = new BackgroundRunner(body, "Reading the project folder");
    Runnable read =
        () -> {
          runner.cancel();
          show.accept(Workspace.project().map(FolderListing::of).orElse(FolderListing.EMPTY));
        };
    Workspace.onFilesChange(body, read);
    read.run();
    Debouncer.repeat(
        body,
        POLL_MS,
        () ->
            Workspace.project()
                .filter(folder -> !runner.running())
                .ifPresent(
                    folder ->
                        runner.run(
                            progress -> FolderListing.of(folder),
                            now -> {
                              if (!now.equals(listing)) {
                                Workspace.filesChanged();
                              }
                            })));
  }

  private static void createSecondWindowNote(Composite parent) {
    Label note = Forms.note(parent, "");
    note.setForeground(Skin.warning());
    var lock = new ProjectLock();
    Runnable look =
        () ->
            Forms.say(
                note,
                Workspace.project().filter(lock::isOpenElsewhere).isPresent()
                    ? "⚠ Also open in another Rosin window. Changes that are saved in one window appear in the other."
                    : "");
    Workspace.onProjectChange(note, look);
    Debouncer.repeat(note, POLL_MS, look);
    note.addDisposeListener(event -> lock.release());
  }

  private static String title(Path folder) {
    try {
      if (Files.exists(folder.resolve(Folders.PROJECT_FILE))) {
        return ProjectFolder.open(folder).title();
      }
    } catch (InputException damaged) {
      Messages.status(Messages.text(damaged));
    }
    return Objects.requireNonNullElse(folder.getFileName(), folder).toString();
  }

  private void show(TreeViewer tree, FolderListing now) {
    FolderListing before = listing;
    listing = now;
    if (!now.files().keySet().equals(before.files().keySet())) {
      tree.refresh();
      FileGroups.all().stream()
          .filter(kind -> !now.of(kind).equals(before.of(kind)))
          .forEach(kind -> tree.setExpandedState(kind, true));
    }
  }

  private void createMenu(TreeViewer tree) {
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          Stream.of("open", "new", "files", "versions", "additions")
              .map(Separator::new)
              .forEach(shown::add);
          if (!Workspace.selection().isEmpty()) {
            shown.appendToGroup(
                "open",
                new Action("&Open") {
                  @Override
                  public void run() {
                    Workspace.selection().forEach(Workspace::open);
                  }
                });
          }
        });
    tree.getTree().setMenu(menu.createContextMenu(tree.getTree()));
    getSite().registerContextMenu(menu, tree);
  }

  @Override
  public String helpPage() {
    return "projects.md";
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(viewer).getTree().setFocus();
  }

  /** Adapts to its {@link TreeViewer}, for drag and drop. */
  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    return type == TreeViewer.class ? type.cast(viewer) : super.getAdapter(type);
  }

  private static String nameOf(Path file) {
    return Workspace.project().map(folder -> folder.relativize(file)).orElse(file).toString();
  }

  /** Variants differ at the end of their names, so a long one loses its middle. */
  private String fitted(String name) {
    Tree tree = Objects.requireNonNull(viewer).getTree();
    int room = tree.getClientArea().width - ROOM_BEFORE_NAME;
    var gc = new GC(tree);
    String shown = name;
    for (int kept = name.length() - 2;
        room > 0 && kept >= SHORTEST_NAME && gc.stringExtent(shown).x > room;
        kept--) {
      shown = name.substring(0, kept / 2) + "…" + name.substring(name.length() - (kept + 1) / 2);
    }
    gc.dispose();
    return shown;
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return FileGroups.all().stream().filter(this::hasChildren).toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
      return parent instanceof FileGroup kind ? listing.of(kind).toArray() : new Object[0];
    }

    @Override
    public @Nullable Object getParent(Object element) {
      return element instanceof Path file ? FileGroups.of(file) : null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return getChildren(element).length > 0;
    }
  }

  private final class Labels extends LabelProvider
      implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      var text = new StyledString();
      verdicts
          .of(element)
          .ifPresent(
              verdict ->
                  text.append(
                      VerdictBar.mark(verdict) + " ",
                      new StyledString.Styler() {
                        @Override
                        public void applyStyles(TextStyle style) {
                          style.foreground = Skin.of(verdict);
                        }
                      }));
      return text.append(element instanceof Path ? fitted(getText(element)) : getText(element));
    }

    @Override
    public String getText(Object element) {
      if (element instanceof Path file) {
        return nameOf(file);
      }
      return ((FileGroup) element).heading();
    }

    @Override
    public Image getImage(Object element) {
      return Skin.icon(element instanceof Path file ? FileGroups.of(file).icon() : "folder");
    }
  }
}
