package org.rosin.graphics;

import java.awt.Color;

/** The colours that read well on a background. */
public record Theme(Color paper) {
  public static final Theme LIGHT = new Theme(Color.WHITE);
  public static final Theme DARK = new Theme(new Color(0x2B2D30));

  private static final int[] ON_LIGHT = {
    0x1565B0, 0xD4600A, 0x0B8A62, 0x9A4BA8, 0x8A6D00, 0x1798B8, 0xB8386B, 0x5A6470
  };
  private static final int[] ON_DARK = {
    0x6CB4F5, 0xFFA352, 0x4FD1A5, 0xD59AE3, 0xE3CB55, 0x6FDCEF, 0xF58BB3, 0xB4BDC8
  };

  public boolean dark() {
    return 0.299 * paper.getRed() + 0.587 * paper.getGreen() + 0.114 * paper.getBlue() < 128;
  }

  /** The colour of text and outlines. */
  public Color ink() {
    return new Color(dark() ? 0xE6E8EB : 0x1F2429);
  }

  /** The colour of axes, dimension lines and notes. */
  public Color muted() {
    return tint(ink(), 0.68);
  }

  /** The colour of limits and forces. */
  public Color alert() {
    return new Color(dark() ? 0xFF8078 : 0xC0281E);
  }

  /** The colour of the highlighted input and the selection. */
  public Color accent() {
    return series(0);
  }

  /** The background colour, nearly opaque, which keeps a label legible over lines. */
  public Color veil() {
    return new Color(paper.getRed(), paper.getGreen(), paper.getBlue(), 205);
  }

  public Color series(int index) {
    return new Color((dark() ? ON_DARK : ON_LIGHT)[index % ON_LIGHT.length]);
  }

  /** An opaque mix of the paper with a share of a colour. */
  public Color tint(Color colour, double share) {
    return new Color(
        mix(paper.getRed(), colour.getRed(), share),
        mix(paper.getGreen(), colour.getGreen(), share),
        mix(paper.getBlue(), colour.getBlue(), share));
  }

  static int mix(int from, int to, double share) {
    return (int) Math.round(from + (to - from) * share);
  }
}
