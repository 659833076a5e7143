"""The passes that read, find, keep and print syllables. A break is a mark; each sound has its syllable's features."""

import re
from dataclasses import replace
from functools import partial

from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy.elements import ABSENT, Element, Refusal, refusing_at
from rulsys.importing.lexurgy.inheritance import INSERTED, Inheritance, renewal_flag
from rulsys.importing.lexurgy.pairing import Pairing, Piece
from rulsys.importing.lexurgy.passes import Do, Line, Pass, Routine, Shelf, Step, own_pass
from rulsys.importing.lexurgy.rewrites import Rewrite, keeps_length, rewrites_of, with_exact_references
from rulsys.importing.lexurgy.scope import Scope, Shared
from rulsys.importing.lexurgy.statements import Expression, Place, Rule
from rulsys.importing.lexurgy.variables import Absences

# Up to this many sounds, the costs of `lateness` are told apart.
_LONGEST_WORD = 50
LATENESS = "formula lateness(s) = 2 ^ (20 - count_before(Sound in word)) * (1 - 2 ^ (1 - length(s)))"


class Syllables:
    def __init__(self, shared: Shared) -> None:
        self._shared = shared
        self._inventory = shared.inventory
        self._names = shared.names
        self._features = shared.inventory.syllable_features
        self.shelf = Shelf()
        # By the latest patterns.
        self.nucleus: Element = el.ANY

    def _without(self, features: list[str]) -> str:
        return self._names.matrix((name, ABSENT) for name in features)

    def is_upset_by(self, rewrite: Rewrite) -> bool:
        """Whether it may leave a syllable empty, or its sounds with different features."""
        parts = [*el.walk(el.Series((rewrite.target, rewrite.results)))]
        given = {v.feature for it in el.walk(rewrite.results) if isinstance(it, el.Matrix) for v in it.values}
        moves = any(isinstance(it, el.Again) or it in (el.BREAK, el.SPACE) for it in parts)
        return moves or bool(given & {*self._features}) or not all(map(keeps_length, rewrite.changes()))

    def upkeep(self, place: Place) -> Do:
        if not self.shelf.routines:
            rules = [". -> 0 / {. #} _ / _ .* #"]
            for name in self._features:
                renewed = renewal_flag(name)
                rules.append(f"Sound[-{renewed}] -> {self._without([name])} when count([+{renewed}] in syllable) > 0")
                matrices = (self._names.matrix([(name, value)]) for value in self._inventory.features[name].values)
                rules += [f"Sound -> {matrix} when count({matrix} in syllable) > 0" for matrix in matrices]
                rules.append(f"[+{renewed}] -> [-{renewed}]")
            purpose = "No syllable is empty" + ", and all its sounds have its features" * bool(self._features) + "."
            only = own_pass(place, "syllable_upkeep", purpose, rules)
            self.shelf.routines.append(Routine(Place(place.at), only.name, [only]))
        return Do(Place(place.at), self.shelf.routines[0])

    def reading(self, place: Place) -> list[Step]:
        """A sign before or after a syllable also ends one."""
        rules, ending = [], []
        for diacritic in self._inventory.on_syllables:
            sign, matrix = self._names.symbol(diacritic.sign), self._names.matrix(diacritic.values.items())
            rules.append(
                f"Sound -> {matrix} / " + (f"{sign} Sign* _" if diacritic.position == "before" else f"_ Sign* {sign}")
            )
            ending.append(f"{sign} -> {'0' if diacritic.position == 'first' else '.'}")
        signs = own_pass(place, "read_syllables", "The signs of syllables become features.", rules + ending)
        return [*[signs] * bool(rules), self.upkeep(place)]

    def printing(self, place: Place) -> list[Step]:
        rules, shown = [], set[tuple[str, str]]()
        for diacritic in sorted(self._inventory.on_syllables, key=lambda it: it.position != "first"):
            sign, bearer = self._names.symbol(diacritic.sign), "Sound" + self._names.matrix(diacritic.values.items())
            with refusing_at(place.at):
                if shown & (own := {pair for pair in diacritic.values.items() if pair[1]}):
                    raise Refusal("two diacritics that give a syllable the same value are not translated")
                if diacritic.position == "first" and any(
                    len(self._inventory.characters(it)) > 1 for it in self._inventory.symbols
                ):
                    raise Refusal(
                        "a syllable's '(first)' diacritic is not translated beside symbols of several letters"
                    )
            shown |= own
            places = {"before": f"{{. #}} Sign* _ {bearer}", "after": f"{bearer} Sign* _ {{. #}}"}
            rules.append(f"0 -> {sign} / {places.get(diacritic.position, f'{{. #}} {bearer} Sign* _ !Sign')}")
        return [own_pass(place, "print_syllables", "The features of syllables become signs.", rules)] if rules else []

    def clearing(self, rule: Rule) -> Pass:
        rules = [". -> 0", *[f"Sound -> {self._without(self._features)}"] * bool(self._features)]
        return replace(own_pass(rule.place, "clear_syllables", "", rules), place=rule.place)

    def syllabification(self, rule: Rule) -> Routine:
        """Of all the ways to cover a word with these shapes, the cheapest has its breaks earliest."""
        place, lines, shapes = rule.place, list[Line](), list[Element]()
        for pattern in rule.block.parts:
            with refusing_at(pattern.place.at):
                if not isinstance(pattern, Expression):
                    raise Refusal("'Syllables:' takes patterns, or else 'explicit' or 'clear' alone")
                for number, rewrite in enumerate(self._shapes(pattern)):
                    text = self._shared.rule(rewrite, clause=" from start to start end cost lateness(x_0)")
                    lines.append(Line(Place(pattern.place.at) if number else pattern.place, text))
                    shapes.append(rewrite.target)
        self.nucleus = _nucleus(min(shapes, key=lambda shape: el.lengths(shape)[0], default=el.ANY))
        check = [
            'Sound -> reject "this word does not fit the syllable patterns" / _ #',
            f'. -> warn "too long to be sure of its breaks" / _ # when count(Sound in word) > {_LONGEST_WORD}',
            ". -> 0 / _ #",
        ]
        with refusing_at(place.at):
            old = own_pass(place, "old_syllables", "", [*self._anchoring(place), ". -> 0"])
        upkeep: list[Step] = [self.upkeep(place)] if self._features else []
        found = Pass(Place(place.at), "syllable_patterns", lines, "cheapest over Sound")
        return Routine(
            place, "syllabification", [*upkeep, old, found, own_pass(place, "syllable_check", "", check), *upkeep]
        )

    def _shapes(self, pattern: Expression) -> list[Rewrite]:
        shared, note = self._shared, partial(self._shared.assume, pattern.place.at)
        target, result = shared.resolver.expression(pattern.target, pattern.result or el.WrittenMatrix(()))
        assert isinstance(result, el.Matrix)
        if {el.BREAK, el.NO_BREAK, el.SYLLABLE, el.SPACE} & {*el.walk(target)}:
            raise Refusal("'.', '<syl>' and '$$' are not translated in a syllable's pattern")
        if any(isinstance(it, el.Structure) and not el.is_single(it.parts[1]) for it in el.walk(target)):
            raise Refusal("'::' is not in Lexurgy's manual, and is translated only around a nucleus of one sound")
        if any(isinstance(it, el.Structure) for it in el.walk(target)):
            note("'::' around a nucleus of one sound is read as a space")
        if result.values:
            note("a feature that a pattern has given stays until a pattern or a rule gives another value")
        if any(value.feature not in self._features for value in result.values):
            raise Refusal("a syllable's pattern can only give features of syllables")
        inheritance = Inheritance(shared, note, Scope(has_syllables=True))
        change = inheritance.finish(Piece(el.ANY, result)).result
        made = el.series(
            (el.qualified(el.Again("0"), change.values if isinstance(change, el.Matrix) else ()), el.BREAK)
        )
        drafts = Pairing(shared.reach, inheritance.finish).spread(target)
        rewrites = [it for draft in drafts for it in rewrites_of(draft, shared.reach) if not it.inserts]
        rewrites = [it for rewrite in rewrites for it in Absences(shared).spelled_out(rewrite)]
        rewrites = [*map(with_exact_references, rewrites)] if self._inventory.floating_features else rewrites
        return [replace(it, pieces=(Piece(el.Capture((it.target,), "0"), made),)) for it in rewrites]

    def _anchoring(self, place: Place) -> list[str]:
        """Leaves each feature on one sound, which takes it to its new syllable."""
        if not self._features:
            return []
        self._shared.assume(place.at, "when breaks move, a syllable's features stay with its old nucleus")
        core = self._shared.notation().one(el.qualified(self.nucleus, [el.Value(INSERTED, "-")]))
        last = {name for it in self._inventory.on_syllables if it.position == "after" for name in it.values}
        rules = []
        for side, features in (("before", [it for it in self._features if it not in last]), ("after", sorted(last))):
            rules += [
                f"Sound -> {self._without(features)} when if count({core} in syllable) > 0"
                f" then (this is not {core} or count_{side}({core} in syllable) > 0)"
                f" else count_{side}(Sound in syllable)"
            ] * bool(features)
        return [*rules, f"[+{INSERTED}] -> [-{INSERTED}]"]


