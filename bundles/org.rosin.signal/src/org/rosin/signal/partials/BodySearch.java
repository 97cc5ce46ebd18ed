package org.rosin.signal.partials;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.rosin.signal.Resampler;
import org.rosin.signal.Signal;
import org.rosin.signal.pitch.SilenceTrimming;

/**
 * Finds the low body resonances in a plucked note of known pitch. A comb filter, x(t) - x(t -
 * period), cancels the string but keeps the frequency and decay of each resonance. Damped sinusoids
 * are then fitted to its output one at a time, by a grid search with linear least squares for the
 * amplitudes. This is Rosin's own method.
 */
final class BodySearch {
  /** A guitar's air and top resonances lie near 100 and 200 Hz. */
  private static final double LOWEST = 60;

  private static final double HIGHEST = 300;

  /** With {@link #WIDEST}, the range of bandwidths that is searched, in Hz. */
  private static final double NARROWEST = 1;

  private static final double WIDEST = 30;

  /**
   * The fit runs at this sampling rate, in Hz: low for speed, with {@link #HIGHEST} still in the
   * pass band.
   */
  private static final double RATE = 1000;

  /** The start is skipped, because the finger still drives the string there. */
  private static final double PLUCK_SECONDS = 0.015;

  /** A mode with a bandwidth of 6 Hz falls by nearly 60 dB in this time. */
  private static final double FIT_SECONDS = 0.35;

  private static final int FEWEST_SAMPLES = 60;

  /** More modes are fitted than kept, because some are residues of partials. */
  private static final int MOST_MODES = 6;

  /**
   * A mode closer than this to a partial, in Hz, cannot be told from the residue of that partial.
   */
  private static final double LEAST_SEPARATION = 6;

  /**
   * The least fraction of the remaining energy that a mode must explain. A fit to noise explains
   * about 0.05.
   */
  private static final double LEAST_SHARE = 0.12;

  /** A mode 50 dB below the peak of the note is ignored. */
  private static final double LEAST_AMPLITUDE = 0.003;

  /** A mode with a higher quality factor is an idle string that rings in sympathy, not the body. */
  private static final double HIGHEST_Q = 80;

  /**
   * The least frequency ratio of two resonances. Closer ones are parts of one peak whose decay is
   * not exponential.
   */
  private static final double DISTINCT = 1.25;

  private final double[] residual;

  private BodySearch(double[] residual) {
    this.residual = residual;
  }

  /** The two strongest resonances, or fewer, by rising frequency. */
  static List<Resonance> of(Signal signal, double pitch) {
    int onset = SilenceTrimming.attack(signal);
    double period = signal.rate() / pitch;
    int skip = (int) Math.ceil(RATE * (PLUCK_SECONDS + 1 / pitch));
    int length =
        (int) Math.min(signal.length() - onset, signal.rate() * (skip / RATE + FIT_SECONDS));
    double[] x = signal.slice(onset, onset + length).samples();
    double[] difference = new double[length];
    int whole = (int) period;
    double part = period - whole;
    for (int n = whole + 1; n < length; n++) {
      difference[n] = x[n] - (1 - part) * x[n - whole] - part * x[n - whole - 1];
    }
    double[] slow = Resampler.to(new Signal(difference, signal.rate()), RATE).samples();
    if (slow.length - skip < FEWEST_SAMPLES) {
      return List.of();
    }
    double peak = Arrays.stream(x).map(Math::abs).max().orElse(0);
    return strongestTwo(
        new BodySearch(Arrays.copyOfRange(slow, skip, slow.length))
            .modes().stream()
                .filter(
                    mode ->
                        mode.isApartFrom(pitch) && mode.frequency() < HIGHEST_Q * mode.bandwidth())
                .filter(mode -> mode.frequency() > LOWEST && mode.frequency() < HIGHEST)
                .sorted(Comparator.comparingDouble(Mode::energy).reversed())
                .map(mode -> mode.atPluck(skip / RATE, pitch, signal.time(onset)))
                .filter(
                    found ->
                        found.amplitude() > LEAST_AMPLITUDE * peak && found.amplitude() < 2 * peak)
                .toList());
  }

