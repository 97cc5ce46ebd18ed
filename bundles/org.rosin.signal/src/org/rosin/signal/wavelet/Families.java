package org.rosin.signal.wavelet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rosin.core.InputException;
import org.rosin.core.units.Amount;
import org.rosin.core.units.Measure;
import org.rosin.core.units.Numbers;
import org.rosin.core.units.UnitSystem;

/** Finds a wavelet by its name. */
final class Families {
  private static final String VALID =
      "haar, db1 to db20, sym2 to sym20, coif1 to coif5, spline1 to spline3, bior1.1 to bior3.9, battle-lemarie, battle-lemarie1 to battle-lemarie5, sinc, sinc1 to sinc99, chroma4, chroma6, and pollen:ALPHA:BETA with angles in rad";
  private static final Map<String, String> ALIASES =
      Map.of(
          "haar", "db1", "spline", "spline2", "battle-lemarie", "battle-lemarie3", "sinc", "sinc5");
  private static final Pattern NUMBERED = Pattern.compile("([a-z-]*[a-z])-?([1-9]\\d?)");
  private static final Pattern BIORTHOGONAL =
      Pattern.compile("bior(1\\.[135]|2\\.[2468]|3\\.[13579])");
  private static final Pattern POLLEN = Pattern.compile("pollen[:(]([^:;]+)[:;,]([^:;)]+)\\)?");
  private static final double SEMITONE = Math.pow(2, 1.0 / 12);
  private static final Map<String, Wavelet> KNOWN = new ConcurrentHashMap<>();

  private Families() {}

  static Wavelet named(String typed) {
    String name = typed.replaceAll("[\\h\\s]", "").toLowerCase(Locale.ROOT).replace('é', 'e');
    Matcher angles = POLLEN.matcher(name);
    if (angles.matches()) {
      return Wavelet.pollen(angle(angles.group(1)), angle(angles.group(2)));
    }
    Wavelet found = KNOWN.computeIfAbsent(name, Families::create);
    if (found == null) {
      throw new InputException("wavelet", "\"{}\" is not a wavelet. Valid: {}.", typed, VALID);
    }
    return found;
  }

  private static double angle(String text) {
    try {
      return text.matches(".*\\d")
          ? Numbers.parse(text)
          : Amount.parse(text, Measure.ANGLE, UnitSystem.SI).value();
    } catch (InputException e) {
      throw e.about("wavelet");
    }
  }

  private static @Nullable Wavelet create(String name) {
    if (BIORTHOGONAL.matcher(name).matches()) {
      return spline(name, name.charAt(4) - '0', name.charAt(6) - '0');
    }
    Matcher parts = NUMBERED.matcher(ALIASES.getOrDefault(name, name));
    if (!parts.matches()) {
      return null;
    }
    int order = Integer.parseInt(parts.group(2));
    return switch (parts.group(1)) {
      case "db", "daubechies" -> order > 20 ? null : orthogonal(name, Daubechies.filter(order));
      case "coif", "coiflet" -> tabulated("coif" + order);
      case "sym", "symlet" -> tabulated("sym" + order);
      // A smoother spline needs a longer dual: the pairs are 2.2, 3.5 and 4.8.
      case "spline" -> order > 3 ? null : spline(name, order + 1, 3 * order - 1);
      case "battle-lemarie" -> order > 5 ? null : orthogonal(name, Filters.battleLemarie(order));
      case "sinc" -> Wavelet.mirrored(name, Wavelet.Kind.INEXACT, Filters.sinc(order));
      case "chroma" -> chroma(name, order);
      default -> null;
    };
  }

  /** Dovicchi's angles are the frequency ratios of a semitone and a tone. */
  private static @Nullable Wavelet chroma(String name, int taps) {
    return switch (taps) {
      case 4 -> orthogonal(name, Arrays.copyOfRange(Filters.pollen(SEMITONE, 0), 1, 5));
      case 6 -> orthogonal(name, Filters.pollen(SEMITONE, SEMITONE * SEMITONE - SEMITONE));
      default -> null;
    };
  }

  private static Wavelet orthogonal(String name, double[] synthesisLow) {
    return Wavelet.mirrored(name, Wavelet.Kind.ORTHOGONAL, synthesisLow);
  }

  /**
   * A biorthogonal pair: the B-spline is the synthesis filter and its dual the analysis filter.
   * Both are padded with zeros to one even length.
   */
  private static Wavelet spline(String name, int order, int dualOrder) {
    double[] spline = Filters.binomial(order);
    double[] dual = Filters.splineDual(order, dualOrder);
    int taps = dual.length + dual.length % 2;
    double[] analysis = new double[taps];
    double[] synthesis = new double[taps];
    System.arraycopy(dual, 0, analysis, taps - dual.length, dual.length);
    System.arraycopy(spline, 0, synthesis, (dual.length - spline.length) / 2, spline.length);
    return Wavelet.of(name, Wavelet.Kind.BIORTHOGONAL, analysis, synthesis);
  }

  private static @Nullable Wavelet tabulated(String name) {
    try (InputStream in =
        Objects.requireNonNull(Families.class.getResourceAsStream("tabulated.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.startsWith(name + " "))
          .map(line -> Arrays.stream(line.split(" ")).skip(1).mapToDouble(Double::parseDouble))
          .map(values -> orthogonal(name, values.toArray()))
          .findFirst()
          .orElse(null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
