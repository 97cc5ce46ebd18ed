package org.rosin.ui.design.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.rosin.core.InputException;
import org.rosin.core.io.FileErrors;
import org.rosin.design.DesignCase;
import org.rosin.design.drawing.Drawings;
import org.rosin.design.template.Template;
import org.rosin.graphics.Look;
import org.rosin.model.design.Design;
import org.rosin.model.io.Documents;
import org.rosin.project.Names;
import org.rosin.ui.Messages;
import org.rosin.ui.Units;
import org.rosin.ui.Workspace;
import org.rosin.ui.chart.Images;
import org.rosin.ui.form.Forms;

/** The choice of a template by its picture, with the name and folder of the new design. */
@SuppressWarnings("NullAway.Init") // The widgets are made when the wizard opens.
final class NewDesignPage extends WizardPage {
  private static final int COLUMNS = 5;
  private static final int PICTURE_WIDTH = 140;
  private static final int PICTURE_HEIGHT = 110;

  private final Map<Template, Button> cards = new HashMap<>();
  private Template template = Template.all().get(0);
  private Text name;
  private Text folder;
  private Path created;

  NewDesignPage() {
    super("template", "Start from a working design", null);
  }

  @Override
  public void createControl(Composite parent) {
    var area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 6).spacing(8, 6).applyTo(area);
    var gallery = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(COLUMNS)
        .equalWidth(true)
        .spacing(8, 8)
        .extendedMargins(0, 0, 0, 8)
        .applyTo(gallery);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(gallery);
    for (Template each : Template.all()) {
      addCard(gallery, each);
    }
    new Label(area, SWT.NONE).setText("&Name");
    name = Forms.id(new Text(area, SWT.BORDER), "new:name");
    GridDataFactory.fillDefaults().span(2, 1).applyTo(name);
    new Label(area, SWT.NONE).setText("F&older");
    folder = Forms.id(Forms.fillWidth(new Text(area, SWT.BORDER)), "new:folder");
    folder.setText(
        Workspace.project().orElse(Path.of(System.getProperty("user.home"), "Rosin")).toString());
    Forms.button(
        area,
        "B&rowse…",
        "new:browse",
        () -> {
          var dialog = new DirectoryDialog(getShell());
          dialog.setFilterPath(folder.getText());
          Optional.ofNullable(dialog.open()).ifPresent(folder::setText);
        });
    name.addListener(SWT.Modify, event -> validate());
    folder.addListener(SWT.Modify, event -> validate());
    setControl(area);
    choose(template);
  }

  private void addCard(Composite gallery, Template each) {
    var card = new Composite(gallery, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(card);
    Composite ground = Forms.grid(card, 1);
    var picture = new Label(ground, SWT.NONE);
    var look = new Look(Units.current(), Images.theme(ground), "");
    Image image =
        Images.of(
            card.getDisplay(),
            Drawings.plain(DesignCase.of(each.create())),
            PICTURE_WIDTH,
            PICTURE_HEIGHT,
            look);
    picture.setImage(image);
    picture.setToolTipText(each.summary());
    picture.addDisposeListener(event -> image.dispose());
    picture.addListener(SWT.MouseDown, event -> choose(each));
    Button radio = Forms.id(new Button(card, SWT.RADIO), "new:" + each.id());
    radio.setText(each.title());
    radio.addListener(SWT.Selection, event -> choose(each));
    radio.addListener(SWT.Traverse, this::moveByArrow);
    cards.put(each, radio);
  }

  /** Each radio button is alone on its card, so the toolkit knows no neighbour of it. */
  private void moveByArrow(Event event) {
    int step =
        switch (event.keyCode) {
          case SWT.ARROW_LEFT -> -1;
          case SWT.ARROW_RIGHT -> 1;
          case SWT.ARROW_UP -> -COLUMNS;
          case SWT.ARROW_DOWN -> COLUMNS;
          default -> 0;
        };
    if (step != 0) {
      event.detail = SWT.TRAVERSE_NONE;
      event.doit = true;
      List<Template> all = Template.all();
      int next = all.indexOf(template) + step;
      if (next >= 0 && next < all.size()) {
        choose(all.get(next));
      }
    }
  }

  private void choose(Template chosen) {
    if (name.getText().isBlank() || name.getText().equals(template.title())) {
      name.setText(chosen.title());
    }
    template = chosen;
    cards.forEach((each, button) -> button.setSelection(each.equals(chosen)));
    Button radio = Objects.requireNonNull(cards.get(chosen));
    radio.getParent().getParent().setTabList(new Control[] {radio.getParent()});
    radio.setFocus();
    setDescription(chosen.summary());
    validate();
  }

  private void validate() {
    try {
      file();
      setErrorMessage(null);
    } catch (InputException e) {
      setErrorMessage(Messages.text(e));
    }
    setPageComplete(getErrorMessage() == null);
  }

  private String stem() {
    return name.getText().strip().replaceFirst("(?i)\\.(brake|clutch)$", "");
  }

  private Path file() {
    Names.requirePortable(stem());
    try {
      Path file = Path.of(folder.getText().strip(), stem() + "." + template.extension());
      if (!file.isAbsolute() || folder.getText().isBlank()) {
        throw new InputException("", "Give the whole path of a folder.");
      }
      if (Files.exists(file)) {
        throw new InputException(
            "", "{} exists already. Choose another name.", String.valueOf(file.getFileName()));
      }
      return file;
    } catch (InvalidPathException e) {
      throw new InputException("", "This system cannot store that name: {}.", e.getReason());
    }
  }

  void createFile() {
    Path file = file();
    try {
      Files.createDirectories(file.resolveSibling(""));
    } catch (IOException e) {
      throw FileErrors.of(file, "cannot be written", e);
    }
    Design design = template.create();
    design.setName(stem());
    Documents.save(design, file);
    created = file;
  }

  Path created() {
    return created;
  }
}