  private static List<Resonance> strongestTwo(List<Resonance> byEnergy) {
    Stream<Resonance> second =
        byEnergy.stream()
            .filter(
                other ->
                    Math.abs(Math.log(other.frequency() / byEnergy.get(0).frequency()))
                        > Math.log(DISTINCT))
            .limit(1);
    return Stream.concat(byEnergy.stream().limit(1), second)
        .sorted(Comparator.comparingDouble(Resonance::frequency))
        .toList();
  }

  private List<Mode> modes() {
    var modes = new ArrayList<Mode>();
    while (modes.size() < MOST_MODES) {
      Mode best = fit(LOWEST, WIDEST);
      for (double bandwidth = 2; bandwidth < WIDEST; bandwidth *= 3) {
        for (double frequency = LOWEST;
            frequency <= HIGHEST;
            frequency += Math.max(1.5, bandwidth / 3)) {
          best = better(best, fit(frequency, bandwidth));
        }
      }
      best = refined(best);
      if (!(best.energy() > LEAST_SHARE * Arrays.stream(residual).map(x -> x * x).sum())) {
        break;
      }
      best.addTo(residual, -1);
      modes.add(best);
    }
    // Refits each mode, now that the others have been subtracted.
    modes.replaceAll(
        mode -> {
          mode.addTo(residual, 1);
          Mode again = refined(fit(mode.frequency(), mode.bandwidth()));
          again.addTo(residual, -1);
          return again;
        });
    return modes;
  }

  private static Mode better(Mode one, Mode other) {
    return other.energy() > one.energy() ? other : one;
  }

  private Mode refined(Mode start) {
    Mode best = start;
    for (double step = 2; step > 0.005; step *= 0.8) {
      for (int sign = -1; sign <= 1; sign += 2) {
        best = better(best, fit(best.frequency() + sign * step, best.bandwidth()));
        best =
            better(
                best,
                fit(
                    best.frequency(),
                    Math.max(NARROWEST, Math.min(WIDEST, best.bandwidth() + 2 * sign * step))));
      }
    }
    return best;
  }

  /** The amplitudes of the damped cosine and sine, by least squares. */
  private Mode fit(double frequency, double bandwidth) {
    Complex turn = Mode.exponent(frequency, bandwidth).divide(RATE).exp();
    double cosine = 1;
    double sine = 0;
    double cc = 0;
    double cs = 0;
    double ss = 0;
    double xc = 0;
    double xs = 0;
    for (double x : residual) {
      cc += cosine * cosine;
      cs += cosine * sine;
      ss += sine * sine;
      xc += x * cosine;
      xs += x * sine;
      double next = cosine * turn.getReal() - sine * turn.getImaginary();
      sine = cosine * turn.getImaginary() + sine * turn.getReal();
      cosine = next;
    }
    double a = (xc * ss - xs * cs) / (cc * ss - cs * cs);
    double b = (xs * cc - xc * cs) / (cc * ss - cs * cs);
    return new Mode(frequency, bandwidth, new Complex(a, -b), a * xc + b * xs);
  }

  private record Mode(double frequency, double bandwidth, Complex amplitude, double energy) {
    static Complex exponent(double frequency, double bandwidth) {
      return new Complex(-Math.PI * bandwidth, 2 * Math.PI * frequency);
    }

    boolean isApartFrom(double pitch) {
      return Math.abs(Math.IEEEremainder(frequency, pitch)) >= LEAST_SEPARATION;
    }

    void addTo(double[] samples, double sign) {
      for (int n = 0; n < samples.length; n++) {
        samples[n] +=
            sign
                * exponent(frequency, bandwidth)
                    .multiply(n / RATE)
                    .exp()
                    .multiply(amplitude)
                    .getReal();
      }
    }

    /**
     * The resonance at the time of the pluck, with the effects of the comb filter and of the later
     * start of the fit removed.
     */
    Resonance atPluck(double later, double pitch, double start) {
      Complex s = exponent(frequency, bandwidth);
      Complex comb = Complex.ONE.subtract(s.divide(-pitch).exp());
      Complex first = amplitude.divide(comb).divide(s.multiply(later).exp());
      return new Resonance(frequency, bandwidth, first.abs(), first.getArgument(), start);
    }
  }
}
