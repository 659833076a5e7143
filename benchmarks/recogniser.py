"""Whisper as a stand-in for a listener."""

from pathlib import Path
from typing import NamedTuple

import numpy as np
from faster_whisper import WhisperModel
from faster_whisper.audio import pad_or_trim
from faster_whisper.tokenizer import Tokenizer
from numpy.typing import NDArray

RATE = 16_000
_PEAK = 0.5
_MARGIN = RATE // 4


class Hearing(NamedTuple):
    """`surprise` is the mean negative log probability of the true text's tokens."""

    text: str
    surprise: float


class Recogniser:
    def __init__(self, model: Path, language_code: str) -> None:
        self._whisper = WhisperModel(str(model), device="cpu", compute_type="int8")
        self._tokens = tokens = Tokenizer(self._whisper.hf_tokenizer, True, task="transcribe", language=language_code)
        # Without digits, numbers have to be written as they were spoken.
        self._banned = [-1, *(token for token in range(tokens.eot) if any(map(str.isdigit, tokens.decode([token]))))]

    def hear(self, samples: NDArray[np.floating], truth: str) -> Hearing:
        """Greedy decoding, with no prompt and no second try."""
        levelled = samples * (_PEAK / max(float(np.abs(samples).max()), 1e-9))
        spectrogram = self._whisper.feature_extractor(np.pad(levelled, _MARGIN).astype(np.float32))
        window = pad_or_trim(spectrogram)
        sound = self._whisper.encode(window)
        opening, expected = self._tokens.sot_sequence, self._tokens.encode(f" {truth}")
        (written,) = self._whisper.model.generate(
            sound,
            [[*opening, self._tokens.no_timestamps]],
            beam_size=1,
            max_length=24 + 4 * len(expected),
            suppress_tokens=self._banned,
        )
        (forced,) = self._whisper.model.align(sound, opening, [expected], min(spectrogram.shape[1], window.shape[1]))
        surprise = -np.log(np.maximum(forced.text_token_probs, 1e-9)).mean()
        return Hearing(self._tokens.decode(written.sequences_ids[0]).strip(), float(surprise))
