package org.rosin.ui.design.materials;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.part.ViewPart;
import org.rosin.core.InputException;
import org.rosin.core.chart.Chart;
import org.rosin.core.units.Amount;
import org.rosin.design.DesignEdits;
import org.rosin.design.materials.CurveVariable;
import org.rosin.design.materials.Entry;
import org.rosin.design.materials.Filter;
import org.rosin.design.materials.MaterialCharts;
import org.rosin.design.materials.MaterialLibrary;
import org.rosin.design.materials.Provenance;
import org.rosin.model.design.Design;
import org.rosin.model.input.InputSpec;
import org.rosin.model.material.Lining;
import org.rosin.model.material.Material;
import org.rosin.ui.HelpTopic;
import org.rosin.ui.Messages;
import org.rosin.ui.Skin;
import org.rosin.ui.Units;
import org.rosin.ui.Workspace;
import org.rosin.ui.chart.ChartCanvas;
import org.rosin.ui.editor.DocumentEditor;
import org.rosin.ui.form.Forms;
import org.rosin.ui.result.Canvases;

/** The library: search and filter, values with their sources, and a chart that compares. */
@SuppressWarnings("NullAway.Init") // The widgets are made in createPartControl.
public final class MaterialsView extends ViewPart implements HelpTopic {
  private static final List<Filter.Kind> KINDS =
      List.of(Filter.Kind.LINING, Filter.Kind.DRY, Filter.Kind.WET, Filter.Kind.ROTOR);

  /** More bars than this have no room for their names. */
  private static final int MOST_BARS = 24;

  private static final Map<String, String> SHORT =
      Map.of(
          "mu-low",
          "Low µ",
          "mu-high",
          "High µ",
          "allowable-pressure",
          "Pressure",
          "continuous-temperature",
          "Continuous",
          "peak-temperature",
          "Peak",
          "allowable-speed",
          "Speed");

  private MaterialLibrary library = MaterialLibrary.builtIn();
  private List<Entry> shown = List.of();
  private List<InputSpec> properties = List.of();
  private Text search;
  private Combo kind;
  private Button legacy;
  private Button unverified;
  private Combo bounded;
  private Text least;
  private Label status;
  private Table table;
  private Label title;
  private SourcesPane sources;
  private Combo compared;
  private Label chartNote;
  private ChartCanvas chart;
  private Button use;
  private Button copy;

  @Override
  public void createPartControl(Composite parent) {
    Composite body = Forms.grid(parent, 1);
    GridLayoutFactory.fillDefaults().extendedMargins(8, 8, 8, 4).applyTo(body);
    createFilters(Forms.grid(body, 7));
    SashForm split = Forms.split(body, SWT.HORIZONTAL);
    Composite left = Forms.grid(split, 1);
    table = Forms.id(Forms.fill(new Table(left, SWT.MULTI | SWT.FULL_SELECTION)), "materials");
    Forms.steadyBars(table);
    table.setHeaderVisible(true);
    table.addListener(SWT.Selection, event -> showSelection());
    Composite foot = Forms.grid(left, 3);
    use = Forms.button(foot, "&Use in Design", "use-material", this::useInDesign);
    copy = Forms.button(foot, "&Copy to My Materials", "copy-material", this::copyToOwn);
    status = Forms.id(Forms.fillWidth(Forms.label(foot, "")), "materials-status");
    createDetails(Forms.id(Forms.tabs(split), "material-tabs"));
    split.setWeights(62, 38);
    changeKind();
    Libraries.follow(
        body,
        Workspace::project,
        now -> {
          library = now;
          filter();
        });
    Units.onChange(body, this::filter);
  }

