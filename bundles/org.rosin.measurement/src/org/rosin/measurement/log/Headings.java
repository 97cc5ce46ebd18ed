package org.rosin.measurement.log;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.rosin.core.units.Measure;
import org.rosin.table.Column;

/** Judges from its heading and unit how likely a column is to hold a channel. */
final class Headings {
  /** Set values and derived columns. */
  private static final Pattern NOT_MEASURED =
      words("set|setpoint|target|demand\\w*|command\\w*|cmd|soll\\w*|limit|simulated|predicted");

  private static final String SPEEDS =
      "\\w*speed|rpm|omega|velocity|vel|\\w*drehzahl|\\w*geschwindigkeit|vitesse|velocidad|hız|devir";
  private static final String DRIVEN = "driven|output|out|slow|load|abtrieb\\w*";
  private static final Pattern REMOTE = words("engine|" + DRIVEN);
  private static final String AIR =
      "amb|ambient|ambiente|air|room|inlet|env|environment|umgebung\\w*|luft\\w*|ortam";
  private static final String ROTOR =
      "dis[ck]\\w*|rotor\\w*|drum\\w*|bulk|plate|metal|\\w*scheibe\\w*|trommel\\w*|disque|tambour";

  /**
   * The words of one channel.
   *
   * @param required whether a fitting unit is too little without one of the names
   * @param preferred sets a column before others of the same kind
   */
  private record Words(Pattern names, boolean required, Pattern preferred, Pattern excluded) {
    Words(String names, boolean required, String preferred, String excluded) {
      this(words(names), required, words(preferred), words(excluded));
    }
  }

  private Headings() {}

  private static Words wordsOf(Channel channel) {
    return switch (channel) {
      case TIME ->
          new Words(
              "time\\w*|elapsed|clock|seconds|\\w*zeit|temps|tiempo|zaman",
              false,
              "elapsed|test|^time$|^t$",
              "duration|period|step|dt");
      case AMBIENT -> new Words(AIR + "|tamb|oil", true, "amb|ambient", ROTOR + "|outlet");
      case SURFACE_TEMPERATURE ->
          new Words("surface|surf|track|rubbing|pyro\\w*|ir|oberfl\\w*", true, ROTOR, "pad|lining");
      case LINING_TEMPERATURE ->
          new Words("pads?|lining|shoe|\\w*belag\\w*|plaquette|balata", true, "", "");
      case TEMPERATURE ->
          new Words(
              "temp|\\w*temperat\\w*|tc|thermocouple|sıcaklık",
              false,
              ROTOR,
              AIR
                  + "|fluid|oil|caliper|hub|bearing|coolant|water|tyre|tire|rise|delta|surface|pads?|lining");
      case TORQUE ->
          new Words(
              "\\w*torque|trq|tq|\\w*moment|couple|par|tork",
              false,
              "brak\\w*|brems\\w*|friction|clutch",
              "energy|work|motor|engine");
      case FORCE ->
          new Words(
              "\\w*force|\\w*kraft|clamp\\w*|fuerza|kuvvet",
              false,
              "clamp\\w*|normal|actuat\\w*|appl\\w*|axial|spann\\w*",
              "pedal\\w*|friction|tangential|drag|tyre|tire|reib\\w*|reaction");
      case PRESSURE ->
          new Words(
              "\\w*pressure|press|\\w*druck|pression|presi[oó]n|basınç",
              false,
              "line|brake|hydraulic|brems\\w*|leitung\\w*",
              "contact|lining|pad|specific|amb|ambient|baro\\w*|atm\\w*|tyre|tire|supply");
      case ANGLE ->
          new Words(
              "angle|\\w*winkel|theta|position|encoder",
              true,
              ROTOR + "|shaft",
              "steer\\w*|pedal|slope|grade|pitch|yaw|roll|throttle");
      case SPEED ->
          new Words(
              SPEEDS,
              false,
              "slip|" + ROTOR + "|shaft|wheel|brake|input|drive|driving",
              "air|wind|fan|cooling|sliding|rubbing|driven");
      case DRIVEN_SPEED -> new Words(DRIVEN, true, "", "");
    };
  }

  private static Pattern words(String alternatives) {
    return Pattern.compile(
        alternatives.isEmpty() ? "(?!)" : "\\b(?:" + alternatives + ")\\b",
        Pattern.UNICODE_CHARACTER_CLASS);
  }

  /** The heading in lower case, with its words set apart: BrakeTemp_2 is "brake temp 2". */
  private static String spaced(Column column) {
    return column
        .label()
        .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|[^\\p{L}\\d]+", " ")
        .toLowerCase(Locale.ROOT)
        .strip();
  }

  /** Higher for a better match, and 0 for none. */
  static int score(Channel channel, Column column, String unit) {
    Words words = wordsOf(channel);
    String heading = spaced(column);
    boolean named = words.names.matcher(heading).find();
    Optional<Measure> measure = channel.measureOf(unit);
    if (!column.isNumeric()
        || NOT_MEASURED.matcher(heading).find()
        || words.excluded.matcher(heading).find()) {
      return 0;
    }
    if (measure.isEmpty()) {
      // Without a unit, accept only a main channel. The reader then asks the user for the unit.
      return named && !words.required && column.measureOf(unit).isEmpty() ? 1 : 0;
    }
    if (!named && (words.required || unit.matches(".*(J|Wh|Btu|kg|g)"))) {
      return 0;
    }
    // In a vehicle's log the road speed is the brake's, and in a clutch's the engine's is the
    // driving one.
    if (channel == Channel.SPEED && REMOTE.matcher(heading).find()) {
      return heading.contains("engine") ? 2 : 1;
    }
    return rank(channel, heading, named, measure.get());
  }

  private static int rank(Channel channel, String heading, boolean named, Measure measure) {
    Words words = wordsOf(channel);
    return 2
        + (named ? 1 : 0)
        + (words.preferred.matcher(heading).find() ? 2 : 0)
        + (measure == channel.measure() ? 4 : 0);
  }

  static boolean saysSlip(Column column) {
    return words("slip|relative").matcher(spaced(column)).find();
  }

  static boolean saysSliding(Column column) {
    return words("sliding|rubbing").matcher(spaced(column)).find();
  }
}
