package org.rosin.ui.instrument;

import java.util.List;
import org.rosin.model.instrument.Instrument;
import org.rosin.ui.editor.EditorPage;

/** What the editor needs to know of one kind of instrument. */
public interface InstrumentKind {
  boolean accepts(Instrument instrument);

  /** The pages that come before the report. */
  List<EditorPage> pages(InstrumentEditor editor);
}
