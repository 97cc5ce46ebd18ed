package org.rosin.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.rosin.core.InputException;
import org.rosin.core.io.FileErrors;

/** Reads the picture of the title block. */
final class Logo {
  private static final int LARGEST = 4 << 20;
  private static final int MOST_PIXELS = 4000;

  private Logo() {}

  /**
   * The picture as a data address.
   *
   * @throws InputException unless it is a readable PNG or JPEG within the limits
   */
  static String address(Path file) {
    byte[] bytes = FileErrors.read(file, LARGEST);
    try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      ImageReader reader = readers.hasNext() ? readers.next() : null;
      String format = reader == null ? "" : reader.getFormatName().toLowerCase(Locale.ROOT);
      if (reader == null || !Set.of("png", "jpeg").contains(format)) {
        throw new InputException(file.toString(), "the logo must be a PNG or JPEG picture.");
      }
      reader.setInput(in);
      if (Math.max(reader.getWidth(0), reader.getHeight(0)) > MOST_PIXELS) {
        throw new InputException(
            file.toString(), "the logo may be at most {} pixels wide and high.", MOST_PIXELS);
      }
      BufferedImage picture = reader.read(0);
      if (picture.getType() == BufferedImage.TYPE_BYTE_BINARY) {
        return address("png", png(inFullColour(picture)));
      }
      int orientation = format.equals("jpeg") ? Exif.orientation(bytes) : Exif.UPRIGHT;
      return orientation == Exif.UPRIGHT
          ? address(format, bytes)
          : address("png", png(Exif.upright(picture, orientation)));
    } catch (IOException e) {
      throw FileErrors.of(file, "the logo is damaged", e);
    }
  }

  /** PDFBox takes a picture of two colours for black and white. */
  private static BufferedImage inFullColour(BufferedImage picture) {
    int width = picture.getWidth();
    var copy = new BufferedImage(width, picture.getHeight(), BufferedImage.TYPE_INT_ARGB);
    for (int y = 0; y < picture.getHeight(); y++) {
      copy.setRGB(0, y, width, 1, picture.getRGB(0, y, width, 1, null, 0, width), 0, width);
    }
    return copy;
  }

  private static String address(String format, byte[] bytes) {
    return "data:image/" + format + ";base64," + Base64.getEncoder().encodeToString(bytes);
  }

  private static byte[] png(BufferedImage picture) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(picture, "png", out);
    }
    return bytes.toByteArray();
  }
}
