"""Reads XML without expanding entities or fetching anything."""

from typing import NamedTuple
from xml.parsers import expat

from rulsys.language.errors import InputError
from rulsys.language.limits import MOST_NESTING


class Event(NamedTuple):
    """`kind` is start, end or text. `name` is the text, or the element's name without its prefix."""

    kind: str
    name: str
    line: int
    attributes: dict[str, str]


def xml_events(source: str | bytes, name: str, deepest: int = MOST_NESTING) -> list[Event]:
    parser, events, depth = expat.ParserCreate(), [], 0
    parser.buffer_text = True

    def fault(message: str) -> InputError:
        return InputError(f"{name}:{parser.CurrentLineNumber}: error: {message}")

    def element(kind: str, tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        if (depth := depth + (1 if kind == "start" else -1)) > deepest:
            raise fault(f"elements are nested more than {deepest} levels deep")
        events.append(Event(kind, tag.rpartition(":")[2], parser.CurrentLineNumber, attributes))

    def refuse_entity(entity: str, *_: object) -> None:
        raise fault(f"entities of one's own, such as '{entity}', are not expanded; write the text itself")

    parser.StartElementHandler = lambda tag, attributes: element("start", tag, attributes)
    parser.EndElementHandler = lambda tag: element("end", tag, {})
    parser.CharacterDataHandler = lambda text: events.append(Event("text", text, parser.CurrentLineNumber, {}))
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse_entity
    try:
        parser.Parse(source, True)
    except expat.ExpatError as error:
        reason = expat.ErrorString(error.code)
        raise InputError(
            f"{name}:{error.lineno}:{error.offset + 1}: error: this is not well-formed XML: {reason}"
        ) from None
    return events
