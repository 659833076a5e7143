"""What a rule set made of one text. Its views are worked out when first asked for."""

from __future__ import annotations

import math
import struct
import unicodedata
from collections.abc import Mapping
from functools import cached_property, reduce
from itertools import groupby, pairwise
from operator import or_
from types import MappingProxyType
from typing import TYPE_CHECKING

from rulsys._ext.machine import timed_segments, word_members
from rulsys.compiler.parameters import PARAMETERS, TRACK_INDEX, VOICING_TRACKS
from rulsys.compiler.spelling import BOUNDARY, LETTER, UNKNOWN
from rulsys.compiler.tables import NONE
from rulsys.engine.parts import Edits, Notice, Point, Segment, Word
from rulsys.engine.runner import Runner, prepare
from rulsys.engine.string import POINT_ROW, String, spell
from rulsys.language.errors import InputError
from rulsys.language.hints import describe_text, undeclared

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    from rulsys.engine.derivation import Derivation


_WORD_PART = struct.Struct("5i")
_LONGEST_SEGMENT_MS = 60_000


class Utterance:
    """Made by `RuleSet.run`. Times are in milliseconds."""

    # What else its row of a sentence set says. The JSON and CSV formats carry it.
    columns: Mapping[str, str] = MappingProxyType({})

    def __init__(
        self,
        runner: Runner,
        text: str,
        id: str,
        *,
        tracks: bool,
        record: bool,
        edits: Edits | None,
        watch: int = NONE,
        only_like: Utterance | None = None,
    ) -> None:
        """With `only_like`, it has tracks only if its segments are those of that utterance."""
        self._runner = runner
        self._program = program = runner.program
        self.id = id
        self.text = text = prepare(text)
        self._frames: bytearray | None = None
        self._derivation: Derivation | None = None
        edits = _checked(edits) if edits else Edits()
        with runner.running(text, record=record, watch=watch) as (machine, notices):
            machine.advance(0, program.timing_stop, NONE)
            if edits.durations:
                machine.fix_durations(dict(edits.durations))
            machine.advance(program.timing_stop, program.first_track_pass, NONE)
            self.duration = machine.lay_out()
            if only_like:
                tracks = String(program, machine, text).has_units_of(only_like._string)
            if tracks:
                machine.advance(program.first_track_pass, program.pass_count, NONE)
                self._frames = machine.render(edits.f0, edits.microprosody)
            self._points = machine.points() if tracks else []
            self._string: String = String(program, machine, text)
            self._word_parts = machine.word_parts()
            self._met = machine.met()
            self.warnings: list[Notice] = notices + runner.rule_notices(machine, self._string, text)
            self.warnings += self._unspoken_letters()
            if record:
                from rulsys.engine.derivation import Derivation

                self._derivation = Derivation(program, machine, text)

    @property
    def rules_identity(self) -> str:
        """A digest of the rule files and settings that made this."""
        return self._program.identity

    def __repr__(self) -> str:
        return f"<Utterance {self.id} {self.text!r}>"

    def _has_segments_of(self, other: Utterance) -> bool:
        """A quick look, which may miss that they are the same."""
        return (self.text, self._word_parts) == (other.text, other._word_parts) and self._string.has_units_of(
            other._string
        )

    def _share_spellings(self, other: Utterance) -> None:
        """Spares working out the words' spellings, if they are the other's."""
        if (self.text, self._word_parts) == (other.text, other._word_parts) and self._string.spells_like(other._string):
            self._spellings = other._spellings

    def _unspoken_letters(self) -> list[Notice]:
        notices: dict[int, Notice] = {}
        for unit in self._string.units if self._string.letter_count else ():
            symbol = self._program.symbols[unit.symbol]
            if symbol.sort == LETTER:
                message = f"{describe_text(symbol.spelling)} at column {unit.origin_start + 1} has no rule to speak it"
                notices.setdefault(unit.symbol, Notice(message, unit.origin_start, unit.origin_end))
        return list(notices.values())

    @cached_property
    def _spellings(self) -> list[tuple[str, tuple[int, int]]]:
        words = []
        for _, group in groupby(_WORD_PART.iter_unpack(self._word_parts), key=lambda part: part[0]):
            parts = list(group)
            text = "".join(
                self.text[start:end] if symbol == UNKNOWN else spell(self._program, symbol, upper)
                for _, symbol, upper, start, end in parts
            )
            text = unicodedata.normalize("NFC", text)  # An accent may be a letter of its own.
            words.append((text, (min(part[3] for part in parts), max(part[4] for part in parts))))
        return words

    @cached_property
    def segments(self) -> list[Segment]:
        """The phones and pauses that take time. They tile the utterance."""
        string = self._string
        return timed_segments(string._units, string.phone_spellings, string.signs[1], bool(self._word_parts), Segment)

    @cached_property
    def _members(self) -> list[list[int]]:
        count = _WORD_PART.unpack_from(self._word_parts, -_WORD_PART.size)[0] + 1 if self._word_parts else 0
        return word_members(self._string._units, count)

    @cached_property
    def _transcriptions(self) -> list[str]:
        signs, spellings = self._string.signs[0], self._string.phone_spellings
        printed = self._with_floating_marks(self._members) if self._program.has_floating_marks else self._members
        return ["".join([signs.get(position, "") + spellings[position] for position in shown]) for shown in printed]

    @cached_property
    def words(self) -> list[Word]:
        words, end = [], 0.0
        for (text, origin), positions, ipa in zip(self._spellings, self._members, self._transcriptions, strict=True):
            start, end = self._string.stretch(positions[0], positions[-1]) if positions else (end, end)
            words.append(Word(text, ipa, start, end, origin))
        return words

    def _with_floating_marks(self, members: list[list[int]]) -> list[list[int]]:
        printed = [positions[:] for positions in members]
        word = 0
        for position, unit in enumerate(self._string.units if members else ()):
            word = word if unit.word == NONE else unit.word
            printed[word] += [position] * self._program.symbols[unit.symbol].floating
        return [sorted(positions) for positions in printed]

    @cached_property
    def _joined(self) -> set[int]:
        """The words that a rule has joined to the one before."""
        spoken = [(number, positions) for number, positions in enumerate(self._members) if positions]
        return {number for (_, before), (number, own) in pairwise(spoken) if before[-1] + 1 == own[0]}

    @property
    def ipa(self) -> str:
        """Words have a space between them, unless a rule has joined them."""
        joined = self._joined
        spoken = (ipa if number in joined else f" {ipa}" for number, ipa in enumerate(self._transcriptions) if ipa)
        return "".join(spoken).removeprefix(" ")

    def value(self, segment: Segment, variable: str) -> float:
        """A variable of the rule set, as it stands on this segment at the end."""
        variables = self._program.variables
        variable = variable if variable in variables else self._program.moved.get(("number", variable), variable)
        if variable not in variables:
            raise InputError(undeclared("variable", variable, variables))
        return self._string.value(self._string.positions[segment.unit], variables.index(variable))

    def features(self, segment: Segment) -> set[str]:
        """The features and flags that are plus, and each value both alone and as `feature=value`."""
        bits = self._string.bits(self._string.positions[segment.unit])
        names = [name for name in self._program.names_of(bits) if name[0] != "-"]
        return {form for name in names for form in (name.lstrip("+"), name.lstrip("+").rpartition("=")[2])}

    def _track_index(self, track: str) -> int:
        if track not in TRACK_INDEX:
            raise InputError(undeclared("track", track, TRACK_INDEX))
        if self._frames is None:
            raise InputError("this utterance was run with tracks=False, so it has no points, frames or sound")
        return TRACK_INDEX[track]

    def points(self, track: str) -> list[Point]:
        index = self._track_index(track)
        rules, texts = self._program.details.rules, self._program.texts
        return [
            Point(time, value, texts[label], None if rule == NONE else rules[rule].location)
            for time, value, _, label, rule, _ in POINT_ROW.iter_unpack(self._points[index])
        ]

    @cached_property
    def f0_points(self) -> list[Point]:
        return self.points("f0")

    @cached_property
    def frames(self) -> NDArray[np.float32]:
        """A row for each synthesizer parameter, and a column every 5 ms."""
        import numpy as np

        self._track_index("f0")
        return np.frombuffer(self._frames or b"", np.float32).reshape(len(PARAMETERS), -1)

    def track(self, name: str) -> NDArray[np.float32]:
        row: NDArray[np.float32] = self.frames[self._track_index(name)]
        return row

    @property
    def f0(self) -> NDArray[np.float32]:
        """What the synthesizer is given, and 0 where there is no voice."""
        voiced = reduce(or_, (self.track(name) > 0 for name in VOICING_TRACKS))
        masked: NDArray[np.float32] = self.track("f0") * voiced
        return masked

    def audio(self, rate: int = 16_000) -> NDArray[np.int16]:
        from rulsys.engine.sound import sound

        if self._program.first_track_pass == self._program.pass_count:
            raise InputError("this rule set has no rules that write on a track, so it makes no sound")
        return sound(self.frames, self.duration, rate)

    @property
    def derivation(self) -> Derivation:
        if self._derivation is None:
            raise InputError("run with record=True to have a derivation")
        return self._derivation

    @property
    def outputs(self) -> tuple[str, ...]:
        return self._program.own_formats

    def output(self, name: str) -> str:
        """One of the rule set's own `outputs`."""
        return " ".join(text for _, text in self.output_by_word(name))

    def output_by_word(self, name: str) -> list[tuple[int | None, str]]:
        """Each token of an output, with the number of the word that it belongs to, if any."""
        if name not in self._program.outputs:
            raise InputError(undeclared("output", name, self._program.outputs))
        string, tokens = self._output_string(name), []
        for is_boundary, group in groupby(enumerate(string.units), key=lambda pair: pair[1].symbol == BOUNDARY):
            if not is_boundary:
                members = list(group)
                word = next((unit.word for _, unit in members if unit.word != NONE), None)
                text = "".join(string.spelling(position) for position, _ in members)
                tokens.append((word, unicodedata.normalize("NFC", text)))
        return tokens

    def _output_string(self, name: str, marking: int = NONE) -> String:
        number, stop = self._program.outputs[name]
        with self._runner.running(self.text) as (machine, _):
            machine.advance(0, stop, number)
            return String(self._program, machine, self.text, marking)

    @cached_property
    def boundary_names(self) -> dict[int, str] | None:
        """The boundary after each word that has one, by the word's index. None if no output is `marking` any."""
        if self._program.boundary_marking is None:
            return None
        string = self._output_string(*self._program.boundary_marking)
        names: dict[int, str] = {}
        word, was_marked = NONE, False
        for position, unit in enumerate(string.units):
            if is_marked := string.is_marked(position):
                names[word] = (names.get(word, "") + " " * (not was_marked) + string.spelling(position)).lstrip()
            elif unit.word != NONE and string.spelling(position)[:1].isalpha():
                word = unit.word
            was_marked = is_marked
        return names


def _checked(edits: Edits) -> Edits:
    pitch = PARAMETERS[TRACK_INDEX["f0"]]
    for length in edits.durations.values():
        if not 0 <= length <= _LONGEST_SEGMENT_MS:
            raise InputError(f"a segment cannot last {length:g} ms; it must be from 0 to {_LONGEST_SEGMENT_MS:,}")
    for time, hertz in edits.f0 or ():
        if not (math.isfinite(time) and pitch.low <= hertz <= pitch.high):
            raise InputError(
                f"F0 cannot be {hertz:g} Hz at {time:g} ms; its range is {pitch.low:g} to {pitch.high:g} Hz"
            )
    return edits
