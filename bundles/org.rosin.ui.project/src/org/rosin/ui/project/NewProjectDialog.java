package org.rosin.ui.project;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.rosin.core.InputException;
import org.rosin.model.project.Project;
import org.rosin.model.project.ProjectFactory;
import org.rosin.project.ProjectFolder;
import org.rosin.ui.Debouncer;
import org.rosin.ui.Messages;
import org.rosin.ui.form.Editing;
import org.rosin.ui.form.Forms;
import org.rosin.ui.form.InputForm;
import org.rosin.ui.form.SelectOnTab;

/** Asks for the folder and the settings of a new project. It stays open if that cannot be made. */
@SuppressWarnings("NullAway.Init") // The widgets are made when the dialog opens.
final class NewProjectDialog extends Dialog {
  private final Editing<Project> editing = new Editing<>(ProjectFactory.eINSTANCE.createProject());
  private Text folder;
  private Optional<ProjectFolder> created = Optional.empty();

  NewProjectDialog() {
    super(Messages.shell());
  }

  Optional<ProjectFolder> ask() {
    open();
    return created;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("New Project");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = Forms.grid(parent, 1);
    GridLayoutFactory.fillDefaults().margins(12, 12).applyTo(area);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(84), SWT.DEFAULT)
        .applyTo(area);
    Composite row = Forms.grid(area, 3);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(6, 3).applyTo(row);
    Forms.fieldLabel(row, "Folder");
    folder = Forms.id(Forms.fillWidth(new Text(row, SWT.BORDER)), "project-folder");
    folder.setText(Projects.home().resolve("New project").toString());
    Forms.button(
        row,
        "Browse…",
        "browse-folder",
        () ->
            Projects.chooseFolder("Folder of the Project")
                .ifPresent(path -> folder.setText(path.toString())));
    new InputForm(area, editing, editing::root, spec -> !spec.name().equals("logo"), false);
    return area;
  }

  @Override
  public void create() {
    super.create();
    SelectOnTab.start(folder);
  }

  @Override
  protected void okPressed() {
    Debouncer.flushAll();
    if (Messages.attempt(
        "The project was not made",
        () -> created = Optional.of(ProjectFolder.create(typedFolder(), editing.snapshot())))) {
      super.okPressed();
    }
  }

  private Path typedFolder() {
    try {
      if (folder.getText().isBlank()) {
        throw new InputException("", "Give a folder.");
      }
      return Projects.home().resolve(folder.getText().strip());
    } catch (InvalidPathException e) {
      throw new InputException(folder.getText(), "is not a valid name for a folder.");
    }
  }
}
