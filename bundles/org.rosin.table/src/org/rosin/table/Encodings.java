package org.rosin.table;

import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rosin.core.InputException;

/** Finds the character set of a text file. */
final class Encodings {
  /**
   * The default for text that is not Unicode. Related code pages have the same degree and micro
   * signs.
   */
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /**
   * Each of these encodes the degree sign differently, so a heading with that sign identifies it.
   */
  private static final List<String> EAST_ASIAN =
      List.of("windows-31j", "GBK", "x-windows-949", "Big5");

  private static final Pattern DEGREES = Pattern.compile("(°[CF]|[℃℉])(?!\\p{L})");

  private Encodings() {}

  /**
   * The character set from the byte order mark, or else the one stated, or else the one that the
   * bytes fit.
   */
  static Charset of(Path file, byte[] start, String stated) throws IOException {
    String hex = HexFormat.of().formatHex(start);
    if (hex.startsWith("fffe0000") || hex.startsWith("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (hex.startsWith("fffe") || hex.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    if (hex.startsWith("efbbbf")) {
      return StandardCharsets.UTF_8;
    }
    if (!stated.isEmpty()) {
      return named(stated);
    }
    // In UTF-16 every other byte of digits and delimiters is zero.
    for (int parity = 0; parity < 2; parity++) {
      if (zeros(start, parity) > start.length / 8
          && zeros(start, 1 - parity) <= start.length / 64) {
        return parity == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
      }
    }
    return isUtf8(file) ? StandardCharsets.UTF_8 : codePage(start);
  }

  private static Charset codePage(byte[] start) {
    return EAST_ASIAN.stream()
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .filter(page -> DEGREES.matcher(new String(start, page)).find())
        .findFirst()
        .orElse(WINDOWS);
  }

  /** Whether the file is mostly valid UTF-8. A few invalid bytes are tolerated. */
  private static boolean isUtf8(Path file) throws IOException {
    long valid = 0;
    long invalid = 0;
    char[] buffer = new char[1 << 14];
    try (var in = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          if (buffer[i] == '\uFFFD') {
            invalid++;
          } else if (buffer[i] > 127) {
            valid++;
          }
        }
      }
    }
    return invalid == 0 || valid > invalid;
  }

  private static long zeros(byte[] bytes, int parity) {
    return IntStream.range(0, bytes.length).filter(i -> i % 2 == parity && bytes[i] == 0).count();
  }

  private static Charset named(String name) {
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException unknown) {
      throw new InputException(
          "encoding", "\"{}\" is not known. Give one such as utf-8, windows-1251 or ibm850.", name);
    }
  }
}
