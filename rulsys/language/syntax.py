"""The syntax tree. Every node knows its place, but equality and `repr` ignore places and labels."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from rulsys.language.errors import Location, Problem, SourceFile


@dataclass
class Node:
    at: Location = field(compare=False, repr=False)


@dataclass
class Name(Node):
    text: str


# Elements of patterns and results


@dataclass
class Quoted(Node):
    text: str


@dataclass
class Transcribed(Node):
    text: str


@dataclass
class Nothing(Node):
    pass


@dataclass
class Boundary(Node):
    pass


@dataclass
class FeatureItem(Node):
    """`+voice`, `0voice`, `!velar`, `place=a|b`, `-@a:voice`. A Greek letter is still part of its word."""

    sign: str
    words: tuple[str, ...]
    feature: str = ""
    letter: str = ""


@dataclass
class Assignment(Node):
    """Also `place=velar`, which only the declarations can tell apart."""

    target: Name | Group
    operator: str
    value: Expression


@dataclass
class Matrix(Node):
    items: tuple[FeatureItem | Assignment, ...]


@dataclass
class Qualified(Node):
    base: Element
    matrix: Matrix


@dataclass
class OneOf(Node):
    members: tuple[Elements, ...]


@dataclass
class Repeated(Node):
    """`times` is `?` for parentheses alone, `*`, `+`, or bounds such as `{2,3}`."""

    body: Elements
    times: str


@dataclass
class Negated(Node):
    body: Element


@dataclass
class Capture(Node):
    name: str
    body: Element


@dataclass
class Conversion(Node):
    """`entry(m)` or `phones(x)`."""

    function: str
    capture: Name


# Expressions


@dataclass
class Number(Node):
    value: float


@dataclass
class Group(Node):
    members: tuple[Name | Number, ...]


@dataclass
class Operation(Node):
    """An operator, `if`, or a function of numbers or spans."""

    operator: str
    operands: tuple[Expression, ...]


@dataclass
class Search(Node):
    """`next(X in word)`, `count(X)` and their kin."""

    function: str
    wanted: Element
    span: Name | None


@dataclass
class Aggregate(Node):
    """`sum(duration of Vowel in word)` and its kin."""

    function: str
    value: Expression
    wanted: Element
    span: Name | None


@dataclass
class Member(Node):
    owner: Expression
    part: Expression


@dataclass
class Is(Node):
    unit: Expression
    test: Element


# Statements


@dataclass
class TrackAction(Node):
    verb: str
    tracks: Name | Group
    label: str
    times: tuple[Expression, ...]
    values: tuple[Expression, ...]


@dataclass
class Message(Node):
    verb: str
    text: str


@dataclass
class Context(Node):
    left: Elements
    right: Elements


@dataclass
class Elsewhere(Node):
    """Only where the rules before it did not apply: to this unit, or anywhere in this span."""

    span: Name | None


@dataclass
class Rule(Node):
    label: str = field(compare=False, repr=False)
    target: Elements
    result: Elements | None
    actions: tuple[TrackAction | Message, ...] = ()
    contexts: tuple[Context, ...] = ()
    exceptions: tuple[Context, ...] = ()
    condition: Expression | None = None
    sources: tuple[Name, ...] = ()
    destinations: tuple[Name, ...] = ()
    cost: Expression | None = None
    elsewhere: Elsewhere | None = None
    text: str = field(default="", compare=False, repr=False)
    # The rule's own `repr`, kept because every link needs it.
    meaning: str = field(default="", compare=False, repr=False)


@dataclass
class Pass(Node):
    name: Name = field(compare=False, repr=False)
    modes: tuple[str, ...] = ()
    stretch: Element | None = None
    visible: Element | None = None
    output: Name | None = None
    condition: Expression | None = None
    # How often an optional pass's rules apply.
    chance: Expression | None = None
    placement: tuple[str, Name] | None = field(default=None, compare=False, repr=False)


@dataclass
class Order(Node):
    """`do NAME` runs a rule or pass here too; `stop NAME` ends a persistent pass."""

    verb: str
    anchor: Name
    label = ""


@dataclass
class Keeping(Node):
    """`keep stress tone on stranded`: a phone that is deleted leaves these features on such a mark."""

    features: tuple[Name, ...]
    mark: Name


@dataclass
class DefaultTier(Node):
    """`seeing X` or `ignoring X` on a line of its own, for the passes below it in its file."""

    visible: Element


@dataclass
class CapturesFirst(Node):
    """`captures hide symbols`."""


@dataclass
class Output(Node):
    name: Name
    showing: Element | None
    marking: Element | None = None


@dataclass
class Print(Node):
    sign: str
    span: Name
    holding: Element


@dataclass
class Features(Node):
    """`keyword` is `features` or `flags`; or `feature`, and then the names are the values of `owner`."""

    keyword: str
    names: tuple[Name, ...]
    owner: Name | None = None
    layer: str = ""


@dataclass
class Symbols(Node):
    """`keyword` is `symbol`, `letter`, `mark`, `silence` or `extend`."""

    keyword: str
    names: tuple[Name | Quoted, ...]
    matrix: Matrix | None
    like: Name | None = None
    # For marks: hidden from every rule that does not name them, and printed with the phones.
    floating: bool = False


@dataclass
class Diacritics(Node):
    """Each sign is written with `◌` or `_` for its base, or alone if it follows the base."""

    signs: tuple[Quoted, ...]
    matrix: Matrix
    floating: bool
    hosts: OneOf | None


@dataclass
class Implication(Node):
    """`every [stop] is [-cont]`."""

    wanted: Matrix
    given: Matrix


@dataclass
class Adjustment(Node):
    """`adjust manner to son cont`."""

    followers: tuple[Name, ...]
    leaders: tuple[Name, ...]


@dataclass
class Definition(Node):
    """Gives a name to an element (class, pattern, span, counter) or an expression (const, formula and others)."""

    keyword: str
    name: Name
    element: Element | None = None
    value: Expression | None = None
    # A switch's values, the default first; a track's interpolation; or a formula's arguments.
    choices: tuple[str, ...] = ()
    # The unit that bears a span's features.
    head: Element | None = None
    layer: str = ""


class LexiconEntry(NamedTuple):
    """Keys and value are pieces of source: `"letters"`, `/phones/` or a bare word."""

    line: int
    column: int
    keys: tuple[str, ...]
    value: tuple[str, ...] | None
    features: str
    cost: float


@dataclass
class Lexicon(Node):
    name: Name
    path: Quoted | None
    from_option: bool
    entries: list[LexiconEntry] = field(default_factory=list)
    layer: str = ""


@dataclass
class Row(Node):
    symbols: Elements
    cells: tuple[Name | Number | None, ...]


@dataclass
class Table(Node):
    name: Name
    is_default: bool
    condition: Expression | None
    columns: tuple[Name, ...] = ()
    rows: list[Row] = field(default_factory=list)


@dataclass
class Reading(Node):
    spellings: tuple[Quoted | Transcribed, ...]
    meaning: Quoted | Transcribed | Nothing
    condition: Expression | None = None


@dataclass
class Strings(Node):
    """`include`, `encodings`, `hyphens before`, or `headings` with any role."""

    keyword: str
    values: tuple[Quoted, ...]


@dataclass
class Removal(Node):
    names: tuple[Name, ...]


@dataclass
class Amendment(Node):
    """`verb` is `replace`, `before` or `after`."""

    verb: str
    anchor: Name
    rule: Rule


@dataclass
class Moved(Node):
    """`kind` is a declaration's keyword, or `pass`, `rule` or `file`."""

    kind: str
    old: Name | Quoted
    new: Name | Quoted


