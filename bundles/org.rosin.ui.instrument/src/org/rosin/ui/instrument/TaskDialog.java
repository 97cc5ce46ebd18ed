package org.rosin.ui.instrument;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.rosin.core.InputException;
import org.rosin.core.Progress;
import org.rosin.ui.Debouncer;
import org.rosin.ui.FileInput;
import org.rosin.ui.Messages;
import org.rosin.ui.Skin;
import org.rosin.ui.Workspace;
import org.rosin.ui.form.Forms;
import org.rosin.ui.form.SelectOnTab;
import org.rosin.ui.run.BackgroundRunner;
import org.rosin.ui.run.ProgressStrip;

/**
 * A dialog whose OK starts a task. It shows the progress, and stays open if the input is refused.
 */
@SuppressWarnings("NullAway.Init") // The widgets are made when the dialog opens.
public abstract class TaskDialog extends Dialog {
  private final String title;
  private final String verb;
  private BackgroundRunner runner;
  private Label fault;

  protected TaskDialog(String title, String verb) {
    super(Messages.shell());
    this.title = title;
    this.verb = verb;
  }

  /** Creates the fields in a single-column area. */
  protected abstract void createFields(Composite area);

  /** Reads the fields and calls {@link #run}; it may throw an {@link InputException} instead. */
  protected abstract void start();

  /** Works off the UI thread, then closes the dialog and hands over the outcome. */
  protected final <R> void run(Function<Progress, R> work, Consumer<R> done) {
    runner.run(
        work,
        outcome -> {
          close();
          done.accept(outcome);
        },
        this::refuse);
  }

  @Override
  protected final void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
  }

  @Override
  protected final Control createDialogArea(Composite parent) {
    Composite area = Forms.grid(parent, 1);
    GridLayoutFactory.fillDefaults().extendedMargins(12, 12, 12, 0).applyTo(area);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(84), SWT.DEFAULT)
        .applyTo(area);
    createFields(area);
    fault = Forms.id(Forms.fillWidth(new Label(area, SWT.WRAP)), "task-fault");
    fault.setForeground(Skin.bad());
    ((GridData) fault.getLayoutData()).heightHint = convertHeightInCharsToPixels(3);
    runner = new BackgroundRunner(area, title);
    new ProgressStrip(area, runner);
    return area;
  }

  @Override
  protected final void createButtonsForButtonBar(Composite parent) {
    createButton(parent, CANCEL, "Cancel", false);
    Button ok = createButton(parent, OK, verb, true);
    runner.onChange(ok, () -> ok.setEnabled(!runner.running()));
  }

  @Override
  public final void create() {
    super.create();
    SelectOnTab.start(getDialogArea());
  }

  @Override
  protected final void okPressed() {
    Debouncer.flushAll();
    fault.setText("");
    try {
      start();
    } catch (InputException e) {
      refuse(e);
    }
  }

  private void refuse(InputException problem) {
    fault.setText(Messages.literal(Messages.text(problem)));
  }

  /** A label and the room for its field, in line with the fields of a form. */
  protected static Composite row(Composite area, String label) {
    Composite row = Forms.grid(area, 3);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(6, 3).applyTo(row);
    Forms.fieldLabel(row, label);
    return row;
  }

  protected static Text textField(Composite area, String label, String id, String hint) {
    Text field = Forms.id(Forms.fillWidth(new Text(row(area, label), SWT.BORDER)), id);
    field.setMessage(hint);
    return field;
  }

  /** A field for the name of a file, with a button that asks for it. */
  protected static Text fileField(
      Composite area, String label, String id, Supplier<Optional<Path>> chooser) {
    Text field = textField(area, label, id, "");
    Forms.button(
        field.getParent(),
        "Browse…",
        id + ":browse",
        () -> chooser.get().ifPresent(file -> show(field, file)));
    return field;
  }

  /** Shows a file by its name within the project, if it lies there. */
  protected static void show(Text field, Path file) {
    field.setText(
        Workspace.project()
            .filter(file::startsWith)
            .map(folder -> folder.relativize(file))
            .orElse(file)
            .toString());
  }

  /** The file in a field; {@code input} names the field in a fault. */
  protected static Path file(Text field, String input) {
    if (field.getText().isBlank()) {
      throw new InputException(input, "is missing. It must be the name of a file.");
    }
    try {
      return folder().resolve(field.getText().strip()).toAbsolutePath().normalize();
    } catch (InvalidPathException e) {
      throw new InputException(input, "\"{}\" is not the name of a file.", field.getText());
    }
  }

  protected static Optional<InstrumentEditor> editorOf(Path file) {
    return Workspace.page().findEditor(new FileInput(file)) instanceof InstrumentEditor editor
        ? Optional.of(editor)
        : Optional.empty();
  }

  /** The folder against which relative names are resolved. */
  protected static Path folder() {
    return Workspace.project().orElse(Path.of(System.getProperty("user.home")));
  }

  /** A file in the same folder as another, with {@code end} in place of its extension. */
  protected static Path beside(Path file, String end) {
    return file.resolveSibling(
        String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") + end);
  }
}
