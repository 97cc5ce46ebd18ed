package org.rosin.ui.design.materials;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.jspecify.annotations.Nullable;
import org.rosin.design.DesignEdits;
import org.rosin.design.materials.Entry;
import org.rosin.design.materials.Filter;
import org.rosin.design.materials.MaterialLibrary;
import org.rosin.design.materials.Provenance;
import org.rosin.design.materials.SourcedValue;
import org.rosin.design.materials.Update;
import org.rosin.model.design.Design;
import org.rosin.model.material.Lining;
import org.rosin.model.material.Material;
import org.rosin.model.material.Standing;
import org.rosin.ui.Debouncer;
import org.rosin.ui.Messages;
import org.rosin.ui.Skin;
import org.rosin.ui.Units;
import org.rosin.ui.editor.OpenDocuments;
import org.rosin.ui.form.Editing;
import org.rosin.ui.form.Forms;
import org.rosin.ui.form.InputForm;
import org.rosin.ui.form.InputHolder;

/** A design's lining and rotor material: the choice, the values with their sources, and updates. */
public final class MaterialsSection {
  private final Editing<Design> editing;
  private MaterialLibrary library = MaterialLibrary.builtIn();

  /** Adds the section to a column. The user's materials are looked for near the design's file. */
  public MaterialsSection(Composite parent, Editing<Design> editing, Supplier<Path> file) {
    this.editing = editing;
    Composite section = Forms.section(parent, "Materials");
    Label problems = Forms.note(section, "");
    problems.setForeground(Skin.warning());
    Label none = Forms.note(section, "");
    List<Copy> copies =
        List.of(
            new Copy(section, Filter.Kind.LINING, "Lining"),
            new Copy(section, Filter.Kind.ROTOR, "Rotor material"));
    Runnable refresh =
        () -> {
          copies.forEach(Copy::refresh);
          Forms.say(
              none,
              DesignEdits.hasRotor(editing.root()) ? "" : "A bought unit needs no materials.");
        };
    Libraries.follow(
        section,
        () -> Optional.of(file.get()),
        now -> {
          library = now;
          Forms.say(problems, Libraries.problems(now));
          refresh.run();
        });
    editing.onChange(section, refresh);
    Units.onChange(section, refresh);
  }

  /** One of the two materials. Its fields are made when they are first asked for. */
  private final class Copy extends Composite implements InputHolder {
    private final Filter.Kind kind;
    private final String id;
    private final Combo choice;
    private final Label marks;
    private final Label offer;
    private final Button update;
    private final Link toggle;
    private final Composite details;
    private @Nullable InputForm form;
    private @Nullable SourcesPane sources;
    private List<String> names = List.of();
    private boolean open;

    Copy(Composite parent, Filter.Kind kind, String label) {
      super(parent, SWT.NONE);
      this.kind = kind;
      id = kind.name().toLowerCase(Locale.ROOT);
      setBackground(Skin.background());
      setBackgroundMode(SWT.INHERIT_DEFAULT);
      GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(this);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
      Composite top = Forms.grid(this, 2);
      Forms.fillWidth(Forms.label(top, label));
      toggle = Forms.id(new Link(top, SWT.NONE), id + "-details");
      toggle.addListener(SWT.Selection, event -> setOpen(!open));
      Composite row = Forms.grid(this, 2);
      choice = Forms.choice(row, id, List.of());
      if (kind == Filter.Kind.LINING) {
        Forms.button(
                row,
                "Table…",
                "lining-table",
                () -> {
                  Debouncer.flushAll();
                  if (OpenDocuments.isAllRead(editing, "The linings were not tried")) {
                    LiningDialog.ask(editing.snapshot(), library)
                        .ifPresent(
                            entry ->
                                attempt(label, () -> DesignEdits.choose(editing.root(), entry)));
                  }
                })
            .setToolTipText(
                "Choose from a table that shows this design's verdict with each lining.");
      }
      choice.addListener(SWT.Selection, event -> choose(label));
      marks = Forms.id(Forms.note(this, ""), id + "-marks");
      marks.setForeground(Skin.warning());
      offer = Forms.id(Forms.note(this, ""), id + "-offer");
      offer.setForeground(Skin.accent());
      update =
          Forms.button(
              this,
              "Update from the Library",
              id + "-update",
              () ->
                  pending()
                      .ifPresent(
                          change ->
                              attempt(
                                  "Update " + id,
                                  () -> DesignEdits.update(editing.root(), change))));
      details = Forms.grid(this, 1);
      setOpen(false);
    }

