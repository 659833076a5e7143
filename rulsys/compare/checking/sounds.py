"""Finds the phones and letters that would not sound."""

from collections.abc import Iterator

from rulsys.compare.checking.possible_units import PossibleUnits, all_parts, certain_bits
from rulsys.compare.checking.presence import Presence
from rulsys.compare.checking.probing import Probes, outcome_of
from rulsys.compiler import shapes
from rulsys.compiler.linker import Linker
from rulsys.compiler.parameters import PARAMETERS, TRACK_INDEX
from rulsys.compiler.program import Program
from rulsys.compiler.spelling import LETTER, PAUSE, PHONE
from rulsys.engine.table_values import Culprit, lacks_value
from rulsys.language import syntax
from rulsys.language.errors import Location, Problem


def soundless(linker: Linker, program: Program, possible: PossibleUnits, presence: Presence) -> Iterator[Problem]:
    if linker.passes.first_track_pass is None:
        return
    declared = linker.scope.inventory.declared
    sounds = [n for n, s in enumerate(declared) if s.sort in (PHONE, PAUSE) and presence.at_end >> n & 1]
    sounds = [number for number in sounds if number != linker.scope.inventory.phones.composed]
    incomplete = dict(_incomplete_phones(linker, possible, sounds))
    yield from incomplete
    probes = Probes(linker, program, [number for number in sounds if declared[number].sort == PHONE])
    for culprit, outcome in (dict(_values_out_of_range(linker, program, possible, sounds)) | probes.culprits).items():
        if culprit.symbol not in incomplete.values():
            at = culprit.row or _declaration(linker, program.base(culprit.symbol))
            yield Problem(at, f"{culprit.describe(program)}, so {outcome}")
    yield from () if incomplete else probes.faults()
    yield from _unspoken_letters(linker, possible, probes)


def _declaration(linker: Linker, symbol: int) -> Location:
    return linker.scope.names.declarations["element", linker.scope.inventory.declared[symbol].name].location


def _unspoken_letters(linker: Linker, possible: PossibleUnits, probes: Probes) -> Iterator[Problem]:
    """One that rules speak only in some contexts may never stand in others."""
    rewritten = 0
    for info, (_, lowered) in zip(linker.passes.rules, linker.passes.lowered, strict=True):
        for part in all_parts(lowered.target) if info.active and lowered.rewrites_symbols else ():
            if isinstance(part, shapes.Key):
                firsts, lasts = linker.scope.lexicons.key_ends[part.lexicon]
                rewritten |= possible.may(shapes.Symbols(firsts | lasts))
            elif part.single or isinstance(part, shapes.Unit):
                rewritten |= possible.may_any(part)
    for number, symbol in enumerate(linker.scope.inventory.declared):
        if symbol.sort == LETTER and not rewritten >> number & 1 and probes.leaves_letters(symbol.spelling):
            yield Problem(_declaration(linker, number), f"the letter {symbol.name} has no rule to speak it")


def _values_out_of_range(
    linker: Linker, program: Program, possible: PossibleUnits, sounds: list[int]
) -> Iterator[tuple[Culprit, str]]:
    """For rules that put a column on a track as it is, in contexts that the probes may not reach."""
    variables = linker.scope.variables
    for info, (rule, lowered) in zip(linker.passes.rules, linker.passes.lowered, strict=True):
        has_reservations = rule.condition or rule.exceptions or rule.elsewhere
        if has_reservations or not (info.active and info.tracks and lowered.target.single):
            continue
        kinds = possible.may(lowered.target.single) & _bearers(linker, possible, certain_bits(lowered.target.single)[0])
        for track, column in _columns_on_tracks(linker, rule):
            parameter, variable = PARAMETERS[TRACK_INDEX[track]], variables.numbers[column]
            for symbol in (n for n in sounds if kinds >> n & 1 and variable not in variables.slot_numbers):
                cell = program.cell(symbol, variable)
                value = cell.value if cell else 0
                if not parameter.low <= value <= parameter.high and (cell or lacks_value(program, symbol, variable)):
                    outcome = outcome_of(info.location, TRACK_INDEX[track], value)
                    yield Culprit(symbol, variable, cell.location if cell else None), outcome


def _bearers(linker: Linker, possible: PossibleUnits, bits: int) -> int:
    """The kinds on which rules put these flags themselves."""
    found, flags = ~0, bits & ~linker.scope.inventory.defining
    while flags:
        flag, flags = flags & -flags, flags & flags - 1
        given = 0
        for effect in possible.effects:
            given |= effect.made if effect.given & flag else 0
        found &= given
    return found


def _columns_on_tracks(linker: Linker, rule: syntax.Rule) -> Iterator[tuple[str, str]]:
    def names(node: syntax.Node) -> list[str]:
        group = linker.scope.names.definitions.get(("number", node.text)) if isinstance(node, syntax.Name) else None
        node = group.value if group and group.keyword == "group" and group.value else node
        parts = node.members if isinstance(node, syntax.Group) else [node]
        return [part.text if isinstance(part, syntax.Name) else "" for part in parts]

    for action in rule.actions:
        if isinstance(action, syntax.TrackAction) and action.verb in ("point", "set"):
            pairs = (pair for value in action.values for pair in zip(names(action.tracks), names(value), strict=False))
            yield from (pair for pair in pairs if pair[0] in TRACK_INDEX and pair[1] in linker.scope.variables.numbers)


def _incomplete_phones(linker: Linker, possible: PossibleUnits, sounds: list[int]) -> Iterator[tuple[Problem, int]]:
    passes, scope = linker.passes, linker.scope
    variables, cells = scope.variables.numbers, scope.variables.cells
    active = [
        (info, possible.may_any(passes.lowered[n][1].target)) for n, info in enumerate(passes.rules) if info.active
    ]
    has_default = ("number", "inherent") in scope.names.definitions
    columns = {variable for _, variable in cells}
    for number, symbol in enumerate(scope.inventory.declared):
        if symbol.sort != PHONE or number not in sounds:
            continue
        at = _declaration(linker, number)
        rules = [info for info, kinds in active if kinds >> number & 1]
        length = cells.get((number, variables["inherent"]))
        is_set = any("inherent" in info.writes and ("number", "inherent") not in info.uses for info in rules)
        if not (length or has_default or is_set):
            yield (
                Problem(at, f"the phone '{symbol.name}' has no duration: no table or rule gives it 'inherent'"),
                number,
            )
        # A rule gives a phone formants if it needs no table for them, or the phone has a row in one that it reads.
        read = [
            {variables[name] for _, name in info.uses if name in variables} & columns - {0, 1}
            for info in rules
            if info.tracks & {"F1", "F2"}
        ]
        tabled = set[int]().union(*read)
        if not read or (tabled and not any((number, variable) in cells for variable in tabled)):
            yield Problem(at, f"the phone '{symbol.name}' has no formants: no table or rule gives it F1 or F2"), number
