package org.rosin.model.io;

import org.w3c.dom.Element;

/** One step from a file format to the next. A kind of document offers its own. */
@FunctionalInterface
public interface Migration {
  /** Changes the XML of a document of any kind in place, leaving its format number alone. */
  void apply(Element root);
}
