"""Reading sentence sets, and writing utterances in the formats of docs/formats.md.

save(utterance, "hello.TextGrid")
render(utterance, "json")
"""

from __future__ import annotations

import importlib
import os
from collections.abc import Collection, Iterable
from types import ModuleType
from typing import TYPE_CHECKING, NamedTuple

from rulsys.formats.files import write_whole
from rulsys.formats.sentence_sets import read_sentences
from rulsys.formats.sentences import Sentence
from rulsys.language.errors import InputError

if TYPE_CHECKING:
    from rulsys import Utterance

__all__ = ["Sentence", "read_sentences", "render", "save"]

DEFAULT_RATE = 16_000


class Format(NamedTuple):
    name: str
    extension: str
    module: str = ""
    """The module of this package whose function `name` writes it; none for an output that a rule set declares."""
    printable: bool = True
    """Whether many utterances can follow each other on standard output."""
    labelled: bool = False
    """Whether it is one line of plain text, which an id may precede."""
    needs_tracks: bool = True
    heading: str = ""


_CSV_HEADING = "id,segment,ipa,start,end,duration,stress,word,word_text,word_ipa,f0,F1,F2,F3\n"

FORMATS = {
    format.name: format
    for format in (
        Format("ipa", "ipa", "text", labelled=True, needs_tracks=False),
        Format("words", "words", "text", labelled=True, needs_tracks=False),
        Format("json", "json", "record"),
        Format("wav", "wav", "audio", printable=False),
        Format("textgrid", "TextGrid", "praat", printable=False),
        Format("pitchtier", "PitchTier", "praat", printable=False),
        Format("klattgrid", "KlattGrid", "klattgrid", printable=False),
        Format("pho", "pho", "mbrola"),
        Format("csv", "csv", "table", heading=_CSV_HEADING),
    )
}


def render(utterance: Utterance, format: str | Format, *, rate: int = DEFAULT_RATE) -> bytes:
    """The content of a file of this format. Text is UTF-8; `rate` matters only to `wav`."""
    if isinstance(format, str):
        format = find_format(format, utterance.outputs)
    if format.name == "wav":
        from rulsys.formats.audio import wav

        return wav(utterance.audio(rate), rate)
    return (heading(format, utterance.columns) + render_text(utterance, format)).encode()


def heading(format: Format, further: Iterable[str]) -> str:
    """`further` names the columns that come with the sentences."""
    if not format.heading:
        return ""
    from rulsys.formats.table import extended_heading

    return extended_heading(format.heading, further)


def save(utterance: Utterance, path: str | os.PathLike[str], *, rate: int = DEFAULT_RATE) -> None:
    """Writes a file, whole or not at all, in the format that its ending names."""
    write_whole(path, render(utterance, format_of_file(path, utterance.outputs), rate=rate), make_folder=True)


def render_text(utterance: Utterance, format: Format) -> str:
    """The utterance in any format but `wav`, without the format's heading."""
    if not format.module:
        return utterance.output(format.name) + "\n"
    text: str = getattr(load_writer(format), format.name)(utterance)
    return text


def load_writer(format: Format) -> ModuleType | None:
    return importlib.import_module(f"{__name__}.{format.module}") if format.module else None


def find_format(name: str, outputs: Collection[str]) -> Format:
    """A built-in format, or one of a rule set's `outputs`."""
    if name.lower() in FORMATS:
        return FORMATS[name.lower()]
    if name in outputs:
        return Format(name, name, labelled=True)
    raise InputError(f"rulsys: error: there is no format '{name}'; choose from {', '.join([*FORMATS, *outputs])}")


def format_of_file(path: str | os.PathLike[str], outputs: Collection[str]) -> Format:
    """The format that a file's ending names; `wav` if it has none."""
    return find_format(os.path.splitext(path)[1].removeprefix(".") or "wav", outputs)
