"""Speaks one text under other values of the constants and table cells that vary."""

from collections.abc import Sequence

from rulsys import RuleSet, Utterance
from rulsys.compiler.adjustable import Adjustable
from rulsys.language.errors import InputError, RulsysError
from rulsys.recordings.fitting.dialect import request_with, trial_lines
from rulsys.recordings.fitting.unknowns import Choice, PhoneCells, Unknown, phone_cells
from rulsys.stimuli.steps import Place, Range, written

_MOST_CELLS_SHOWN = 6


class Speaker:
    """Raises InputError for a name that is not one number of the rules."""

    def __init__(self, rules: RuleSet, text: str, ranges: Sequence[Range]) -> None:
        self._text, self._ranges = text, ranges
        heard = phone_cells(rules.program, [rules.run(text, tracks=False)])
        self.unknowns = [_unknown(rules, own, heard) for own in ranges]
        names = [unknown.name for unknown in self.unknowns]
        given = rules._request.settings if rules._request else {}
        fixed = {rules.program.moved.get(("number", name), name) for name in given}
        for index, (own, name) in enumerate(zip(ranges, names, strict=True)):
            if names.index(name) < index:
                raise InputError(f"--vary {own.name}: this number varies already, as {ranges[names.index(name)].name}")
            if name in fixed:
                raise InputError(f"--vary {own.name}: --set also gives it a value; leave one of them out")
        # The cells of one column must stand together.
        self._order = sorted(range(len(names)), key=lambda i: (self.unknowns[i].table, self.unknowns[i].number))
        self._engine = Adjustable(request_with(rules, trial_lines(self.unknowns[i] for i in self._order)))

    def values(self, place: Place) -> dict[str, float]:
        return {own.name: own.values[step] for own, step in zip(self._ranges, place, strict=True)}

    def speak(self, place: Place, id: str) -> Utterance:
        numbers = [self._ranges[index].values[place[index]] for index in self._order]
        try:
            return RuleSet(self._engine.program(numbers)).run(self._text, id=id)
        except RulsysError as error:
            raise InputError(f"{error}\nrulsys: note: this is with {described(self.values(place))}") from error


def described(values: dict[str, float]) -> str:
    return ", ".join(f"{name}={written(value)}" for name, value in values.items())


def _unknown(rules: RuleSet, own: Range, heard: PhoneCells) -> Unknown:
    bounds = ":".join(written(end(own.values)) for end in (min, max))
    found = Choice(rules.program, [f"{own.name}={bounds}"]).unknowns(heard)
    if len(found) > 1:
        some = ", ".join(unknown.name for unknown in found[:_MOST_CELLS_SHOWN])
        raise InputError(f"--vary {own.name}: this text uses {len(found)} of its cells; name one, such as {some}")
    return found[0]
