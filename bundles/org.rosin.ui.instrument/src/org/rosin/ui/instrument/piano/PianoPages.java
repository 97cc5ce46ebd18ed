package org.rosin.ui.instrument.piano;

import java.util.List;
import org.rosin.model.instrument.Instrument;
import org.rosin.model.piano.Piano;
import org.rosin.ui.editor.EditorPage;
import org.rosin.ui.instrument.InstrumentEditor;
import org.rosin.ui.instrument.InstrumentPages;

/** The editor pages of a piano. */
public final class PianoPages implements InstrumentPages {
  @Override
  public boolean accepts(Instrument instrument) {
    return instrument instanceof Piano;
  }

  @Override
  public List<EditorPage> pages(InstrumentEditor editor) {
    return List.of(new KeyboardPage(editor), new KeysPage(editor));
  }
}