def without_idle_flags(lines: list[Line]) -> list[Line]:
    """The upkeep is written before the rules are known. This drops its part for each flag that none of them sets."""
    text = "\n".join(line.text for line in lines)
    for flag in {*re.findall(rf": \[\+(new_\w+|{INSERTED})\] ->", text)}:
        if not re.search(rf"(?<![ (]\[)\+{flag}\b", text):
            lines = [it._replace(text=it.text.replace(f"[-{flag}]", "")) for it in lines if f"+{flag}]" not in it.text]
    return lines


def _nucleus(shape: Element) -> Element:
    """The sounds in the last part that a syllable of this shape cannot do without."""

    def needed(element: Element) -> list[Element]:
        if not el.lengths(element)[0] or isinstance(element, el.Again):
            return []
        if el.is_single(element) and not any(isinstance(it, el.Capture | el.Again) for it in el.walk(element)):
            return [element]
        if isinstance(element, el.Choice):
            return [sound for part in element.parts for sound in needed(part)[:1]]
        parts = element.parts[:1] if isinstance(element, el.Both | el.Repeat | el.Capture) else el.units(element)
        return [sound for part in parts if part != element for sound in needed(part)]

    row = el.units(shape.parts[0] if isinstance(shape, el.Capture) else shape)
    first, *others = dict.fromkeys(next(filter(None, map(needed, row[::-1])), [el.ANY]))
    return el.Choice((first, *others)) if others else first
