package org.rosin.ui.instrument;

import java.util.ArrayList;
import java.util.List;
import org.rosin.model.instrument.Instrument;
import org.rosin.ui.editor.DocumentEditor;
import org.rosin.ui.editor.EditorPage;
import org.rosin.ui.instrument.guitar.GuitarPages;
import org.rosin.ui.instrument.piano.PianoPages;
import org.rosin.ui.report.ReportPage;

/** The editor of an instrument, whose pages depend on its kind. */
public final class InstrumentEditor extends DocumentEditor<Instrument> {
  private static final List<InstrumentPages> KINDS = List.of(new GuitarPages(), new PianoPages());

  public InstrumentEditor() {
    super(Instrument.class);
  }

  private static InstrumentPages kind(Instrument instrument) {
    return KINDS.stream().filter(kind -> kind.accepts(instrument)).findFirst().orElseThrow();
  }

  @Override
  protected List<EditorPage> createEditorPages() {
    var pages = new ArrayList<>(kind(document()).pages(this));
    pages.add(new ReportPage(this));
    return pages;
  }
}
