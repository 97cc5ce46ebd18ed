package org.rosin.report.render;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The fonts of a report. They come with Rosin, so the system need not have them. */
enum ReportFont {
  TEXT("DejaVuSansCondensed", "Report", false, false),
  BOLD("DejaVuSansCondensed-Bold", "Report", true, false),
  ITALIC("DejaVuSansCondensed-Oblique", "Report", false, true),
  FIGURE("DejaVuSans", "DejaVu Sans", false, false),
  FIGURE_BOLD("DejaVuSans-Bold", "DejaVu Sans", true, false);

  private static final Map<ReportFont, byte[]> FILES = new ConcurrentHashMap<>();

  /** What a browser needs; the other tables would still refer to glyphs that were left out. */
  private static final List<String> SUBSET_TABLES =
      List.of(
          "head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx", "fpgm", "gasp", "cmap",
          "name", "OS/2", "post");

  private final String file;
  final String family;
  final int weight;
  final boolean italic;

  ReportFont(String file, String family, boolean bold, boolean italic) {
    this.file = file;
    this.family = family;
    this.weight = bold ? 700 : 400;
    this.italic = italic;
  }

  /** A new instance each time, because a parsed font is not thread-safe. */
  TrueTypeFont parse() throws IOException {
    byte[] bytes =
        FILES.computeIfAbsent(
            this, unused -> Resources.bytes("/net/sf/jasperreports/fonts/dejavu/" + file + ".ttf"));
    TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(bytes));
    // A ligature would make "fi" one character in copied text.
    font.setEnableGsub(false);
    return font;
  }

  /** A style rule that holds the glyphs of these characters. */
  String fontFace(Set<Integer> characters) throws IOException {
    var subset = new ByteArrayOutputStream();
    try (TrueTypeFont font = parse()) {
      // The subsetter writes the fields of version 0 alone, under the original's version number.
      font.getOS2Windows().setVersion(0);
      var subsetter = new TTFSubsetter(font, SUBSET_TABLES);
      // The subsetter writes character maps for the basic plane alone.
      characters.stream().filter(Character::isBmpCodePoint).forEach(subsetter::add);
      subsetter.writeToStream(subset);
    }
    return String.format(
        Locale.ROOT,
        "@font-face{font-family:'%s';font-weight:%d;font-style:%s;src:url(data:font/ttf;base64,%s)}\n",
        family,
        weight,
        italic ? "italic" : "normal",
        Base64.getEncoder().encodeToString(subset.toByteArray()));
  }
}
