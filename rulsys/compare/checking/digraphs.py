"""Finds two phones that a rule puts side by side, where a later rule looks for the one phone that is spelled so."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise, product

from rulsys.compare.causes import rule_at
from rulsys.compare.checking.possible_units import unit_tests
from rulsys.compare.checking.presence import persisting
from rulsys.compare.checking.readings import certain_readings, readings
from rulsys.compiler import shapes
from rulsys.compiler.linker import Linker
from rulsys.compiler.locating import is_shared
from rulsys.compiler.pairing import without_capture
from rulsys.compiler.spelling import PHONE
from rulsys.compiler.tables import PassKind
from rulsys.language import syntax
from rulsys.language.errors import Problem

_WITHOUT_TIES = str.maketrans("", "", "\u0361\u035c")
_MOST_SEQUENCES = 200
# None stands for anything but a phone that is named.
_Sequence = tuple[int | None, ...]


class Digraphs:
    def __init__(self, linker: Linker) -> None:
        self._linker, self._scope, self._passes = linker, linker.scope, linker.passes
        self._entry = linker.plan.request.entry
        self._symbols = linker.scope.inventory.declared
        self._by_spelling: dict[str, list[int]] = defaultdict(list)
        for number, symbol in enumerate(self._symbols):
            self._by_spelling[symbol.spelling.translate(_WITHOUT_TIES)] += [number] * (symbol.sort == PHONE)

    def find(self) -> Iterator[Problem]:
        every = zip(self._passes.rows, self._passes.infos, strict=True)
        passes = [(row, step) for row, step in every if step.name and not step.output]
        for place, (row, step) in enumerate(passes):
            for index, number in enumerate(step.rules):
                for pair, digraph in dict.fromkeys(self._look_alikes(self._passes.lowered[number][0])):
                    later = [*step.rules[index + 1 :]] * (row.kind == PassKind.ORDERED)
                    later += [rule for _, following in passes[place + 1 :] for rule in following.rules]
                    again = [
                        rule for other in persisting(self._linker, row) for rule in self._passes.infos[other].rules
                    ]
                    again += step.rules * row.repeats
                    seeker = self._seeker(later, pair, digraph)
                    if seeker is not None and not any(self._deals_with(rule, pair, digraph) for rule in again + later):
                        first, second, whole = (self._symbols[symbol].name for symbol in (*pair, digraph))
                        yield Problem(
                            self._passes.rules[number].location,
                            f"this rule puts {first} and {second} side by side, and they stay two phones; "
                            f"the rule {rule_at(self._passes.rules[seeker])} looks for the one phone {whole}",
                        )

    def _look_alikes(self, rule: syntax.Rule) -> Iterator[tuple[tuple[int, int], int]]:
        """The pairs that its result makes, alone or with the phones that its context names."""
        if rule.result is None:
            return
        were = {pair for sequence in self._sequences(rule.target) for pair in pairwise(sequence)}
        for context in rule.contexts or [syntax.Context(rule.at, (), ())]:
            for left, result, right in product(
                *map(self._sequences, (context.left[-1:], rule.result, context.right[:1]))
            ):
                for first, second in pairwise(left[-1:] + result + right[:1]):
                    if first is not None and second is not None and (first, second) not in were:
                        spelling = self._symbols[first].spelling + self._symbols[second].spelling
                        yield from (((first, second), digraph) for digraph in self._by_spelling.get(spelling, ()))

    def _sequences(self, elements: syntax.Elements) -> list[_Sequence]:
        found: list[_Sequence] = [()]
        for element in map(without_capture, elements):
            element = element.base if isinstance(element, syntax.Qualified) else element
            options: list[_Sequence] = [(None,)]
            if isinstance(element, syntax.Nothing):
                options = [()]
            elif isinstance(element, syntax.OneOf):
                options = [sequence for member in element.members for sequence in self._sequences(member)]
            elif isinstance(element, syntax.Name) and (number := self._scope.inventory.numbers.get(element.text)):
                options = [(number if self._symbols[number].sort == PHONE else None,)]
            found = list(dict.fromkeys(a + b for a, b in product(found, options)))[:_MOST_SEQUENCES]
        return found

    def _seeker(self, rules: list[int], pair: tuple[int, int], digraph: int) -> int | None:
        """The first that names the digraph and not its halves."""
        for number in rules:
            lowered = self._passes.lowered[number][1]
            patterns = (lowered.target, *(side for sides in lowered.contexts for side in sides))
            is_sought = any(_names(test, digraph, *pair) for shape in patterns for test in unit_tests(shape))
            # A shared file names the sounds of other languages too.
            if is_sought and not is_shared(self._passes.rules[number].location.path, self._entry):
                return number
        return None

    def _deals_with(self, number: int, pair: tuple[int, int], digraph: int) -> bool:
        """Whether it names the two phones in a row, or rewrites a class of such pairs wherever they stand."""
        rule, lowered = self._passes.lowered[number]
        for left, target, right in readings(lowered, exact=False):
            for tests in pairwise(left + target + right):
                if all(_names(test, half, digraph) for test, half in zip(tests, pair, strict=True)):
                    return True
        rows = [left + target + right for left, target, right in certain_readings(rule, lowered)]
        return lowered.rewrites_symbols and any(
            all(shapes.holds(test, half, self._symbols[half].bits) for test, half in zip(row, pair, strict=True))
            for row in rows
            if len(row) == len(pair)
        )


def _names(test: shapes.Test, symbol: int, *others: int) -> bool:
    """Whether the test lists this symbol, and none of the others."""
    if isinstance(test, shapes.All | shapes.AnyOf):
        return any(_names(part, symbol, *others) for part in test.tests)
    return isinstance(test, shapes.Symbols) and symbol in test.numbers and test.numbers.isdisjoint(others)
