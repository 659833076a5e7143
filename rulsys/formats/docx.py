"""The paragraphs of a Word document, with tracked changes as if accepted."""

from collections.abc import Iterable, Iterator

from rulsys.formats.markup import RAISED
from rulsys.formats.prose import Paragraph
from rulsys.formats.xml_events import Event, xml_events
from rulsys.language.archives import unpacked
from rulsys.language.errors import InputError
from rulsys.language.source import clean
from rulsys.language.tables import Note

_SIGNS = {"tab": " ", "br": " ", "cr": " ", "noBreakHyphen": "-"}
# Text that has moved away, and the second copy of a text box.
_LEFT_OUT = ("moveFrom", "Fallback", "rPrChange")
_UNSEEN = ("vanish", "strike", "dstrike")
_DEEPEST = 500


def docx_paragraphs(data: bytes, name: str, note: Note) -> Iterator[Paragraph]:
    """Each has its number in the document in place of a line."""
    parts = unpacked(data, name, (".xml",))
    body = next((xml for part, xml in parts.items() if part.startswith("word/document")), None)
    if body is None:
        raise InputError(f"{name}: error: this is not a Word document; save it as docx or as plain text")
    if b"footnoteReference" in body or b"endnoteReference" in body:
        note(1, "the footnotes and endnotes are not read")
    texts, carried = list(_texts(xml_events(body, name, _DEEPEST))), ""
    for number, (text, has_end) in enumerate(texts, 1):
        carried += text
        if has_end or number == len(texts):
            if whole := " ".join(clean(carried).split()):
                yield Paragraph(number, whole)
            carried = ""


def _texts(events: Iterable[Event]) -> Iterator[tuple[str, bool]]:
    """Of each paragraph, with whether its end stands. If that is deleted, it runs on into the next."""
    texts: list[list[str]] = []
    open_elements: list[str] = []
    has_end, is_unseen, is_raised = True, False, False
    for kind, what, _, attributes in events:
        if kind == "start":
            open_elements.append(what)
        elif kind == "end":
            open_elements.pop()
        if any(element in _LEFT_OUT for element in open_elements):
            continue
        value = next((value for key, value in attributes.items() if key.endswith("val")), "true")
        if (kind, what) == ("start", "p"):
            texts.append([])
        elif (kind, what) == ("end", "p"):
            yield "".join(texts.pop()), has_end
            has_end = True
        elif "pPr" in open_elements:
            has_end &= (kind, what) != ("start", "del")
        elif (kind, what) == ("start", "r"):
            is_unseen = is_raised = False
        elif kind == "start" and "rPr" in open_elements:
            is_unseen |= what in _UNSEEN and value not in ("0", "false", "off")
            is_raised |= (what, value) == ("vertAlign", "superscript")
        elif texts and not is_unseen and kind == "start":
            texts[-1].append(_SIGNS.get(what, ""))
        elif texts and not is_unseen and kind == "text" and open_elements[-1] == "t":
            texts[-1].append(what.translate(RAISED) if is_raised else what)
