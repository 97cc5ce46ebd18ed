package org.rosin.ui.design.candidates;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.rosin.core.InputException;
import org.rosin.core.result.Result;
import org.rosin.design.DesignEdits;
import org.rosin.design.materials.MaterialLibrary;
import org.rosin.model.design.Design;
import org.rosin.selection.Candidates;
import org.rosin.selection.Order;
import org.rosin.selection.Outcome;
import org.rosin.selection.Selection;
import org.rosin.selection.StandardSizes;
import org.rosin.study.Studies;
import org.rosin.ui.Debouncer;
import org.rosin.ui.Messages;
import org.rosin.ui.Skin;
import org.rosin.ui.design.DesignEditor;
import org.rosin.ui.design.DesignEditorPage;
import org.rosin.ui.form.Forms;
import org.rosin.ui.form.InputErrors;
import org.rosin.ui.result.ResultView;
import org.rosin.ui.result.ResultView.Part;
import org.rosin.ui.run.BackgroundRunner;
import org.rosin.ui.run.ProgressStrip;

/**
 * Tries standard sizes, linings or a catalogue in the design. While it is in front, it follows
 * every change.
 */
@SuppressWarnings("NullAway.Init") // The widgets are made when the page is first shown.
public final class CandidatesPage extends DesignEditorPage {
  private static final List<String> SOURCES =
      List.of("Standard sizes, DIN 15435", "Library linings", "Catalogue");
  private static final int SIZES = 0;
  private static final int LININGS = 1;
  private static final int CATALOGUE = 2;

  private Combo source;
  private Text reserve;
  private Combo order;
  private Button again;
  private Button apply;
  private Label status;
  private CandidateTable table;
  private CandidatePreview preview;
  private ResultView notes;
  private BackgroundRunner runner;
  private CatalogueChoice catalogue = CatalogueChoice.NONE;
  private @Nullable Selection selection;

  /** Whether {@link #selection} is that of the design and the choices as they stand. */
  private boolean current;

  public CandidatesPage(DesignEditor editor) {
    super(editor, "candidates", "Candidates");
  }

  @Override
  protected void createContent(Composite body) {
    runner = new BackgroundRunner(body, "Trying the candidates");
    createChoices(bar(body, 8));
    Composite state = bar(body, 3);
    status = Forms.id(Forms.fillWidth(new Label(state, SWT.WRAP)), "candidates:status");
    var strip = new ProgressStrip(state, runner);
    again = Forms.button(state, "&Try again", "candidates:run", this::start);
    SashForm split = Forms.split(body, SWT.VERTICAL);
    table = new CandidateTable(Forms.grid(split, 1), this::preview);
    CTabFolder tabs = Forms.id(Forms.tabs(split), "candidates:tabs");
    preview = new CandidatePreview(Forms.tab(tabs, "Preview"), this::offerApply);
    notes =
        new ResultView(
            Forms.scrolled(Forms.tab(tabs, "Sources and assumptions")),
            Part.FINDINGS,
            Part.ASSUMPTIONS,
            Part.TABLES);
    split.setWeights(42, 58);
    runner.onChange(
        body,
        () -> {
          Forms.show(strip, runner.running());
          Forms.show(again, !runner.running());
          if (!runner.running() && !current) {
            say("The search was cancelled.", Skin.warning());
          }
        });
    editing()
        .onChange(
            body,
            () -> {
              outdate();
              if (body.getVisible()) {
                start();
              } else {
                runner.cancel();
              }
            });
  }

  private static Composite bar(Composite body, int columns) {
    Composite bar = Forms.grid(body, columns);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .extendedMargins(12, 12, 4, 0)
        .spacing(8, 0)
        .applyTo(bar);
    return bar;
  }

