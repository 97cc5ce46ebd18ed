package org.rosin.table;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.rosin.core.InputException;

/**
 * The user's options for reading a table. An empty option is detected from the file.
 *
 * @param sheet the name of a worksheet, or its number from 1
 * @param encoding the name of a character set, such as {@code windows-1254}
 * @param decimal "." or ","
 * @param delimiter one character; a space stands for any run of spaces
 */
public record ReadOptions(String sheet, String encoding, String decimal, String delimiter) {
  public static final ReadOptions DETECT = new ReadOptions("", "", "", "");

  private static final Map<String, String> SIGNS =
      Map.of("point", ".", "comma", ",", "semicolon", ";", "tab", "\t", "\\t", "\t", "space", " ");

  /** The options as a user types them. A character may be given by its name, such as "comma". */
  public static ReadOptions typed(String sheet, String encoding, String decimal, String delimiter) {
    return new ReadOptions(sheet, encoding, sign(decimal), sign(delimiter));
  }

  private static String sign(String typed) {
    return SIGNS.getOrDefault(typed.toLowerCase(Locale.ROOT), typed);
  }

  public ReadOptions {
    if (!Set.of("", ".", ",").contains(decimal)) {
      throw new InputException("decimal", "give a point or a comma.");
    }
    if (!delimiter.matches("[^\"\\r\\n]?")) {
      throw new InputException("delimiter", "give one character, such as ; or a tab.");
    }
  }
}