    private Optional<Material> material() {
      return Optional.ofNullable(
          kind == Filter.Kind.LINING ? editing.root().getLining() : editing.root().getRotor());
    }

    private Optional<Update> pending() {
      return material().flatMap(copy -> Update.of(copy, library));
    }

    private void choose(String label) {
      String name = names.get(choice.getSelectionIndex());
      if (!name.equals(material().map(Material::getName).orElse(""))) {
        attempt(label, () -> DesignEdits.choose(editing.root(), library.require(kind, name)));
      }
    }

    private void attempt(String label, Runnable change) {
      Messages.attempt("The material was not changed", () -> editing.change(label, change));
    }

    private void setOpen(boolean shown) {
      open = shown;
      if (open && form == null) {
        sources = new SourcesPane(details, id + "-sources");
        form = new InputForm(details, editing, () -> material().orElse(null));
        if (kind == Filter.Kind.LINING) {
          CurveTableDialog.button(details, editing, this::material);
          CurveDialog.button(details, editing, this::material);
        }
        refresh();
      }
      toggle.setText(open ? "<a>Hide values</a>" : "<a>Values and sources</a>");
      Forms.show(details, open);
      Forms.reflow(toggle);
    }

    void refresh() {
      Forms.show(
          this,
          kind == Filter.Kind.ROTOR
              ? DesignEdits.hasRotor(editing.root())
              : DesignEdits.isLined(editing.root()));
      Optional<String> present = material().map(Material::getName);
      List<String> wanted =
          Stream.concat(
                  library.matching(Filter.ALL.withKind(kind)).stream().map(Entry::name),
                  present.stream())
              .distinct()
              .toList();
      if (!wanted.equals(names)) {
        names = wanted;
        choice.setItems(
            names.stream()
                .map(
                    name ->
                        name
                            + (library.find(kind, name).filter(Entry::isLegacy).isPresent()
                                ? " (legacy)"
                                : ""))
                .toArray(String[]::new));
      }
      present.ifPresentOrElse(name -> choice.select(names.indexOf(name)), choice::deselectAll);
      Forms.say(marks, material().map(this::marks).orElse("⚠ Choose one."));
      List<String> differences =
          pending().stream()
              .flatMap(change -> change.differences().stream())
              .map(difference -> difference.sentence(Units.current()).replace("->", "→"))
              .toList();
      Forms.say(
          offer,
          differences.isEmpty()
              ? ""
              : "The library differs: " + String.join("; ", differences) + ".");
      Forms.show(update, !differences.isEmpty());
      if (sources != null) {
        sources.show(material());
      }
    }

    private String marks(Material material) {
      var lines = new ArrayList<String>();
      if (material instanceof Lining lining && lining.isLegacy()) {
        lines.add("⚠ Legacy grade with asbestos.");
      }
      List<SourcedValue> values = Provenance.of(material);
      long unverified =
          values.stream().filter(value -> value.standing() == Standing.UNVERIFIED).count();
      if (unverified > 0) {
        lines.add("⚠ Unverified: " + unverified + " of " + values.size() + " values.");
      }
      long own = values.stream().filter(value -> !value.credited()).count();
      if (own > 0) {
        lines.add("Set by you: " + own + ".");
      }
      return String.join(" ", lines);
    }

    @Override
    public boolean holds(String inputName) {
      return inputName.equals(id) || inputName.startsWith(id + ".");
    }

    @Override
    public void reveal(String inputName) {
      setOpen(true);
      if (form != null && form.holds(inputName)) {
        form.reveal(inputName);
      } else {
        choice.setFocus();
      }
    }
  }
}
