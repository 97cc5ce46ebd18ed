package org.rosin.graphics;

import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.GraphicsDevice;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.rosin.core.chart.HeatMap;

/**
 * Draws a heat map as one image. A pixel that covers several cells shows the greatest, so that a
 * hot spot or a spectral line is never lost.
 */
final class HeatImage {
  /**
   * Five colours of the viridis map. Their lightness rises, so the order is kept in greyscale
   * print.
   */
  private static final int[] ANCHORS = {0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};

  private static final int[] COLOURS = IntStream.range(0, 256).map(HeatImage::colour).toArray();
  private static final int HATCH_SPACING = 7;
  private static final double PRINT_RESOLUTION = 2;

  private HeatImage() {}

  static void draw(Graphics2D graphics, PanelPlot panelPlot, HeatMap map, Scale colours) {
    double resolution = resolution(graphics);
    Rectangle2D area = panelPlot.area();
    int width = (int) Math.ceil(area.getWidth() * resolution);
    int height = (int) Math.ceil(area.getHeight() * resolution);
    int[][] columns = cells(HeatMapGrid.edges(map.xs(), map.x()), panelPlot.x(), width);
    int[][] rows = cells(HeatMapGrid.edges(map.ys(), map.y()), panelPlot.y(), height);
    var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    int paper = panelPlot.theme().paper().getRGB();
    int[] line = new int[width];
    for (int y = 0; y < height; y++) {
      if (y == 0 || !Arrays.equals(rows[y], rows[y - 1])) {
        for (int x = 0; x < width; x++) {
          double share = share(colours, greatest(map.values(), rows[y], columns[x]));
          line[x] = Double.isNaN(share) ? paper : COLOURS[(int) (share * (COLOURS.length - 1))];
        }
      }
      int offset = (height - 1 - y) * width;
      System.arraycopy(line, 0, pixels, offset, width);
      if (map.hatched().length > 0 && rows[y][0] >= 0) {
        hatch(pixels, offset, map.hatched()[rows[y][0]], columns, height - y, resolution);
      }
    }
    place(graphics, image, area);
  }

  static void drawBar(Graphics2D graphics, PanelPlot bar) {
    var image = new BufferedImage(1, COLOURS.length, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < COLOURS.length; i++) {
      image.setRGB(0, COLOURS.length - 1 - i, COLOURS[i]);
    }
    place(graphics, image, bar.area());
    bar.drawAround(graphics, true);
  }

  /** A white line beside a black one shows on every colour. */
  private static void hatch(
      int[] pixels, int offset, boolean[] hatched, int[][] columns, int down, double resolution) {
    int thickness = (int) Math.round(resolution);
    for (int x = 0; x < columns.length; x++) {
      int phase = (x + down) / thickness % HATCH_SPACING;
      if (phase < 2 && columns[x][0] >= 0 && hatched[columns[x][0]]) {
        pixels[offset + x] = phase == 0 ? 0xFFFFFF : 0x202020;
      }
    }
  }

  private static double share(Scale colours, double value) {
    double coordinate = colours.coordinate(value);
    if (Double.isNaN(coordinate)) {
      return Double.isNaN(value) ? Double.NaN : 0;
    }
    double share = (coordinate - colours.low()) / (colours.high() - colours.low());
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }

  private static double greatest(double[][] values, int[] rows, int[] columns) {
    double greatest = Double.NaN;
    if (rows[0] < 0 || columns[0] < 0) {
      return greatest;
    }
    for (int row = rows[0]; row <= rows[1]; row++) {
      for (int column = columns[0]; column <= columns[1]; column++) {
        double value = values[row][column];
        greatest = value > greatest || Double.isNaN(greatest) ? value : greatest;
      }
    }
    return greatest;
  }

  /** The first and last cell of each pixel, from the scale's lower end; -1 outside the data. */
  private static int[][] cells(double[] edges, Scale scale, int pixels) {
    int[] middles = new int[pixels];
    double step = (scale.end() - scale.start()) / pixels;
    Arrays.setAll(
        middles, i -> HeatMapGrid.at(edges, scale.value(scale.start() + (i + 0.5) * step)));
    int[][] cells = new int[pixels][];
    for (int i = 0; i < pixels; i++) {
      boolean leading = i == 0 || middles[i - 1] < 0;
      boolean trailing = i == pixels - 1 || middles[i + 1] < 0;
      int first = leading ? within(edges, scale.value(scale.start() + i * step)) : middles[i];
      int last =
          trailing
              ? within(edges, scale.value(scale.start() + (i + 1) * step))
              : middles[i + 1] - 1;
      cells[i] =
          middles[i] < 0 ? new int[] {-1, -1} : new int[] {first, Math.max(middles[i], last)};
    }
    return cells;
  }

  private static int within(double[] edges, double value) {
    return HeatMapGrid.at(edges, Math.max(edges[0], Math.min(edges[edges.length - 1], value)));
  }

  private static double resolution(Graphics2D graphics) {
    GraphicsConfiguration device = graphics.getDeviceConfiguration();
    boolean raster =
        device != null && device.getDevice().getType() == GraphicsDevice.TYPE_IMAGE_BUFFER;
    return raster ? Math.max(1, graphics.getTransform().getScaleX()) : PRINT_RESOLUTION;
  }

  private static void place(Graphics2D graphics, BufferedImage image, Rectangle2D area) {
    graphics.drawImage(
        image,
        (int) area.getX(),
        (int) area.getY(),
        (int) area.getWidth(),
        (int) area.getHeight(),
        null);
  }

  private static int colour(int index) {
    double along = index / 255.0 * (ANCHORS.length - 1);
    int below = Math.min(ANCHORS.length - 2, (int) along);
    int colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = ANCHORS[below] >> shift & 0xFF;
      colour |= Theme.mix(from, ANCHORS[below + 1] >> shift & 0xFF, along - below) << shift;
    }
    return colour;
  }
}
