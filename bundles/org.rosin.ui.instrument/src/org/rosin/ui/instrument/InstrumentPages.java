package org.rosin.ui.instrument;

import java.util.List;
import org.rosin.model.instrument.Instrument;
import org.rosin.ui.editor.EditorPage;

/** Provides the editor pages for one kind of instrument. */
public interface InstrumentPages {
  boolean accepts(Instrument instrument);

  /** The pages that come before the report. */
  List<EditorPage> pages(InstrumentEditor editor);
}
