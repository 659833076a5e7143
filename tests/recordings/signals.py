"""Sounds whose pitch and timing are known."""

import numpy as np
import soundfile

RATE = 16000


def voice(hz, seconds, rate=RATE):
    """A buzz through one formant. `hz` is a pitch, or several that are joined by straight lines."""
    from scipy.signal import lfilter

    count = round(seconds * rate)
    corners = np.atleast_1d(hz)
    phase = 2 * np.pi * np.cumsum(np.interp(np.linspace(0, 1, count), np.linspace(0, 1, len(corners)), corners)) / rate
    source = sum(np.sin(harmonic * phase) / harmonic for harmonic in range(1, int(3500 / corners.max())))
    radius = np.exp(-np.pi * 90 / rate)
    sound = lfilter([1], [1, -2 * radius * np.cos(2 * np.pi * 600 / rate), radius**2], source)
    return 0.4 * sound / np.abs(sound).max()


def gap(seconds, rate=RATE):
    return np.zeros(round(seconds * rate))


def two_calls(rate=RATE):
    """120 Hz from 200 to 700 ms, and 200 Hz from 1000 to 1400 ms, of 1600."""
    parts = [gap(0.2, rate), voice(120, 0.5, rate), gap(0.3, rate), voice(200, 0.4, rate), gap(0.2, rate)]
    return np.concatenate(parts)


def save(path, samples, rate=RATE, **options):
    soundfile.write(path, samples, rate, **options)
    return path


def pitchtier(path, *points):
    """A short text file of (seconds, Hz) points."""
    values = ["0", "10", len(points), *(value for point in points for value in point)]
    path.write_text('File type = "ooTextFile"\nObject class = "PitchTier"\n\n' + "\n".join(map(str, values)) + "\n")
    return path


def hz_at(analysis, ms):
    return analysis.f0[round(ms / analysis.step)]
