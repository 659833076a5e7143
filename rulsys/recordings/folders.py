"""A folder of recordings, each matched to its text."""

import contextlib
import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from rulsys import RuleSet, Utterance
from rulsys.formats import read_sentences
from rulsys.formats.files import file_stem
from rulsys.formats.lines import LineReader
from rulsys.formats.praat import Interval
from rulsys.formats.sentences import Sentence
from rulsys.language.errors import InputError
from rulsys.recordings.analysis import Analysis, Options, analyse
from rulsys.recordings.audio import Recording, readable_name, sound_files
from rulsys.recordings.transcript import Note, read_transcript, speak

_MOST_WARNINGS = 10


class Take(NamedTuple):
    """A recording with the rules' utterance of its text, as `compare` takes them."""

    analysis: Analysis
    utterance: Utterance
    intervals: list[Interval]


class Folder:
    """The text of NAME.wav comes from NAME.txt, NAME.TextGrid or both, or from the sentence set `texts`.

    The other arguments are the options of the same names. `note` hears of warnings, and of bad lines in `texts`.
    """

    def __init__(
        self,
        path: str | os.PathLike[str],
        rules: RuleSet,
        texts: str | os.PathLike[str] | None = None,
        *,
        encoding: str | None = None,
        input: str | None = None,
        columns: Sequence[str] = (),
        tier: str | None = None,
        note: Note = lambda message: None,
    ) -> None:
        self.path, self.rules, self.note = Path(path), rules, note
        self._encoding, self._tier = encoding, tier
        self.paths = sound_files(self.path)
        self.has_bad_lines = False
        self._beside = {(readable_name(file.stem), file.suffix.lower()): file for file in self.path.iterdir()}
        self._listed: dict[Path, str] = {}
        if texts:
            self._list(read_sentences(texts, encoding=encoding, rules=rules, input=input, columns=columns, note=note))

    def take(self, path: Path, options: Options | None) -> Take:
        """Raises RulsysError if the recording cannot be read, or has no text that the rules can speak."""
        stem = readable_name(path.stem)
        text, textgrid = self._listed.get(path), self._beside.get((stem, ".textgrid"))
        Recording.open(path)  # That it cannot be read matters more than that it has no text.
        if text is None and (text_file := self._beside.get((stem, ".txt"))):
            text = LineReader(text_file, self._encoding, self.rules.encodings, self.note).whole()
        if text is None and textgrid is None:
            raise InputError(f"{path}: error: it has no text: add {stem}.txt or {stem}.TextGrid")
        analysis = analyse(path, options)
        said = read_transcript(self.rules, text, textgrid, self._tier, self._encoding, self.note)
        return Take(analysis, speak(self.rules, said.text, analysis.name, self.note), said.intervals)

    def _list(self, sentences: Iterable[Sentence]) -> None:
        named: dict[str, list[Path]] = {}
        for path in self.paths:
            for name in (path.stem, path.name):
                named.setdefault(readable_name(name), []).append(path)
        unrecorded = []
        for sentence in sentences:
            if sentence.problem:
                self.note(f"{sentence.place}: error: {sentence.problem}")
                self.has_bad_lines = True
            elif found := _recordings_of(sentence.id, named):
                self._listed.update(dict.fromkeys(found, sentence.text))
            else:
                unrecorded.append(sentence)
        for sentence in unrecorded[:_MOST_WARNINGS]:
            self.note(f"{sentence.place}: warning: there is no recording of '{sentence.id}' in {self.path}")
        if rest := unrecorded[_MOST_WARNINGS:]:
            self.note(f"{rest[0].place}: warning: from here on, {len(rest)} more without a recording")


def _recordings_of(id: str, named: dict[str, list[Path]]) -> list[Path]:
    """Those named as the id is, or as `rulsys run -o` writes it."""
    names = [id]
    with contextlib.suppress(InputError):  # It can name no file.
        names.append(file_stem(id))
    return next((named[name] for name in map(readable_name, names) if name in named), [])
