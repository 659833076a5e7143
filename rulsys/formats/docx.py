"""The paragraphs of a Word document, with tracked changes as if accepted."""

from collections.abc import Iterator

from rulsys.formats.prose import Paragraph
from rulsys.formats.xml_events import xml_events
from rulsys.language.archives import unpacked
from rulsys.language.errors import InputError
from rulsys.language.source import clean
from rulsys.language.tables import Note

_SIGNS = {"tab": " ", "br": " ", "cr": " ", "noBreakHyphen": "-"}
# Text that has moved away, and the second copy of a text box.
_LEFT_OUT = ("moveFrom", "Fallback", "pPr")
_DEEPEST = 500


def docx_paragraphs(data: bytes, name: str, note: Note) -> Iterator[Paragraph]:
    """Each has its number in the document in place of a line."""
    parts = unpacked(data, name, (".xml",))
    body = next((xml for part, xml in parts.items() if part.startswith("word/document")), None)
    if body is None:
        raise InputError(f"{name}: error: this is not a Word document; save it as docx or as plain text")
    if b"footnoteReference" in body or b"endnoteReference" in body:
        note(1, "the footnotes and endnotes are not read")
    texts: list[list[str]] = []
    number = hidden = 0
    is_text = False
    for kind, what, _, _ in xml_events(body, name, _DEEPEST):
        if kind != "text" and what in _LEFT_OUT:
            hidden += 1 if kind == "start" else -1
        elif hidden:
            continue
        elif (kind, what) == ("start", "p"):
            texts.append([])
        elif (kind, what) == ("end", "p"):
            number += 1
            text = " ".join(clean("".join(texts.pop())).split())
            yield from [Paragraph(number, text)] * bool(text)
        elif texts:
            is_text = is_text if kind == "text" else (kind, what) == ("start", "t")
            texts[-1].append(what * is_text if kind == "text" else _SIGNS.get(what, "") * (kind == "start"))
