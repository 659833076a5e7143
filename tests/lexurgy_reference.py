"""A slow, direct reading of Lexurgy's manual, against which translations are held.

It shares the importer's parser and nothing after it. A phrase is a list of sounds, spaces and syllable breaks.
"""

import unicodedata

from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy import statements as st
from rulsys.importing.lexurgy.inventory import Inventory
from rulsys.importing.lexurgy.reading import read
from rulsys.importing.lexurgy.resolving import Resolver
from rulsys.language.errors import Problems, SourceFile


class NoResult(Exception):
    """Lexurgy would stop with an error."""


class Reference:
    def __init__(self, text):
        self.inventory = Inventory()
        self.resolver = Resolver(self.inventory)
        self.rules = []
        for statement in read(SourceFile("reference.lsc", text), Problems())[0]:
            if isinstance(statement, st.Rule):
                self.rules += [statement] * (statement.kind == "change")
            elif isinstance(statement, st.Definition):
                self.resolver.define(statement)
            else:
                self.inventory.declare(statement)
        self.floating = {sign for sign, diacritic in self.inventory.diacritics.items() if diacritic.floating}

    def apply(self, line):
        phrase = [sound.base if sound.base in " ." else sound for sound in self.inventory.cut(line)]
        for rule in self.rules:
            phrase = self.block(rule.block, phrase, None)[0]
        spelled = (unit if isinstance(unit, str) else unit.base + "".join(unit.signs) for unit in phrase)
        return unicodedata.normalize("NFC", "".join(spelled))

    def block(self, block, phrase, only):
        """The new phrase, and whether anything matched."""
        only = self.resolver.resolve(block.filter) if block.filter else only
        if block.mode == "propagate":
            ever = False
            for _ in range(30):
                new, matched = self.block(st.Block(block.place, block.parts, block.joint), phrase, only)
                if new == phrase:
                    return phrase, ever or matched
                if len(new) > 40:
                    break
                phrase, ever = new, True
            raise NoResult
        if block.joint == "else":
            outcomes = [self.first_that_matches(block.parts, word, only) for word in _words(phrase)]
            return [unit for word, _ in outcomes for unit in (" ", *word)][1:], any(it for _, it in outcomes)
        ever = False
        if block.joint:
            for part in block.parts:
                phrase, matched = self.block(part, phrase, only)
                ever |= matched
            return phrase, ever
        expressions = [self.resolver.expression(part.target, part.result) for part in block.parts]
        if not block.mode:
            phrase, ever = self.at_once(expressions, phrase, only, None)
        step, place = (1, 0) if block.mode == "ltr" else (-1, len(phrase) - 1)
        while block.mode and 0 <= place < len(phrase):
            phrase, matched = self.at_once(expressions, phrase, only, place)
            place, ever = place + step, ever or matched
            if len(phrase) > 60:
                raise NoResult
        return _without_empty_syllables(phrase), ever

    def first_that_matches(self, blocks, word, only):
        return next((found for block in blocks if (found := self.block(block, word, only))[1]), (word, False))

    def at_once(self, expressions, phrase, only, only_place):
        seen = [n for n, unit in enumerate(phrase) if not only or unit == " " or any(self.match(only, [unit], 0, {}))]
        view, claims = [phrase[n] for n in seen], []
        for target, result in expressions:
            for start in range(len(view) + 1):
                if view[start : start + 1] == ["."] or (
                    only_place is not None and seen[start : start + 1] != [only_place]
                ):
                    continue
                for end, bound, pieces in self.pair(target, result, view, start, {}):
                    # An insertion comes too late once an earlier expression has applied at its place.
                    if not any((a < end and start < b) or (a == start == end) for a, b, *_ in claims):
                        claims.append((start, end, bound, pieces))
                    break
        slots, inserted = [[unit] for unit in phrase], {}
        for _, _, bound, pieces in claims:
            for start, end, target, result in pieces:
                places = [seen[n] for n in range(start, end) if view[n] != "."]
                made = self.emit(target, result, [phrase[n] for n in places], bound)
                if not places:
                    inserted.setdefault(start, []).extend(made)
                for number, place in enumerate(places, 1):
                    slots[place] = made[number - 1 : number if number < len(places) else None]
        return [unit for n, slot in enumerate([*slots, []]) for unit in (*inserted.get(n, ()), *slot)], bool(claims)

    def pair(self, target, result, units, start, bound):
        """Each way to match, as its end, its bindings and its pieces."""
        if isinstance(target, el.Conditioned | el.Capture | el.Both):
            for end, inner, pieces in self.pair(target.parts[0], result, units, start, bound):
                yield from ((end, it, pieces) for it in self.finish(target, units, start, end, inner))
        elif isinstance(target, el.Choice):
            is_paired = isinstance(result, el.Choice) and len(result.parts) == len(target.parts)
            for number, part in enumerate(target.parts):
                yield from self.pair(part, result.parts[number] if is_paired else result, units, start, bound)
        elif isinstance(target, el.Series) and isinstance(result, el.Series) and len(target.parts) == len(result.parts):
            if not target.parts:
                yield start, bound, []
                return
            rest = [el.Series(side.parts[1:]) for side in (target, result)]
            for middle, inner, first in self.pair(target.parts[0], result.parts[0], units, start, bound):
                yield from ((end, it, first + more) for end, it, more in self.pair(*rest, units, middle, inner))
        else:
            yield from (
                (end, it, [(start, end, target, result)]) for end, it in self.match(target, units, start, bound)
            )

    def finish(self, element, units, start, end, bound):
        """The bindings with which the rest of a container holds, once its first part has matched."""
        if isinstance(element, el.Capture):
            yield bound | {element.name: [unit for unit in units[start:end] if unit != "."]}
        elif isinstance(element, el.Both):
            yield from (it for to, it in self.match(element.parts[1], units, start, bound) if to == end)
        else:

            def around(context, known):
                for _, left in self.match(context.left, units, start, known, -1, True):
                    yield from (it for _, it in self.match(context.right, units, end, left, 1, True))

            for context in element.contexts or [el.Context(el.NOTHING, el.NOTHING)]:
                found = around(context, bound)
                yield from (it for it in found if not any(True for ex in element.exceptions for _ in around(ex, it)))

    def match(self, element, units, place, bound, step=1, is_last=False):
        def at(gap, direction):
            index = gap - (direction < 0)
            return units[index] if 0 <= index < len(units) else " "

        def is_break(gap):
            return bool({at(gap, 1), at(gap, -1)} & {" ", "."})

        near = place + step * (at(place, step) == ".")
        unit = at(near, step)
        if isinstance(element, el.Series | el.Again) or (isinstance(element, el.Literal) and element.sounds[1:]):
            if isinstance(element, el.Again):
                sounds = [self.bare(sound) if element.inexact else sound for sound in bound[element.name]]
                element = el.Literal(tuple(sounds), not element.inexact)
            row = el.units(element)[::step]
            if not row:
                yield place, bound
                return
            for middle, inner in self.match(row[0], units, place, bound, step, is_last and not row[1:]):
                yield from self.match(el.Series(row[1:][::step]), units, middle, inner, step, is_last)
        elif isinstance(element, el.Choice):
            yield from (it for part in element.parts for it in self.match(part, units, place, bound, step, is_last))
        elif isinstance(element, el.Repeat):
            fewer = el.Repeat(element.parts, max(element.least - 1, 0), element.most and element.most - 1)
            for middle, inner in self.match(element.parts[0], units, place, bound, step) if element.most != 0 else ():
                yield from self.match(fewer, units, middle, inner, step) if middle != place else ()
            yield from [(place, bound)] * (not element.least)
        elif isinstance(element, el.Capture | el.Both | el.Conditioned):
            for end, inner in self.match(element.parts[0], units, near, bound, step):
                yield from ((end, it) for it in self.finish(element, units, *sorted((near, end)), inner))
        elif isinstance(element, el.Not):
            if not any(self.match(element.parts[0], units, place, bound, step)) and (is_last or unit != " "):
                yield near + step, bound
        elif element == el.SYLLABLE:
            end = next(gap for gap in range(near + step, near + 99 * step, step) if is_break(gap))
            yield from [(end, bound)] * (is_break(near) and unit != " ")
        elif element == el.SPACE:
            yield from [(place + step, bound)] * (unit == " " and 0 <= place + step <= len(units))
        elif isinstance(element, el.Sign):
            holds = unit == " " if element == el.EDGE else is_break(place) == (element == el.BREAK)
            yield from [(place, bound)] * holds
        elif not isinstance(unit, str) and (found := self.fits(element, unit, bound)) is not None:
            yield near + step, found

    def bare(self, sound):
        return el.Sound(sound.base, tuple(sign for sign in sound.signs if sign not in self.floating))

    def fits(self, element, sound, bound):
        if isinstance(element, el.Literal):
            [wanted] = element.sounds
            is_inexact = (
                not element.exact and self.bare(wanted) == self.bare(sound) and {*wanted.signs} <= {*sound.signs}
            )
            return bound if wanted == sound or is_inexact else None
        own, bound = self.inventory.values_of(sound), dict(bound)
        for feature, value, negated, is_variable in element.values:
            wanted = bound.setdefault(feature, own.get(feature, "")) if is_variable else value
            if (own.get(feature, "") == wanted) == negated:
                return None
        return bound

    def emit(self, target, result, old, bound):
        if isinstance(result, el.Matrix):
            given = {it.feature: bound[it.feature] if it.is_variable else it.value for it in result.values}
            return [self.changed(sound, given) for sound in old]
        if isinstance(result, el.Series):
            return [unit for part in result.parts for unit in self.emit(None, part, old, bound)]
        if not isinstance(result, el.Literal):
            return bound[result.name] if isinstance(result, el.Again) else [" "]
        if not isinstance(target, el.Literal | el.Matrix):
            return [*result.sounds]
        named = [it.signs for it in target.sounds] if isinstance(target, el.Literal) else [()]
        handed = [self.floating & {*sound.signs} - {*own} for sound, own in zip(old, named, strict=True)]
        if len(handed) != len(result.sounds):
            handed = [set().union(*handed) if 1 in (len(old), len(result.sounds)) else set()] * len(result.sounds)
        return [self.sound(new.base, {*new.signs, *more}) for new, more in zip(result.sounds, handed, strict=True)]

    def sound(self, base, signs):
        return el.Sound(base, tuple(sign for sign in self.inventory.diacritics if sign in signs))

    def changed(self, sound, given):
        wanted = {name: value for name, value in (self.inventory.values_of(sound) | given).items() if value}
        signs = [sign for sign, it in self.inventory.diacritics.items() if it.values.items() <= wanted.items()]
        with_matrix = [symbol for symbol, matrix in self.inventory.symbols.items() if matrix]
        for base in with_matrix if sound.base in with_matrix else [sound.base]:
            if self.inventory.values_of(self.sound(base, signs)) == wanted:
                return self.sound(base, signs)
        raise NoResult


def _words(phrase):
    words = [[]]
    for unit in phrase:
        words.append([]) if unit == " " else words[-1].append(unit)
    return words


def _without_empty_syllables(phrase):
    kept = []
    for unit in (*phrase, " "):
        if unit == " " and kept[-1:] == ["."]:
            kept.pop()
        if unit != "." or kept[-1:] not in ([], [" "], ["."]):
            kept.append(unit)
    return kept[:-1]
