package org.rosin.design.drawing;

import org.rosin.design.drawing.sketch.Sheet;

/** Draws one kind of device. */
public interface DeviceDrawing {
  void draw(Sheet sheet);
}
