package org.rosin.instrument.guitar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.rosin.core.units.Numbers;
import org.rosin.model.instrument.Guitar;
import org.rosin.model.instrument.Resonator;
import org.rosin.signal.Signal;
import org.rosin.signal.fourier.Window;
import org.rosin.signal.partials.Resonance;

/**
 * Finds the excitations of the string and the body by inverse filtering a recorded note through the
 * model, after Shabana's thesis.
 */
final class InverseFilter {
  /**
   * The longest excitation of a string, in s. It must be short: a long one would reproduce any
   * recording, whatever the model.
   */
  private static final double EXCITATION_SECONDS = 0.15;

  /** The fade-out, which avoids a click at the end of the excitation. */
  private static final double FADE_SECONDS = 0.05;

  /** The ratios of frequency and of bandwidth within which two resonances are the same mode. */
  private static final double SAME_FREQUENCY = 1.1;

  private static final double SAME_BANDWIDTH = 2;

  private final List<Resonator> resonators;

  /** The indices of the resonators that other strings excite. These must not be changed. */
  private final Set<Integer> shared;

  /** For the string, counted from 0, of a guitar whose resonators it may change. */
  InverseFilter(Guitar guitar, int string) {
    resonators = guitar.getResonators();
    shared =
        IntStream.range(0, guitar.getStrings().size())
            .filter(
                other -> other != string && Guitars.isCalibrated(guitar.getStrings().get(other)))
            .mapToObj(other -> Guitars.excitations(guitar, other))
            .flatMap(other -> IntStream.range(0, resonators.size()).filter(other::drives).boxed())
            .collect(Collectors.toSet());
  }

  /**
   * The string's excitation covers everything that the resonators do not produce, so the attack is
   * played as recorded.
   */
  Excitations of(Signal note, StringLoop loop, List<Resonance> found) {
    double rate = note.rate();
    int length = (int) Math.min(note.length(), EXCITATION_SECONDS * rate);
    Map<Integer, Resonance> placed = placed(found);
    double[] ringing = new double[length];
    var body = new ArrayList<double[]>();
    for (int i = 0; i < resonators.size(); i++) {
      BandPass filter = BandPass.of(resonators.get(i), rate);
      Resonance resonance = placed.get(i);
      body.add(resonance == null ? new double[0] : filter.excitation(resonance, rate));
      filter.ring(body.get(i), ringing, 0);
    }
    double[] string = MathArrays.ebeSubtract(Arrays.copyOf(note.samples(), length), ringing);
    return new Excitations(rate, faded(loop.inverse(string), rate), body);
  }

  /** Gives each resonance the nearest resonator, and tunes that to it unless it is shared. */
  private Map<Integer, Resonance> placed(List<Resonance> found) {
    var placed = new HashMap<Integer, Resonance>();
    Comparator<Resonance> closestFirst =
        Comparator.comparingDouble(
            resonance ->
                IntStream.range(0, resonators.size())
                    .mapToDouble(i -> distance(i, resonance))
                    .min()
                    .orElse(0));
    for (Resonance resonance : found.stream().sorted(closestFirst).toList()) {
      Resonator tuned =
          Guitars.resonator(
              Numbers.round(resonance.frequency(), 5), Numbers.round(resonance.bandwidth(), 3));
      Optional<Integer> nearest =
          IntStream.range(0, resonators.size())
              .filter(i -> !placed.containsKey(i))
              .boxed()
              .min(Comparator.comparingDouble(i -> distance(i, resonance)));
      if (resonators.size() < found.size()) {
        placed.put(resonators.size(), resonance);
        resonators.add(tuned);
      } else if (!shared.contains(nearest.orElseThrow())) {
        placed.put(nearest.orElseThrow(), resonance);
        resonators.set(nearest.orElseThrow(), tuned);
      } else if (isSame(resonators.get(nearest.orElseThrow()), tuned)) {
        placed.put(nearest.orElseThrow(), resonance);
      }
    }
    return placed;
  }

  private double distance(int place, Resonance resonance) {
    return ratio(resonators.get(place).getFrequency(), resonance.frequency());
  }

  private static boolean isSame(Resonator one, Resonator other) {
    return ratio(one.getFrequency(), other.getFrequency()) < SAME_FREQUENCY
        && ratio(one.getBandwidth(), other.getBandwidth()) < SAME_BANDWIDTH;
  }

  private static double ratio(double one, double other) {
    return Math.max(one / other, other / one);
  }

  /**
   * Fades an excitation out with half a Hann window. It also removes the DC component, which the
   * loop would sustain.
   */
  private static double[] faded(double[] input, double rate) {
    int fade = (int) Math.min(FADE_SECONDS * rate, input.length / 2.0);
    for (int i = 0; i < fade; i++) {
      input[input.length - fade + i] *= Window.HANN.at(0.5 * (i + 1) / fade);
    }
    double[] hump = Window.HANN.samples(input.length);
    double offset = Arrays.stream(input).sum() / Arrays.stream(hump).sum();
    return MathArrays.ebeSubtract(input, MathArrays.scale(offset, hump));
  }
}
