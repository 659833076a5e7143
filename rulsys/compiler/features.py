"""Gives features their bits, and turns matrices into masks."""

from dataclasses import replace
from typing import NamedTuple

from rulsys.compiler.names import Names
from rulsys.compiler.tables import FEATURE_BITS, FeatureType
from rulsys.language import syntax
from rulsys.language.errors import Location, error_at
from rulsys.language.hints import undeclared

UPPER = 1


EITHER_VALUE = ("±", "~")


class Feature(NamedTuple):
    """A binary feature has a bit for plus and one for minus, a flag has one bit, and each value has one."""

    name: str
    type: FeatureType
    first_bit: int
    width: int

    @property
    def mask(self) -> int:
        return ((1 << self.width) - 1) << self.first_bit


class Alpha(NamedTuple):
    letter: str
    feature: Feature
    inverted: bool


class Specification(NamedTuple):
    """A matrix. To match, a unit has all of `on`, none of `off`, and some bit of each of `either`."""

    on: int
    off: int
    either: tuple[int, ...]
    # The bits of every feature named.
    named: int
    # The bits of the features that are given a value.
    given: int
    alphas: tuple[Alpha, ...]
    assignments: tuple[syntax.Assignment, ...]


class Features:
    def __init__(self, names: Names) -> None:
        self._names = names
        self.by_name = {"upper": Feature("upper", FeatureType.FLAG, 0, 1)}
        self.bit_names = ["+upper"]
        self.flags = UPPER
        self._values: dict[str, dict[str, int]] = {}

    def declare_all(self, statements: list[syntax.Features]) -> None:
        """A feature's values lie together, so those of `extend feature` are gathered first."""
        extensions = [statement for statement in statements if statement.layer]
        for statement in (statement for statement in statements if not statement.layer):
            more = [name for line in extensions if line.owner == statement.owner for name in line.names]
            new = {name.text: name for name in more if name not in statement.names}
            with self._names.problems.gathering(statement.at):
                self._declare(replace(statement, names=(*statement.names, *new.values())))
        valued = [name for name, feature in self.by_name.items() if feature.type == FeatureType.VALUED]
        for owner in (line.owner for line in extensions if line.owner and line.owner.text not in valued):
            self._names.problems.add(owner.at, undeclared("feature with values", owner.text, valued))

    def of_type(self, wanted: FeatureType) -> list[Feature]:
        return [feature for feature in self.by_name.values() if feature.type == wanted]

    def named(self, name: syntax.Name) -> Feature:
        self._names.use("feature", name.text, name.at)
        return self._feature(name.text, name.at)

    def hidden_flag(self) -> int:
        """A flag that the compiler itself needs, and no rule can name."""
        self.bit_names.append("")
        self.flags |= 1 << len(self.bit_names) - 1
        return 1 << len(self.bit_names) - 1

    def _declare(self, statement: syntax.Features) -> None:
        if len(self.bit_names) + len(statement.names) * (1 + (statement.keyword == "features")) > FEATURE_BITS:
            raise error_at(
                statement.at, f"a rule set may have {FEATURE_BITS} flags and values; a feature counts as two"
            )
        if owner := statement.owner:
            self._add(owner, "feature", FeatureType.VALUED, [f"{owner.text}={value.text}" for value in statement.names])
            for bit, value in enumerate(statement.names, self.by_name[owner.text].first_bit):
                self._values.setdefault(value.text, {})[owner.text] = 1 << bit
            return
        for name in statement.names:
            with self._names.problems.gathering(name.at):
                if statement.keyword == "flags":
                    self._add(name, "flag", FeatureType.FLAG, [f"+{name.text}"])
                    self.flags |= self.by_name[name.text].mask
                else:
                    self._add(name, "feature", FeatureType.BINARY, [f"+{name.text}", f"-{name.text}"])

    def _add(self, name: syntax.Name, keyword: str, kind: FeatureType, bit_names: list[str]) -> None:
        self._names.declare("feature", keyword, name.text, name.at, " ".join(bit_names))
        self.by_name[name.text] = Feature(name.text, kind, len(self.bit_names), len(bit_names))
        self.bit_names += bit_names

    def specify(self, matrix: syntax.Matrix) -> Specification:
        on = off = named = given = 0
        either, alphas, assignments = [], [], []
        for written in matrix.items:
            item = self._as_value(written) if isinstance(written, syntax.Assignment) else written
            if isinstance(item, syntax.Assignment):
                assignments.append(item)
                continue
            with self._names.problems.gathering(item.at):
                if alpha := self._alpha(item):
                    alphas.append(alpha)
                    continue
                feature, bits, wanted = self._bits(item)
                self._names.use("feature", feature.name, item.at)
                named |= feature.mask
                if not wanted:
                    off |= bits
                elif bits.bit_count() > 1:
                    either.append(bits)
                elif on & feature.mask & ~bits:
                    raise error_at(item.at, f"this matrix gives '{feature.name}' two values")
                else:
                    on, given = on | bits, given | feature.mask
        return Specification(on, off, tuple(either), named, given, tuple(alphas), tuple(assignments))

    def plain(self, matrix: syntax.Matrix) -> Specification:
        """For a declaration or lexicon entry, which can only state values."""
        specification = self.specify(matrix)
        if specification.either or specification.alphas or specification.assignments:
            raise error_at(matrix.at, "only plain feature values can stand here")
        return specification

    def _as_value(self, item: syntax.Assignment) -> syntax.Assignment | syntax.FeatureItem:
        target, value = item.target, item.value
        if isinstance(target, syntax.Name) and isinstance(value, syntax.Name) and item.operator == "=":
            feature = self.by_name.get(target.text)
            is_variable = self._names.keyword("number", target.text) and target.text not in self._values.get(
                value.text, ()
            )
            if feature and feature.type == FeatureType.VALUED and not is_variable:
                return syntax.FeatureItem(item.at, "", (value.text,), target.text)
        return item

    def _alpha(self, item: syntax.FeatureItem) -> Alpha | None:
        letter, name = item.letter, item.words[0]
        if not letter:
            if name in self.by_name or name in self._values or not "α" <= name[0] <= "ω" or len(name) < 2:
                return None
            letter, name = name[0], name[1:]
        feature = self._feature(name, item.at)
        if item.sign not in ("", "+", "-"):
            raise error_at(item.at, f"'{item.sign}' cannot stand before {letter} here")
        self._names.use("feature", name, item.at)
        return Alpha(letter, feature, item.sign == "-")

    def _feature(self, name: str, at: Location) -> Feature:
        if name not in self.by_name:
            if name in self._values:
                raise error_at(at, f"'{name}' is a value, not a feature; write [{name}] or [!{name}]")
            raise error_at(at, undeclared("feature", name, self.by_name))
        return self.by_name[name]

    def _bits(self, item: syntax.FeatureItem) -> tuple[Feature, int, bool]:
        """The feature, some of its bits, and whether they are wanted or ruled out."""
        if item.sign in EITHER_VALUE:
            raise error_at(item.at, f"'{item.sign}' belongs on a back-reference, as in x=C _ x[±{item.words[0]}]")
        if item.sign in ("", "!"):
            found = [self._value(word, item) for word in item.words]
            if len({feature for feature, _ in found}) > 1:
                raise error_at(item.at, "'|' joins values of one feature")
            return found[0][0], sum({bit for _, bit in found}), item.sign == ""
        feature = self._feature(item.words[0], item.at)
        if item.feature or len(item.words) > 1:
            raise error_at(item.at, f"'{item.sign}' stands before one feature alone")
        if item.sign == "0" or (item.sign == "-" and feature.type != FeatureType.BINARY):
            return feature, feature.mask, False
        if feature.type == FeatureType.VALUED:
            return feature, feature.mask, True
        return feature, 1 << feature.first_bit + (item.sign == "-"), True

    def _value(self, word: str, item: syntax.FeatureItem) -> tuple[Feature, int]:
        owners = self._values.get(word, {})
        if item.feature:
            self._feature(item.feature, item.at)
            owners = {name: bit for name, bit in owners.items() if name == item.feature}
        if not owners:
            if word in self.by_name:
                raise error_at(item.at, f"give '{word}' a sign or a value, as in [+{word}]")
            raise error_at(item.at, undeclared("feature value", word, [*self._values, *self.by_name]))
        if len(owners) > 1:
            raise error_at(item.at, f"'{word}' is ambiguous; write {' or '.join(f'{o}={word}' for o in owners)}")
        [(name, bit)] = owners.items()
        return self.by_name[name], bit
