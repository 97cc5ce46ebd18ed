package org.rosin.ui.help;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.rosin.ui.Commands;
import org.rosin.ui.Skin;
import org.rosin.ui.form.Forms;

/** The first page: the ways into a design. It closes once a document is open. */
@SuppressWarnings("NullAway.Init") // The widgets are made when the view opens.
public final class WelcomeView extends ViewPart {
  static final String ID = "org.rosin.ui.help.welcome";

  private static final int WIDTH = 680;

  private final IPartListener2 leaver =
      new IPartListener2() {
        @Override
        public void partOpened(IWorkbenchPartReference part) {
          if (part instanceof IEditorReference) {
            Display.getCurrent().asyncExec(WelcomeView.this::leave);
          }
        }
      };
  private Button first;

  @Override
  public void createPartControl(Composite parent) {
    Composite column = Forms.grid(Forms.scrolled(parent), 2);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(20, 16).margins(0, 40).applyTo(column);
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.TOP)
        .grab(true, false)
        .hint(WIDTH, SWT.DEFAULT)
        .applyTo(column);

    var logo = new Label(column, SWT.NONE);
    logo.setImage(Skin.icon("rosin"));
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(logo);
    Composite words = Forms.grid(column, 1);
    Forms.label(words, "Welcome to Rosin").setFont(Skin.title());
    Forms.note(
        words,
        "Size a brake or clutch for its machine, check heat and fade, optimize it, and hand in a report. Results follow as you type.");

    first =
        offer(
            column,
            "Open the E&xample",
            "org.rosin.ui.report.example",
            "A crane's brakes and a conveyor clutch with their versions, a test log, a guitar and a piano.");
    offer(
        column,
        "&New Design",
        "org.rosin.ui.design.new",
        "Describe your machine, or start from a brake, clutch or vehicle that already passes its checks.");
    offer(
        column,
        "&Open a Project",
        "org.rosin.ui.project.open",
        "A folder of designs, recordings and test logs.");
    offer(
        column,
        "Open a Fi&le",
        "org.rosin.ui.open",
        "One design, or a sound to analyse: WAV, AIFF, FLAC, Ogg or MP3.");
    offer(
        column,
        "T&utorial",
        "org.rosin.ui.help.tutorial",
        "A hoist brake from the load to the report, in ten minutes. F1 opens the manual at any page.");
    getSite().getPage().addPartListener(leaver);
  }

  private static Button offer(Composite column, String title, String command, String summary) {
    Button button = Forms.button(column, title, "welcome:" + command, () -> Commands.run(command));
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).hint(180, 40).applyTo(button);
    Label note = Forms.note(column, summary);
    ((GridData) note.getLayoutData()).horizontalSpan = 1;
    if (!Commands.exists(command)) {
      Forms.show(button, false);
      Forms.show(note, false);
    }
    return button;
  }

  private void leave() {
    if (!first.isDisposed()) {
      getSite().getPage().hideView(this);
    }
  }

  @Override
  public void setFocus() {
    first.setFocus();
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(leaver);
    super.dispose();
  }
}
