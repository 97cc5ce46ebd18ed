package org.rosin.design.drawing;

import org.rosin.design.drawing.sketch.DrawingSheet;

/** Draws one kind of device. */
public interface DeviceDrawing {
  void draw(DrawingSheet sheet);
}
