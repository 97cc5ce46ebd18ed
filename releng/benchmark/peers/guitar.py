"""Six one-pole strings in SciPy, a period at a time, and the sounds' own lengths as the other yardstick."""

import numpy as np
from _figures import best, ours, row
from scipy.signal import lfilter

RATE = 44100
CHORD_SECONDS = 10
NOTE_SECONDS = 3


def six_strings() -> np.ndarray:
    out = np.zeros((CHORD_SECONDS + 1) * RATE)
    for number, pitch in enumerate([329.63, 246.94, 196.0, 146.83, 110.0, 82.41]):
        pole = -0.1 * (number + 1)
        delay = int(RATE / pitch + pole / (1 + pole) - 0.5)
        fraction = RATE / pitch + pole / (1 + pole) - delay
        c = (1 - fraction) / (1 + fraction)
        b = 0.999 * (1 + pole) * np.array([c, 1])
        a = np.convolve([1, pole], [1, c])
        line, state = np.linspace(0.25, -0.25, delay), np.zeros(2)
        for at in range(0, CHORD_SECONDS * RATE, delay):
            out[at : at + delay] += line
            line, state = lfilter(b, a, line, zi=state)
    return out


row("Six strings, one pole", ours("render", model="0/1"), best(six_strings), "SciPy")
for model, label in [("0/1", "one pole"), ("16/1", "16 dips each"), ("16/2", "16 dips, two polarizations")]:
    row(f"Six strings, {label}", ours("render", model=model), CHORD_SECONDS, "real time")
row("Six strings, modes", ours("renderModes"), CHORD_SECONDS, "real time")
for tracker in ["stft", "kalman"]:
    row(f"Calibration, {tracker}", ours("calibrate", tracker=tracker), NOTE_SECONDS, "the note")
    row(f"Calibration, {tracker}, cold", ours("calibrateCold", tracker=tracker), NOTE_SECONDS, "the note")
