"""Turns SSML 1.1 into paragraphs of text with marks, which the rules interpret."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import groupby

from rulsys.engine.marks import LONGEST_BREAK_MS, State, mark
from rulsys.formats import ssml_values
from rulsys.formats.prose import Paragraph
from rulsys.formats.xml_events import Event, xml_events
from rulsys.language.errors import InputError
from rulsys.language.source import clean
from rulsys.language.tables import Note
from rulsys.language.xsampa import from_sampa

_BLOCKS = ("speak", "p", "s")
_KNOWN = (*_BLOCKS, "break", "emphasis", "prosody", "say-as", "sub", "phoneme")
# By the standard, what these hold is not for speaking.
_UNSPOKEN = ("metadata", "desc")


@dataclass
class _Word:
    """Or a part of one, or the space between two."""

    text: str
    state: State
    line: int


@dataclass
class _Block:
    is_sentence: bool
    words: list[_Word] = field(default_factory=list)


def ssml_paragraphs(text: str, name: str, note: Note, *, apart: bool) -> Iterator[tuple[Paragraph, bool]]:
    """Each with whether it is an `s`, and so a single sentence. They are spoken `apart`, or as one utterance."""
    events = xml_events(text.lstrip() if text.lstrip().startswith("<?xml") else text, name)
    if events[0].name != "speak":
        raise InputError(f"{name}:{events[0].line}: error: SSML begins with <speak>, not <{events[0].name}>")
    reader = _Reader(note, apart)
    reader.read(iter(events), {})
    for block in reader.blocks:
        if filled := [word for word in block.words if word.text.strip()]:
            yield Paragraph(filled[0].line, _marked(block.words)), block.is_sentence


def _marked(words: list[_Word]) -> str:
    parts, last = [], mark({})
    for current, group in groupby(words, lambda word: mark(word.state)):
        text = "".join(word.text for word in group)
        if text.strip() and current != last:
            parts += [" " * text[0].isspace(), current, text.lstrip()]
            last = current
        elif text.isspace() and current != last and parts and parts[-1][-1].isdigit() and "break=" not in last:
            # Else the numbers of two like elements could not be told from one number with a gap.
            parts += [current, text]
            last = current
        else:
            parts.append(text)
    return " ".join("".join(parts).split())


class _Reader:
    def __init__(self, note: Note, apart: bool) -> None:
        self.blocks = [_Block(False)]
        self._apart = apart
        self._note = note
        self._breaks = 0
        self._opening_pause = 0.0

    def read(self, events: Iterator[Event], state: State) -> None:
        """Up to the end of the element in hand."""
        for event in events:
            if event.kind == "end":
                return
            if event.kind == "text":
                self._add(event.name, state, event.line)
            elif event.name in _BLOCKS:
                self.blocks.append(_Block(event.name == "s"))
                self.read(events, state)
                self.blocks.append(_Block(False))
            elif event.name in ("sub", "phoneme", "say-as", *_UNSPOKEN):
                self._replace(event, _text_within(events), state)
            else:
                self.read(events, self._inner_state(event, state))

    @contextmanager
    def _using(self, event: Event) -> Iterator[None]:
        try:
            yield
        except ssml_values.Unusable as error:
            [name] = error.args
            given = (
                f'{name}="{event.attributes[name]}" cannot be used'
                if name in event.attributes
                else f"{name} is missing"
            )
            self._note(event.line, f"in <{event.name}>, {given}; it is left out")

    def _inner_state(self, event: Event, state: State) -> State:
        if event.name not in _KNOWN:
            self._note(event.line, f"<{event.name}> is not interpreted; any text in it is spoken")
        for name, value in event.attributes.items() if event.name == "prosody" else ():
            with self._using(event):
                state = {**state, **ssml_values.prosody(name, value, state)}
        with self._using(event):
            if event.name == "emphasis":
                return {**state, **ssml_values.emphasis(event.attributes)}
            if event.name == "break":
                self._add_break(ssml_values.break_length(event.attributes))
        return state

    def _replace(self, event: Event, text: str, state: State) -> None:
        attributes = event.attributes
        if event.name in _UNSPOKEN:
            self._note(event.line, f"<{event.name}> is left out")
            return
        with self._using(event):
            needed = {"sub": "alias", "phoneme": "ph", "say-as": "interpret-as"}[event.name]
            if needed not in attributes:
                raise ssml_values.Unusable(needed)
            if event.name == "sub":
                text = attributes["alias"]
            elif event.name == "phoneme":
                alphabet = attributes.get("alphabet", "ipa").lower()
                if alphabet not in ("ipa", "x-sampa"):
                    raise ssml_values.Unusable("alphabet")
                text = attributes["ph"] if alphabet == "ipa" else from_sampa(attributes["ph"])
                state = {**state, "phoneme": None}
            elif (kind := ssml_values.say_as(attributes)) == "date":
                text = ssml_values.iso_date(text, attributes["format"]) if "format" in attributes else text
            else:
                state = {**state, kind: None}
        self._add(text, state, event.line)

    def _add(self, text: str, state: State, line: int) -> None:
        for piece in re.findall(r"\s+|\S+", clean(text)):
            is_first = bool(self._opening_pause and piece.strip())
            self.blocks[-1].words.append(
                _Word(piece, {**state, "lead": self._opening_pause} if is_first else state, line)
            )
            self._opening_pause *= not is_first

    def _add_break(self, length: float) -> None:
        """It is put on the last word, with a number that tells it from the next break."""
        last: list[_Word] = []
        blocks = self.blocks[-1:] if self._apart and self.blocks[-1].is_sentence else self.blocks
        earlier = next((block.words for block in reversed(blocks) if any(w.text.strip() for w in block.words)), [])
        for word in reversed(earlier):
            if word.text.isspace() and any(char.isalnum() for own in last for char in own.text):
                break
            last += [word] * (not word.text.isspace())
        if not last:
            self._opening_pause = min(self._opening_pause + length, LONGEST_BREAK_MS)
        self._breaks += 1
        for word in last:
            total = min((word.state.get("pause") or 0) + length, LONGEST_BREAK_MS)
            word.state = {**word.state, "pause": total, "break": self._breaks % 10_000 + 1}
        self.blocks[-1].words.append(_Word(" ", {}, 0))


def _text_within(events: Iterator[Event]) -> str:
    parts, depth = [], 1
    for event in events:
        depth += {"start": 1, "end": -1, "text": 0}[event.kind]
        if not depth:
            break
        parts += [event.name] * (event.kind == "text")
    return "".join(parts)
