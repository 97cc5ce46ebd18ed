package org.rosin.report.render;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import java.util.EnumMap;
import java.util.Map;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.rosin.graphics.Scripts;

/** The fonts of one PDF. It also sets the lettering of figures in them, as text. */
final class PdfFonts extends PdfBoxGraphics2DFontTextDrawer {
  private static boolean installed;

  private final PDDocument pdf;
  private final Map<ReportFont, PDType0Font> loaded = new EnumMap<>(ReportFont.class);

  PdfFonts(PDDocument pdf) {
    this.pdf = pdf;
  }

  /**
   * Keeps PDFBox from the system's fonts. The layout library names the standard PDF fonts, for
   * which PDFBox would index every font on the machine and warn of those that are missing.
   */
  static synchronized void install() {
    if (installed) {
      return;
    }
    installed = true;
    TrueTypeFont font;
    try {
      font = ReportFont.TEXT.parse();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    FontMappers.set(
        new FontMapper() {
          @Override
          public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor unused) {
            return new FontMapping<>(font, false);
          }

          @Override
          public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor unused) {
            return new FontMapping<>(font, false);
          }

          @Override
          public CIDFontMapping getCIDFont(
              String name, PDFontDescriptor unused, PDCIDSystemInfo system) {
            return new CIDFontMapping(null, font, false);
          }
        });
  }

  PDType0Font get(ReportFont face) throws IOException {
    PDType0Font font = loaded.get(face);
    if (font == null) {
      font = PDType0Font.load(pdf, face.parse(), true);
      loaded.put(face, font);
    }
    return font;
  }

  @Override
  protected PDFont mapFont(Font font, IFontTextDrawerEnv env) throws IOException {
    return get(font.isBold() ? ReportFont.FIGURE_BOLD : ReportFont.FIGURE);
  }

  /** A text that needs shaping or another font is left to be drawn as outlines. */
  @Override
  public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv env)
      throws IOException, FontFormatException {
    var characters = new StringBuilder();
    for (char c = text.first(); c != CharacterIterator.DONE; c = text.next()) {
      characters.append(c);
    }
    text.first();
    try {
      mapFont(env.getFont(), env).encode(characters.toString());
    } catch (IllegalArgumentException lacksGlyph) {
      return false;
    }
    return !Scripts.needsShaping(characters.toString()) && super.canDrawText(text, env);
  }
}