@dataclass
class Retired(Node):
    kind: str
    old: Name | Quoted
    advice: str


@dataclass
class TestLine(Node):
    # The constants and switches under which the test runs, each with its value as written.
    settings: tuple[tuple[Name, str], ...] = field(default=(), kw_only=True)


@dataclass
class TextTest(TestLine):
    output: str
    text: str
    expected: str


@dataclass
class WarningTest(TestLine):
    text: str
    message: str


@dataclass
class TrackValue(Node):
    """What a test expects of a rendered track."""

    track: Name
    times: tuple[Expression]
    values: tuple[Expression]
    tolerance: float


@dataclass
class PatternTest(TestLine):
    text: str
    present: bool
    pattern: Elements
    reading: TrackValue | None
    condition: Expression | None


@dataclass
class PointsTest(TestLine):
    text: str
    track: Name
    label: str
    values: tuple[Name | Number, ...]
    tolerance: float


Element = Name | Quoted | Nothing | Boundary | Matrix | Qualified | OneOf | Repeated | Negated | Capture | Conversion
Elements = tuple[Element, ...]
Expression = Name | Number | Group | Operation | Search | Aggregate | Member | Is
Former = Moved | Retired
Test = TextTest | WarningTest | PatternTest | PointsTest


@dataclass
class Tree:
    file: SourceFile
    statements: list[Node]
    problems: list[Problem]


# The name space of each kind of declaration. A step is a pass or a rule.
SPACES = {
    **dict.fromkeys(("class", "pattern", "lexicon", "symbol", "letter", "mark", "silence"), "element"),
    **dict.fromkeys(("const", "switch", "variable", "group", "span", "counter", "formula"), "number"),
    **dict.fromkeys(("feature", "features", "flags", "flag"), "feature"),
    **dict.fromkeys(("pass", "rule"), "step"),
    **{kind: kind for kind in ("track", "value", "file")},
}
# The name space of the names in each field of a node. Other fields hold what their node holds.
FIELD_SPACES = {
    **dict.fromkeys(("element", "wanted", "test", "holding", "showing", "marking", "stretch", "visible"), "element"),
    **dict.fromkeys(("symbols", "pattern", "hosts", "like", "head", "mark"), "element"),
    **dict.fromkeys(("followers", "leaders", "features"), "feature"),
    **dict.fromkeys(
        ("condition", "cost", "value", "values", "times", "cells", "columns", "span", "settings", "chance"), "number"
    ),
    **dict.fromkeys(("sources", "destinations"), "state"),
    **dict.fromkeys(("tracks", "track"), "track"),
    **dict.fromkeys(("anchor", "placement"), "step"),
    "output": "output",
}
