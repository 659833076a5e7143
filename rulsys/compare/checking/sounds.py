"""Finds the phones and letters that would not sound."""

from collections.abc import Iterable, Iterator

from rulsys.compare.checking.inputs import Inputs
from rulsys.compare.checking.possible_units import PossibleUnits, all_parts, certain_bits
from rulsys.compare.checking.presence import Presence, persisting
from rulsys.compare.checking.probing import Probes, declaration_of, outcome_of
from rulsys.compare.checking.readings import nodes_in
from rulsys.compare.checking.switches import faults_under_switches
from rulsys.compiler import shapes
from rulsys.compiler.linker import Linker
from rulsys.compiler.parameters import PARAMETERS, TRACK_INDEX
from rulsys.compiler.program import PassInfo, Program
from rulsys.compiler.spelling import LETTER, PAUSE, PHONE
from rulsys.compiler.tables import PassKind, PassRow
from rulsys.engine.table_values import Culprit, lacks_value
from rulsys.language import syntax
from rulsys.language.errors import Problem

_FORMANTS = ("F1", "F2")


def soundless(linker: Linker, program: Program, possible: PossibleUnits, presence: Presence) -> Iterator[Problem]:
    if linker.passes.first_track_pass is None:
        return
    declared = linker.scope.inventory.declared
    sounds = [n for n, s in enumerate(declared) if s.sort in (PHONE, PAUSE) and presence.at_end >> n & 1]
    sounds = [number for number in sounds if number != linker.scope.inventory.phones.composed]
    incomplete = dict(_incomplete_phones(linker, possible, sounds))
    phones = [number for number in sounds if declared[number].sort == PHONE]
    probes = Probes(linker, program)
    probes.culprits.update(_values_out_of_range(linker, program, possible, sounds))
    probes.try_phones(phones)
    probes.try_pairs(phones)
    inputs = Inputs(probes.rules, possible)
    tests = [test.text for test in program.details.tests if not (test.settings or test.output)]
    running = [linker.passes.lowered[rule][1] for _, step in _speaking_passes(linker) for rule in step.rules]
    made_up = [*inputs.signs_after_a_word(), *inputs.signs_among_words(), *inputs.instances(running)]
    probes.try_texts(inputs.signs, tests + made_up)
    late = list(_late_letters(linker, possible))
    found = [*incomplete, *probes.table_faults(incomplete.values()), *(() if incomplete else probes.faults())]
    found += [problem for problem, _ in late]
    found += [*_unspoken_letters(linker, possible, probes), *probes.left_letters(letter for _, letter in late)]
    yield from found
    if not incomplete:
        yield from faults_under_switches(linker, probes, inputs, phones, found)


def _speaking_passes(linker: Linker) -> list[tuple[PassRow, PassInfo]]:
    every = zip(linker.passes.rows, linker.passes.infos, strict=True)
    return [(row, step) for row, step in every if step.name and not step.output]


def _rewritten(linker: Linker, possible: PossibleUnits, rules: Iterable[int]) -> int:
    """The kinds that any of these rules may rewrite."""
    found = 0
    for lowered in (linker.passes.lowered[number][1] for number in rules):
        for part in all_parts(lowered.target) if lowered.rewrites_symbols else ():
            if isinstance(part, shapes.Key):
                firsts, lasts = linker.scope.lexicons.key_ends[part.lexicon]
                found |= possible.may(shapes.Symbols(firsts | lasts))
            elif part.single or isinstance(part, shapes.Unit):
                found |= possible.may_any(part)
    return found


def _unspoken_letters(linker: Linker, possible: PossibleUnits, probes: Probes) -> Iterator[Problem]:
    """One that rules speak only in some contexts may never stand in others."""
    rewritten = _rewritten(linker, possible, (n for n, info in enumerate(linker.passes.rules) if info.active))
    return (probes.letter_fault(letter) for letter in probes.unspoken_alone if not rewritten >> letter & 1)


def _late_letters(linker: Linker, possible: PossibleUnits) -> Iterator[tuple[Problem, int]]:
    """The letters that a rule writes after the last rule that could speak them."""
    passes, inventory, later = linker.passes, linker.scope.inventory, 0
    for row, step in reversed(_speaking_passes(linker)):
        again = [rule for place in persisting(linker, row) for rule in passes.infos[place].rules]
        later |= _rewritten(linker, possible, again + [*step.rules] * (row.repeats or step.is_persistent))
        for number in reversed(step.rules):
            rule = passes.lowered[number][0]
            for piece in nodes_in(rule.result, syntax.Quoted, syntax.Matrix):
                for symbol in (code // 2 for code in inventory.codes(piece.text, piece.at)):
                    if inventory.declared[symbol].sort == LETTER and not later >> symbol & 1:
                        name = inventory.declared[symbol].name
                        message = f"this rule writes the letter {name}, and no later rule speaks it"
                        yield Problem(rule.at, message), symbol
            later |= _rewritten(linker, possible, [number] * (row.kind == PassKind.ORDERED))
        later |= _rewritten(linker, possible, step.rules * (row.kind != PassKind.ORDERED))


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
        at = declaration_of(linker, number)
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
            if not info.tracks.isdisjoint(_FORMANTS)
        ]
        tabled = set[int]().union(*read)
        if not read or (tabled and not any((number, variable) in cells for variable in tabled)):
            if given := " and ".join(name for name in _FORMANTS if (number, variables.get(name)) in cells):
                fault = f"has {given} in a table, but no rule writes its values to a track"
            elif read:
                fault = "has no formants: no table or rule gives it F1 or F2"
            else:
                fault = "has no formants: no rule writes F1 or F2 to a track for it"
            yield Problem(at, f"the phone '{symbol.name}' {fault}"), number