  private void createFilters(Composite row) {
    search =
        Forms.id(Forms.fillWidth(new Text(row, SWT.SEARCH | SWT.ICON_CANCEL)), "material-search");
    search.setMessage("Search");
    kind = Forms.choice(row, "material-kind", KINDS.stream().map(Filter.Kind::label).toList());
    kind.select(0);
    kind.addListener(SWT.Selection, event -> changeKind());
    bounded = Forms.choice(row, "material-bounded", List.of());
    Forms.label(row, "at least");
    least = Forms.id(new Text(row, SWT.BORDER), "material-least");
    GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(least);
    legacy = check(row, "Legacy", "material-legacy", false);
    unverified = check(row, "With unverified values", "material-unverified", true);
    bounded.addListener(SWT.Selection, event -> filter());
    Stream.of(search, least).forEach(text -> text.addModifyListener(event -> filter()));
  }

  private Button check(Composite row, String label, String id, boolean on) {
    Button check = Forms.id(new Button(row, SWT.CHECK), id);
    check.setText(label);
    check.setSelection(on);
    check.addListener(SWT.Selection, event -> filter());
    return check;
  }

  private void createDetails(CTabFolder tabs) {
    Composite values = Forms.scrolled(Forms.tab(tabs, "Values and sources"));
    title = Forms.note(values, "");
    title.setFont(Skin.bold());
    title.setForeground(Skin.text());
    sources = new SourcesPane(values, "material-values");
    Composite comparison = Forms.tab(tabs, "Compare");
    GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(comparison);
    compared = Forms.choice(comparison, "material-compared", List.of());
    compared.addListener(SWT.Selection, event -> showChart());
    chartNote = Forms.note(comparison, "");
    chart = Canvases.chart(comparison, "material-chart");
    chart.setTitled(false);
  }

  private boolean linings() {
    return KINDS.get(kind.getSelectionIndex()) != Filter.Kind.ROTOR;
  }

  private void changeKind() {
    if (!properties.equals(MaterialCharts.properties(linings()))) {
      properties = MaterialCharts.properties(linings());
      List<String> labels = properties.stream().map(InputSpec::label).toList();
      Stream<String> more =
          Stream.concat(
              Stream.of("Range of friction"),
              Arrays.stream(CurveVariable.values())
                  .map(variable -> "Friction against " + variable.word()));
      compared.setItems(
          Stream.concat(linings() ? more : Stream.empty(), labels.stream()).toArray(String[]::new));
      compared.select(0);
      bounded.setItems(labels.toArray(String[]::new));
      bounded.select(0);
      least.setText("");
    }
    filter();
  }

  private void filter() {
    InputSpec bound = properties.get(bounded.getSelectionIndex());
    least.setMessage(bound.measure().unit(Units.current()));
    Map<String, Double> bounds = Map.of();
    String problem = Libraries.problems(library);
    try {
      bounds =
          least.getText().isBlank()
              ? bounds
              : Map.of(
                  bound.name(),
                  Amount.parse(least.getText(), bound.measure(), Units.current()).value());
    } catch (InputException e) {
      problem = "⚠ " + Messages.text(e);
    }
    List<String> selected = selection().stream().map(Entry::name).toList();
    shown =
        library.matching(
            new Filter(
                search.getText(),
                KINDS.get(kind.getSelectionIndex()),
                legacy.getSelection(),
                unverified.getSelection(),
                bounds));
    fillTable();
    table.setSelection(
        IntStream.range(0, shown.size())
            .filter(i -> selected.contains(shown.get(i).name()))
            .toArray());
    if (table.getSelectionCount() == 0) {
      table.setSelection(0);
    }
    status.setText(
        Messages.literal(
            problem.isEmpty() ? shown.size() + " shown; ⚠ marks unverified values" : problem));
    status.setToolTipText(status.getText());
    status.setForeground(problem.isEmpty() ? Skin.muted() : Skin.bad());
    showSelection();
  }