  private void createChoices(Composite bar) {
    Forms.label(bar, "Try");
    source = Forms.choice(bar, "candidates:source", SOURCES);
    GridDataFactory.swtDefaults().applyTo(source);
    Forms.button(bar, "&Catalogue…", "candidates:catalogue", this::chooseCatalogue);
    Forms.label(bar, "  Reserve, %");
    reserve = Forms.id(new Text(bar, SWT.BORDER), "candidates:reserve");
    reserve.setText("0");
    reserve.setToolTipText("The least margin that every check must have.");
    GridDataFactory.swtDefaults().hint(50, SWT.DEFAULT).applyTo(reserve);
    Forms.label(bar, "  Sort by");
    order =
        Forms.choice(
            bar,
            "candidates:order",
            Stream.of(Order.values()).map(by -> by.name().toLowerCase(Locale.ROOT)).toList());
    GridDataFactory.swtDefaults().applyTo(order);
    apply = Forms.button(bar, "&Apply", "candidates:apply", this::apply);
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).grab(true, false).applyTo(apply);
    source.select(
        StandardSizes.suit(design()) ? SIZES : DesignEdits.isLined(design()) ? LININGS : CATALOGUE);
    source.addListener(SWT.Selection, event -> changeSource());
    reserve.addModifyListener(event -> start());
    order.addListener(SWT.Selection, event -> list());
  }

  @Override
  public void shown() {
    super.shown();
    if (!current && !runner.running()) {
      start();
    }
  }

  private void chooseCatalogue() {
    CatalogueDialog.ask(editing().snapshot(), catalogue)
        .ifPresent(
            chosen -> {
              catalogue = chosen;
              source.select(CATALOGUE);
              changeSource();
            });
  }

  private void changeSource() {
    order.deselectAll();
    start();
  }

  private void outdate() {
    current = false;
    table.setStale(true);
    notes.setStale(true);
    preview.setStale();
  }

  private void start() {
    outdate();
    Supplier<Design> typed = editing().snapshotAsTyped();
    Path file = editor().file();
    int from = source.getSelectionIndex();
    CatalogueChoice chosen = catalogue;
    String least = reserve.getText();
    runner.run(
        progress -> {
          Design design = typed.get();
          Candidates candidates =
              switch (from) {
                case SIZES -> StandardSizes.of(design);
                case LININGS -> Candidates.linings(design, MaterialLibrary.near(file));
                default -> chosen.read(design, progress);
              };
          return Selection.of(design, candidates, Studies.reserve(least), progress);
        },
        this::finished,
        this::failed);
    say("", Skin.muted());
  }

  private void finished(Selection done) {
    selection = done;
    current = true;
    if (order.getSelectionIndex() < 0) {
      order.select(done.candidates().order().ordinal());
    }
    notes.show(done.notes());
    table.setStale(false);
    list();
  }

  private void failed(InputException fault) {
    selection = null;
    table.show(List.of());
    notes.show(Result.EMPTY);
    preview.clear("");
    say("✕ " + InputErrors.titled(design(), fault), Skin.bad());
  }

  private void list() {
    if (selection == null || !current) {
      return;
    }
    List<Outcome> passing = selection.passing(Order.values()[order.getSelectionIndex()]);
    List<Outcome> all = Stream.concat(passing.stream(), selection.others().stream()).toList();
    table.show(all);
    say(
        "Candidates that pass: "
            + passing.size()
            + " of "
            + all.size()
            + ". Click one to preview it.",
        passing.isEmpty() ? Skin.warning() : Skin.text());
    preview();
  }

  private void preview() {
    Selection shown = selection;
    if (shown != null && current) {
      table.chosen().ifPresent(outcome -> preview.show(shown, outcome));
    }
  }

  private void offerApply() {
    apply.setEnabled(
        preview.passing().filter(offered -> !EcoreUtil.equals(offered, design())).isPresent());
  }

  private void apply() {
    Debouncer.flushAll();
    preview
        .passing()
        .ifPresent(
            offered -> {
              editing().replace("Apply candidate", offered);
              Messages.status("The candidate is applied. Undo reverts it.");
            });
  }

  private void say(String text, Color colour) {
    status.setForeground(colour);
    status.setText(Messages.literal(text));
    Forms.reflow(status);
  }
}
