package org.rosin.ui.instrument.guitar;

import java.util.List;
import org.rosin.model.instrument.Guitar;
import org.rosin.model.instrument.Instrument;
import org.rosin.ui.editor.EditorPage;
import org.rosin.ui.instrument.InstrumentEditor;
import org.rosin.ui.instrument.InstrumentPages;

/** The editor pages of a guitar. */
public final class GuitarPages implements InstrumentPages {
  @Override
  public boolean accepts(Instrument instrument) {
    return instrument instanceof Guitar;
  }

  @Override
  public List<EditorPage> pages(InstrumentEditor editor) {
    return List.of(new StringPage(editor), new GuitarPage(editor));
  }
}