  private void fillTable() {
    List<InputSpec> columns =
        MaterialCharts.mainProperties(linings()).subList(0, linings() ? 6 : 3);
    table.removeAll();
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
    new TableColumn(table, SWT.LEFT).setText("Material");
    for (InputSpec spec : columns) {
      var column = new TableColumn(table, SWT.RIGHT);
      column.setText(SHORT.getOrDefault(spec.name(), spec.label()));
      column.setToolTipText(spec.label());
    }
    for (Entry entry : shown) {
      String name =
          entry.name()
              + (entry.isLegacy() ? " (legacy)" : "")
              + (entry.file().isPresent() ? " (yours)" : "")
              + (entry.hasUnverified() ? " ⚠" : "");
      Stream<String> values =
          columns.stream()
              .map(spec -> spec.measure().of(entry.value(spec.name())))
              .map(amount -> Double.isNaN(amount.value()) ? "–" : amount.in(Units.current()));
      new TableItem(table, SWT.NONE)
          .setText(Stream.concat(Stream.of(name), values).toArray(String[]::new));
    }
    Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
  }

  private List<Entry> selection() {
    return Arrays.stream(table.getSelectionIndices()).mapToObj(shown::get).toList();
  }

  private void showSelection() {
    Optional<Material> first = selection().stream().findFirst().map(Entry::copy);
    Forms.say(
        title,
        first
            .map(
                material ->
                    material.getName()
                        + (material instanceof Lining lining
                            ? ": " + Provenance.conditions(lining)
                            : ""))
            .orElse("No material matches."));
    sources.show(first);
    use.setEnabled(selection().size() == 1);
    copy.setEnabled(first.isPresent());
    showChart();
  }

  private void showChart() {
    List<Entry> wanted = selection().size() > 1 ? selection() : shown;
    int choice = compared.getSelectionIndex();
    int property = choice - (compared.getItemCount() - properties.size());
    boolean curves = property < 0 && choice > 0;
    List<Entry> entries = curves ? wanted : wanted.stream().limit(MOST_BARS).toList();
    Optional<Chart> comparison =
        curves
            ? MaterialCharts.curves(
                entries.stream().map(Entry::copy).toList(), CurveVariable.values()[choice - 1])
            : MaterialCharts.compare(
                entries, property < 0 ? MaterialCharts.FRICTION : properties.get(property).name());
    comparison.ifPresentOrElse(
        chart::setChart, () -> chart.setMessage("None of these materials has such data."));
    Forms.say(
        chartNote,
        (entries.size() < wanted.size() ? "The first " + MOST_BARS + " of the list. " : "")
            + (selection().size() > 1 ? "" : "Select several to compare those alone."));
  }

  private void useInDesign() {
    Entry entry = selection().get(0);
    Messages.attempt(
        "The material was not used",
        () ->
            chooseDesign()
                .ifPresent(
                    editor -> {
                      editor
                          .editing()
                          .change(
                              entry.isLining() ? "Lining" : "Rotor material",
                              () -> DesignEdits.choose((Design) editor.document(), entry));
                      getSite().getPage().activate(editor);
                    }));
  }

  /** This view covers the editors, so none of them is the active one. */
  private Optional<DocumentEditor<?>> chooseDesign() {
    var editors = new ArrayList<DocumentEditor<?>>();
    for (IEditorReference reference : getSite().getPage().getEditorReferences()) {
      if (reference.getEditor(true) instanceof DocumentEditor<?> editor
          && editor.document() instanceof Design) {
        editors.add(editor);
      }
    }
    if (editors.isEmpty()) {
      throw new InputException("", "Open the design that should use this material first.");
    }
    String[] names =
        editors.stream()
            .map(editor -> Messages.literal(editor.getPartName()))
            .toArray(String[]::new);
    int index =
        names.length == 1
            ? 0
            : Messages.ask("Use in Design", "Which design should use this material?", names);
    return index < 0 ? Optional.empty() : Optional.of(editors.get(index));
  }

  private void copyToOwn() {
    List<Entry> entries = selection();
    OwnMaterialsHandler.open()
        .ifPresent(
            editor -> entries.forEach(entry -> editor.add(entry.copy(), entry.name() + ", own")));
  }

  @Override
  public String helpPage() {
    return "materials.md";
  }

  @Override
  public void setFocus() {
    search.setFocus();
  }
}
