"""One side of a comparison: a rule set, a git revision of one, or a saved run."""

import os
from collections.abc import Callable
from pathlib import Path

from rulsys.api import RuleSet
from rulsys.compare.diffing.rendition import Rendition, read_saved, rendition_of
from rulsys.compiler import cache
from rulsys.compiler.build import build
from rulsys.compiler.locating import Request, find_entry
from rulsys.formats.files import file_stem
from rulsys.formats.sentences import Sentence
from rulsys.language.errors import InputError
from rulsys.language.source import clean

_SAVED_PRECISION = 0.011


class Version:
    """A saved run has `rules` too while the cache still holds the program that made it."""

    def __init__(self, name: str, rules: RuleSet | None, folder: Path | None = None) -> None:
        self.name = name
        self.rules = rules
        self.folder = folder

    def saved_file(self, sentence: Sentence, extension: str) -> Path | None:
        path = self.folder / f"{file_stem(sentence.id)}.{extension}" if self.folder else None
        return path if path and path.is_file() else None

    def saved(self, sentence: Sentence) -> Rendition:
        path = self.saved_file(sentence, "json")
        if path is None:
            raise InputError(f"this saved run has no utterance '{sentence.id}'; was it made from other sentences?")
        saved = read_saved(path)
        if saved.text.split() != clean(sentence.text).split():
            raise InputError(
                f"this saved run was made from other sentences: its '{sentence.id}' is \"{saved.text[:60]}\""
            )
        return saved

    def speak(self, sentence: Sentence, like: Rendition | None = None) -> Rendition:
        saved = self.saved(sentence) if self.folder else None
        if saved and (self.rules is None or saved.rules_identity != self.rules.program.identity):
            return saved
        assert self.rules
        live = rendition_of(self.rules.run(sentence.text, id=sentence.id), like)
        return saved if saved and not _reproduces(live, saved) else live


def _reproduces(live: Rendition, saved: Rendition) -> bool:
    """What was saved is what counts, even if its rules now give something else."""

    def numbers(rendition: Rendition) -> list[float]:
        points = [number for point in rendition.points for number in point[:2]]
        return [*(segment.end for segment in rendition.segments), *points, *rendition.f0.tolist()]

    ours, theirs = numbers(live), numbers(saved)
    if live.ipa != saved.ipa or [s.ipa for s in live.segments] != [s.ipa for s in saved.segments]:
        return False
    return len(ours) == len(theirs) and all(abs(a - b) < _SAVED_PRECISION for a, b in zip(ours, theirs, strict=True))


def locate_version(name: str, request_for: Callable[[Path], Request]) -> Request | Path:
    """What to compile, or the folder of a saved run."""
    try:
        return request_for(find_entry(name))
    except InputError:
        if os.path.isdir(name):
            if next(Path(name).glob("*.json"), None) is None:
                raise InputError("this folder has neither a main.rul nor a run saved with '-f json'") from None
            return Path(name)
        revision_name, colon, path = name.partition(":")
        if not (colon and revision_name) or os.path.splitdrive(name)[0]:
            raise
    from rulsys.compare.diffing.git_revisions import Revision

    revision = Revision(revision_name, path)
    return request_for(revision.entry)._replace(overlay=revision)


def open_version(name: str, place: Request | Path) -> Version:
    if isinstance(place, Request):
        return Version(name, RuleSet(build(place)))
    try:
        program = cache.fetch(cache.saved_key(read_saved(min(place.glob("*.json"))).rules_identity))
    except InputError:
        # It may be some other file; the utterances that are needed are checked as they are read.
        program = None
    return Version(name, program and RuleSet(program), place)
