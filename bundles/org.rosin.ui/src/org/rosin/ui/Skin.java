package org.rosin.ui;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.forms.FormColors;
import org.rosin.core.result.Verdict;

/** Colours, fonts and icons for the light and the dark theme. None is to be disposed. */
public final class Skin {
  private Skin() {}

  public static boolean dark() {
    return background().getRGB().getHSB()[2] < 0.5;
  }

  public static Color background() {
    return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
  }

  public static Color text() {
    return pick(0x1f2429, 0xe8eaed);
  }

  /** For results that are out of date. */
  public static Color stale() {
    return pick(0xa3aab2, 0x73797f);
  }

  /** For units and hints. */
  public static Color muted() {
    return pick(0x69727c, 0x9aa2ab);
  }

  public static Color accent() {
    return pick(0x1c5d99, 0x7db7ee);
  }

  /** For rules and the track of a bar. */
  public static Color line() {
    return pick(0xdfe3e8, 0x484c51);
  }

  /** A ground that stands off slightly from the background. */
  public static Color panel() {
    return pick(0xf4f6f8, 0x36393c);
  }

  public static Color good() {
    return pick(0x1e7a45, 0x6fcf97);
  }

  public static Color warning() {
    return pick(0x9a6200, 0xf0b95a);
  }

  public static Color bad() {
    return pick(0xb9281e, 0xff8f85);
  }

  public static Color of(Verdict.Kind verdict) {
    return switch (verdict) {
      case PASS -> good();
      case INCOMPLETE -> warning();
      case FAIL -> bad();
    };
  }

  /** The background with a tinge of a colour. */
  public static Color tint(Color colour) {
    return new Color(FormColors.blend(colour.getRGB(), background().getRGB(), 12));
  }

  public static Font bold() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
  }

  public static Font title() {
    String key = "org.rosin.ui.title";
    var fonts = JFaceResources.getFontRegistry();
    if (!fonts.hasValueFor(key)) {
      fonts.put(key, FontDescriptor.createFrom(bold()).increaseHeight(3).getFontData());
    }
    return fonts.get(key);
  }

  /** The picture {@code icons/NAME.svg} of this bundle. */
  public static ImageDescriptor iconDescriptor(String name) {
    return ImageDescriptor.createFromURL(Skin.class.getResource("/icons/" + name + ".svg"));
  }

  public static Image icon(String name) {
    return JFaceResources.getResources().get(iconDescriptor(name));
  }

  private static Color pick(int light, int dark) {
    int rgb = dark() ? dark : light;
    return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
  }
}
