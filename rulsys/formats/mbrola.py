"""MBROLA's .pho format: a line a phone, with its name, its length in ms, and pairs of per cent and Hz."""

from collections.abc import Iterator
from itertools import groupby

from rulsys import Utterance
from rulsys.compiler.parameters import FRAME_MS
from rulsys.compiler.spelling import LETTER
from rulsys.language.xsampa import to_sampa

_OUTPUT = "pho"
_PITCH_PERCENTS = (0, 25, 50, 75)


def pho(utterance: Utterance) -> str:
    # Two semicolons would start a command, hence the space.
    lines = [f"; {utterance.id}"]
    f0, start = utterance.f0.tolist(), 0.0
    for name, end in _phones(utterance):
        # Rounding the times, not the lengths, keeps errors from adding up.
        fields = [name, str(round(end) - round(start))]
        for percent in _PITCH_PERCENTS:
            frame = round((start + (end - start) * percent / 100) / FRAME_MS)
            if frame < len(f0) and f0[frame] and name != "_":
                fields.append(f"{percent} {f0[frame]:.0f}")
        lines.append(" ".join(fields))
        start = end
    return "\n".join(lines) + "\n"


def _phones(utterance: Utterance) -> Iterator[tuple[str, float]]:
    """Each name, with the time at which it ends. The rules may have given a segment no name, one or several."""
    program = utterance._program
    if _OUTPUT not in program.picked:
        yield from ((to_sampa(segment.ipa), segment.end) for segment in utterance.segments)
        return
    string = utterance._output_string(_OUTPUT, program.picked[_OUTPUT])
    shown = [
        (position, unit)
        for position, unit in enumerate(string.units)
        if string.is_marked(position) and unit.end > unit.start
    ]
    # Lengths may have been set by hand, so the times are those of the utterance's own units.
    times = utterance._string.times()
    for _, group in groupby(shown, lambda pair: pair[1].start):
        members = list(group)
        names: list[str] = []
        for is_letter, run in groupby(members, lambda pair: pair[1].sort == LETTER):
            spellings = [string.spelling(position) for position, _ in run]
            names += ["".join(spellings)] if is_letter else map(to_sampa, spellings)
        start, end = next(
            (times[u.number] for _, u in members if u.number in times), (members[0][1].start, members[0][1].end)
        )
        yield from ((name, start + (end - start) * place / len(names)) for place, name in enumerate(names, 1))
