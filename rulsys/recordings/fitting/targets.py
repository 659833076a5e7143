"""What a speaker did in one recording, tied to phones so that it can be set against the rules under any values."""

from functools import cached_property

import numpy as np

from rulsys import Utterance
from rulsys.recordings.analysis import Options, measure
from rulsys.recordings.audio import ANALYSIS_RATE, STEP_MS, Floats, Recording, resample
from rulsys.recordings.comparison import Comparison, compare
from rulsys.recordings.fitting.aspects import FORMANT_TRACKS, Aspect
from rulsys.recordings.fitting.formants import measure_formants
from rulsys.recordings.warping import Indices

# Neighbouring frames say nearly the same.
_FRAMES_APART = 3
_PLACES_IN_A_VOWEL = np.array([0.35, 0.5, 0.65])
_SHORTEST_VOWEL_MS = 40
# As logarithms of ratios. Further from its track, a formant of the synthesis was mistaken for another; and so was
# one of the speaker's that lies this far from it.
_WIDEST_BIAS = 0.25
_WIDEST_DIFFERENCE = 0.5


class OtherPhones(Exception):
    """Under these values the rules no longer say the phones that were lined up."""


class Target:
    """Differences are the rules minus the speaker, by kind: ms, semitones, or logarithms of the formants' ratios."""

    def __init__(self, comparison: Comparison) -> None:
        self.comparison = comparison
        self.text = comparison.utterance.text
        self._segments = [comparison.utterance.segments[index] for index in sorted(comparison.phones)]
        self._edges = np.array([comparison.phones[index] for index in sorted(comparison.phones)])
        self._firsts = np.flatnonzero(np.diff([segment.word for segment in self._segments], prepend=-1))
        self._lasts = np.append(self._firsts[1:], len(self._segments)) - 1
        self._lengths = self._lengths_of(self._edges)
        self._paused = self._lengths["pauses"] + self._lengths_of(self._edges_in(comparison.utterance))["pauses"] > 0

        f0 = comparison.analysis.f0
        voiced = np.flatnonzero((f0 > 0) & (comparison.rules_f0 > 0))[::_FRAMES_APART]
        self._pitch = f0[voiced]
        self._pitch_phones = np.maximum(np.searchsorted(self._edges[:, 0], voiced * STEP_MS, "right") - 1, 0)
        start, end = self._edges[self._pitch_phones].T
        self._pitch_places = np.clip((voiced * STEP_MS - start) / np.maximum(end - start, STEP_MS), 0, 1)

    def discount_pause_bias(self) -> None:
        """A short pause is measured with the closure next to it. Measuring the synthesis alike shows by how much."""
        utterance, shortest = self.comparison.utterance, self.comparison.analysis._min_pause
        given = self._lengths_of(self._edges_in(utterance))["pauses"]
        is_short = (given > 0) & (given < 1.5 * shortest) & (self._lengths["pauses"] > 0)
        if is_short.any():
            synthesis = Recording(self.comparison.analysis.name, ANALYSIS_RATE, utterance.audio(ANALYSIS_RATE) / 32768)
            measured = Target(compare(measure(synthesis, Options(min_pause=shortest)), utterance))._lengths["pauses"]
            self._lengths["pauses"] -= np.where(is_short & (measured > 0), measured - given, 0)

    def differences(self, aspect: Aspect, utterance: Utterance) -> dict[str, Floats]:
        """Each kind has as many values for any utterance of the text. Raises OtherPhones."""
        edges = self._edges_in(utterance)
        if aspect is Aspect.TIMING:
            found = {kind: lengths - self._lengths[kind] for kind, lengths in self._lengths_of(edges).items()}
            return found | {"pauses": found["pauses"][self._paused]}
        if aspect is Aspect.PITCH:
            times = _times(edges[self._pitch_phones], self._pitch_places)
            return {"f0": 12 * np.log2(_read(utterance, "f0", times) / self._pitch)}
        vowels, wanted = self._formants
        return {"formants": (_formant_tracks(utterance, edges[vowels]) - wanted)[np.isfinite(wanted)]}

    def _edges_in(self, utterance: Utterance) -> Floats:
        phones = [segment for segment in utterance.segments if segment.ipa != "_" and segment.word is not None]
        if [segment.ipa for segment in phones] != [segment.ipa for segment in self._segments]:
            raise OtherPhones
        return np.array([[segment.start for segment in phones], [segment.end for segment in phones]]).T

    def _lengths_of(self, edges: Floats) -> dict[str, Floats]:
        starts, ends = edges[self._firsts, 0], edges[self._lasts, 1]
        return {"phones": edges[:, 1] - edges[:, 0], "words": ends - starts, "pauses": starts[1:] - ends[:-1]}

    @cached_property
    def _formants(self) -> tuple[Indices, Floats]:
        """The vowels, and what their tracks should be.

        The synthesis is measured as the recording is, which takes out the bias of measuring.
        """
        analysis, utterance = self.comparison.analysis, self.comparison.utterance
        edges = self._edges_in(utterance)
        vowels = np.flatnonzero(
            np.array([{"syl"} == {"syl", "cons"} & utterance.features(segment) for segment in self._segments])
            & (np.minimum(np.diff(edges), np.diff(self._edges))[:, 0] >= _SHORTEST_VOWEL_MS)
            & np.isin(np.arange(len(edges)), self._pitch_phones)
        )
        if not len(vowels):
            return vowels, np.empty((0, len(FORMANT_TRACKS)))
        rate = min(analysis._recording.rate, ANALYSIS_RATE)
        recorded = resample(analysis._recording.whole(), analysis._recording.rate, rate)
        speaker = _measured(recorded, rate, self._edges[vowels], analysis.f0)
        synthesis = resample(utterance.audio(ANALYSIS_RATE) / 32768, ANALYSIS_RATE, rate)
        rules = _measured(synthesis, rate, edges[vowels], utterance.f0.astype(float))
        bias = rules - _formant_tracks(utterance, edges[vowels])
        is_sound = (np.abs(bias) < _WIDEST_BIAS) & (np.abs(rules - speaker) < _WIDEST_DIFFERENCE)
        return vowels, np.where(is_sound, speaker - bias, np.nan)


def _times(edges: Floats, places: Floats) -> Floats:
    return np.asarray(edges[..., 0] + places * (edges[..., 1] - edges[..., 0]))


def _read(utterance: Utterance, track: str, times: Floats) -> Floats:
    frames = utterance.track(track)
    return np.asarray(np.interp(times / STEP_MS, np.arange(len(frames)), frames))


def _formant_tracks(utterance: Utterance, edges: Floats) -> Floats:
    times = _times(edges[:, None], _PLACES_IN_A_VOWEL)
    return np.column_stack([np.log(_read(utterance, track, times).mean(axis=1)) for track in FORMANT_TRACKS])


def _measured(samples: Floats, rate: int, edges: Floats, f0: Floats) -> Floats:
    times = _times(edges[:, None], _PLACES_IN_A_VOWEL)
    hz = measure_formants(samples, rate, times.ravel(), float(np.median(f0[f0 > 0])))
    return np.asarray(np.log(np.median(hz.reshape(*times.shape, -1), axis=1)))
