package org.rosin.ui.chart;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.rosin.graphics.Figure;
import org.rosin.graphics.Look;
import org.rosin.graphics.Pictures;
import org.rosin.graphics.Theme;

/** Figures as SWT images. */
public final class Images {
  private Images() {}

  /** A small picture, drawn at once for each zoom that is asked for. The caller disposes of it. */
  public static Image of(Device device, Figure figure, int width, int height, Look look) {
    return new Image(device, (ImageDataProvider) zoom -> data(figure, width, height, zoom, look));
  }

  /** The theme that suits a control's background. */
  public static Theme theme(Control control) {
    RGB background = control.getBackground().getRGB();
    return new Theme(new java.awt.Color(background.red, background.green, background.blue));
  }

  /** Needs no UI thread. The zoom is in per cent. */
  static ImageData data(Figure figure, int width, int height, int zoom, Look look) {
    BufferedImage image = Pictures.image(figure, width, height, zoom / 100.0, look);
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    var data =
        new ImageData(
            image.getWidth(), image.getHeight(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    data.setPixels(0, 0, pixels.length, pixels, 0);
    return data;
  }

  static org.eclipse.swt.graphics.Color colour(java.awt.Color colour) {
    return new org.eclipse.swt.graphics.Color(colour.getRed(), colour.getGreen(), colour.getBlue());
  }
}
