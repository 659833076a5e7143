"""One side of a comparison: a rule set, a git revision of one, or a saved run."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from rulsys.compare.diffing.rendition import Rendition, read_saved
from rulsys.compare.diffing.speakers import Speaker
from rulsys.formats.files import file_stem
from rulsys.formats.saved_rules import archive_path, open_rules
from rulsys.formats.sentences import Sentence
from rulsys.language.errors import InputError, RulsysError
from rulsys.language.source import clean

_SAVED_PRECISION = 0.011

# Gives a speaker its wording, from its own files and these further ones.
AddWording = Callable[[Speaker, Sequence[Path]], Speaker]


class Spoken(NamedTuple):
    """Without a speaker, `lack` says why."""

    rendition: Rendition
    speaker: Speaker | None
    lack: str = ""


class Version:
    def __init__(self, name: str, speaker: Speaker | None) -> None:
        self.name = name
        self.speaker = speaker

    def speak(self, sentence: Sentence, like: Rendition | None = None) -> Spoken:
        assert self.speaker
        return Spoken(self.speaker.speak(sentence.text, like), self.speaker)

    def saved_file(self, sentence: Sentence, extension: str) -> Path | None:
        return None


class SavedRun(Version):
    """Its own rules say each sentence again, since only they can give the spectrum. What was saved is what counts."""

    def __init__(self, name: str, add_wording: AddWording | None) -> None:
        super().__init__(name, None)
        self._folder = Path(name)
        self._add_wording = add_wording
        first = min(self._folder.glob("*.json"), default=None)
        if first is None:
            raise InputError("this folder has neither a main.rul nor a run saved with '-f json'")
        # By their identity: the rules, or why they are not to be had.
        self._speakers: dict[str, Speaker | str] = {}
        try:
            known = self._speaker(read_saved(first).rules_identity)
        except InputError:  # It may be some other file; the utterances that are needed are checked as they are read.
            return
        self.speaker = known if isinstance(known, Speaker) else None

    def borrow(self, speaker: Speaker) -> None:
        """Rules of the same identity serve as well as its own."""
        if not isinstance(self._speaker(identity := speaker.rules.program.identity), Speaker):
            self._speakers[identity] = speaker

    def saved_file(self, sentence: Sentence, extension: str) -> Path | None:
        path = self._folder / f"{file_stem(sentence.id)}.{extension}"
        return path if path.is_file() else None

    def speak(self, sentence: Sentence, like: Rendition | None = None) -> Spoken:
        saved = self._saved(sentence)
        speaker = self._speaker(saved.rules_identity)
        if isinstance(speaker, str):
            return Spoken(saved, None, speaker)
        try:
            if _reproduces(live := speaker.speak(sentence.text, like), saved):
                return Spoken(live, speaker)
        except RulsysError:
            pass
        return Spoken(saved, None, "is a saved run whose rules do not give what was saved")

    def _saved(self, sentence: Sentence) -> Rendition:
        path = self.saved_file(sentence, "json")
        if path is None:
            raise InputError(f"this saved run has no utterance '{sentence.id}'; was it made from other sentences?")
        saved = read_saved(path)
        if not self._add_wording and saved.text.split() != clean(sentence.text).split():
            raise InputError(
                f"this saved run was made from other sentences: its '{sentence.id}' is \"{saved.text[:60]}\""
            )
        return saved

    def _speaker(self, identity: str) -> Speaker | str:
        if identity not in self._speakers:
            self._speakers[identity] = self._open(identity)
        return self._speakers[identity]

    def _open(self, identity: str) -> Speaker | str:
        path = archive_path(self._folder, identity)
        if not (path and path.is_file()):
            return "is a run saved in format 1, or copied without its hidden file .rules-*.zip, so it has no rules"
        try:
            request, grammars = open_rules(path)
            speaker = Speaker.of(request)
            return self._add_wording(speaker, grammars) if self._add_wording else speaker
        except RulsysError as error:
            return f"is a saved run whose rules cannot be used: {str(error).splitlines()[0]}"


def _reproduces(live: Rendition, saved: Rendition) -> bool:
    def numbers(rendition: Rendition) -> list[float]:
        points = [number for point in rendition.points for number in point[:2]]
        return [*(segment.end for segment in rendition.segments), *points, *rendition.f0.tolist()]

    def spellings(rendition: Rendition) -> list[list[str]]:
        return [[word.ipa for word in rendition.words], [segment.ipa for segment in rendition.segments]]

    ours, theirs = numbers(live), numbers(saved)
    if spellings(live) != spellings(saved) or len(ours) != len(theirs):
        return False
    return all(abs(a - b) < _SAVED_PRECISION for a, b in zip(ours, theirs, strict=True))
