package org.rosin.ui.instrument.piano;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.rosin.core.Progress;
import org.rosin.core.result.Finding;
import org.rosin.core.result.Result;
import org.rosin.instrument.piano.KeyPartials;
import org.rosin.instrument.piano.Pianos;
import org.rosin.model.input.InputSpec;
import org.rosin.model.io.Resolver;
import org.rosin.model.piano.Key;
import org.rosin.model.piano.Piano;
import org.rosin.model.piano.PianoPackage;
import org.rosin.ui.editor.EditorPage;
import org.rosin.ui.form.Forms;
import org.rosin.ui.form.InputForm;
import org.rosin.ui.form.RowTable;
import org.rosin.ui.instrument.InstrumentEditor;
import org.rosin.ui.result.ResultView.Part;

/** The strings of all keys, beside the partials of the one that is selected. */
@SuppressWarnings("NullAway.Init") // The widgets are made when the page is first shown.
final class KeysPage implements EditorPage {
  private final InstrumentEditor editor;
  private final Piano piano;
  private RowTable table;
  private ResultPane results;
  private @Nullable EObject selected;

  KeysPage(InstrumentEditor editor) {
    this.editor = editor;
    piano = (Piano) editor.document();
  }

  @Override
  public String id() {
    return "keys";
  }

  @Override
  public String title() {
    return "Keys and strings";
  }

  @Override
  public void create(Composite body) {
    SashForm page = Forms.split(body, SWT.HORIZONTAL);
    Composite column = Forms.scrolled(page);
    table =
        new RowTable(
            column,
            editor.editing(),
            () -> piano,
            PianoPackage.Literals.PIANO__KEYS,
            KeysPage::isColumn);
    table.newRows(() -> Pianos.newKey(piano));
    Forms.note(
        column,
        "A length and a diameter give a predicted B. A wound string needs its tension, and the diameter of its core.");
    var form =
        new InputForm(column, editor.editing(), table::selected, spec -> !isColumn(spec), true);
    results =
        new ResultPane(
            page, editor, this::partials, Part.FINDINGS, Part.QUANTITIES, Part.ASSUMPTIONS);
    page.setWeights(45, 55);
    table.onSelection(
        page,
        () -> {
          if (!Objects.equals(selected, table.selected())) {
            selected = table.selected();
            form.refresh();
            results.refresh();
          }
        });
  }

  private static boolean isColumn(InputSpec spec) {
    return spec.name().equals("note") || spec.group().equals("String");
  }

  @Override
  public void shown() {
    if (table.selected() == null) {
      table.select(0);
    }
    results.refresh();
  }

  private Function<Progress, Result> partials() {
    if (!(table.selected() instanceof Key key)) {
      return progress ->
          Result.builder().add(Finding.info("no-key", "Select a key to see its partials.")).build();
    }
    Key copy = EcoreUtil.copy(piano).getKeys().get(piano.getKeys().indexOf(key));
    Path file = editor.file();
    return progress -> KeyPartials.of(copy, Resolver.onDisk(file), progress);
  }
}
