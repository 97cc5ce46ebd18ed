package org.rosin.instrument.piano;

import java.util.List;
import java.util.Locale;
import org.rosin.core.result.Series;
import org.rosin.core.units.Measure;
import org.rosin.model.piano.Key;
import org.rosin.model.piano.Piano;
import org.rosin.signal.inharmonicity.StiffString;

/** What is known of every key, in SI; NaN where it is not. */
enum KeyColumn {
  KEY("MIDI number", Measure.COUNT),
  FUNDAMENTAL("f0", Measure.FREQUENCY),
  CENTS("Tuning", Measure.CENTS),
  INHARMONICITY("B", Measure.NUMBER),
  UNCERTAINTY("± B, 95 %", Measure.NUMBER),
  ONSET_START("Onset start", Measure.TIME),
  ONSET_DURATION("Onset", Measure.TIME),
  DECAY("Decay", Measure.DECAY_RATE),
  LENGTH("Length", Measure.LENGTH),
  DIAMETER("Diameter", Measure.LENGTH),
  TENSION("Tension", Measure.FORCE),
  MODULUS("Modulus", Measure.MODULUS),
  PREDICTED_INHARMONICITY("Predicted B", Measure.NUMBER);

  private final String label;
  private final Measure measure;

  KeyColumn(String label, Measure measure) {
    this.label = label;
    this.measure = measure;
  }

  String label() {
    return label;
  }

  /** The value for a key, which must belong to a piano. */
  double of(Key key) {
    var piano = (Piano) key.eContainer();
    return switch (this) {
      case KEY -> Pianos.note(key).number();
      case FUNDAMENTAL -> given(key.isSetFundamental(), key.getFundamental());
      case CENTS ->
          Pianos.note(key)
              .cents(
                  Pianos.atStandardPitch(
                      piano,
                      new StiffString(FUNDAMENTAL.of(key), key.getInharmonicity()).partial(1)));
      case INHARMONICITY -> given(key.isSetInharmonicity(), key.getInharmonicity());
      case UNCERTAINTY -> given(key.isSetUncertainty(), key.getUncertainty());
      case ONSET_START -> given(key.isSetOnsetStart(), key.getOnsetStart());
      case ONSET_DURATION -> given(key.isSetOnsetDuration(), key.getOnsetDuration());
      case DECAY -> given(key.isSetDecay(), key.getDecay());
      case LENGTH -> given(key.isSetLength(), key.getLength());
      case DIAMETER -> given(key.isSetDiameter(), key.getDiameter());
      case TENSION -> key.isSetTension() ? key.getTension() : plainTension(key, piano);
      case MODULUS -> given(key.isSetDiameter(), key.getModulus());
      case PREDICTED_INHARMONICITY ->
          StiffString.inharmonicityOf(
              LENGTH.of(key), DIAMETER.of(key), TENSION.of(key), key.getModulus());
    };
  }

  private static double given(boolean set, double value) {
    return set ? value : Double.NaN;
  }

  /** By Mersenne's law; a key that is not measured is taken to be in equal temperament. */
  private static double plainTension(Key key, Piano piano) {
    double pitch =
        key.isSetFundamental()
            ? key.getFundamental()
            : Pianos.note(key).frequency() / Pianos.atStandardPitch(piano, 1);
    return Math.PI * piano.getDensity() * Math.pow(pitch * LENGTH.of(key) * DIAMETER.of(key), 2);
  }

  Series series(List<Key> keys) {
    return new Series(
        name().toLowerCase(Locale.ROOT).replace('_', '-'),
        label,
        measure,
        keys.stream().mapToDouble(this::of).toArray());
  }

  /** For a table: an amount, or a dash. */
  Object cell(Key key) {
    double value = this == CENTS ? Math.rint(10 * of(key)) / 10 : of(key);
    return Double.isNaN(value) ? "–" : measure.of(value);
  }
}
