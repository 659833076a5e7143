"""Says what one of Epitran's rules does, in terms that the rule language has."""

from collections.abc import Collection
from enum import Enum, auto
from itertools import product
from typing import NamedTuple

from rulsys.importing.epitran import patterns
from rulsys.importing.epitran.files import Rule
from rulsys.importing.epitran.overlaps import Matches
from rulsys.importing.epitran.patterns import EMPTY, NEVER, Assertion, Choice, Pattern, Untranslatable
from rulsys.importing.epitran.regular_expressions import is_word_sign, parse, parse_target

# As the step with which a side's items run from the outside in.
LEFT, RIGHT = 1, -1
_OUTWARD = {LEFT: ("^", r"\b", "(?<=", "(?<!"), RIGHT: ("$", r"\b", "(?=", "(?!")}
_CONSTRUCTS = {"^": "the edge # or ^", "$": "the edge # or $", r"\b": r"\b"}


class Side(NamedTuple):
    """One option of a context: what Epitran uses up, and what it only looks at beyond that."""

    used: Pattern
    beyond: Assertion | None = None

    def whole(self, end: int) -> Pattern:
        return patterns.series(*[self.beyond or EMPTY, self.used][::end])


class Form(Enum):
    PLAIN = auto()
    # Matches can overlap, so the contexts must be part of the target.
    USING_UP = auto()
    # Besides, the longest match need not be Epitran's.
    MEASURED = auto()


class Rewrite(NamedTuple):
    """`target` has two parts if they change places."""

    target: tuple[Pattern, ...]
    lefts: list[Side]
    rights: list[Side]
    form: Form = Form.PLAIN


def rewrite_of(rule: Rule, alphabet: Collection[str]) -> Rewrite | None:
    """None if it fits no word. Raises Untranslatable."""
    target = parse_target(rule.target, alphabet)
    # No word starts behind a letter, or ends before one.
    is_empty = patterns.may_be_empty(patterns.series(*target))
    left = parse(rule.left, alphabet, impossible="" if is_empty else "$")
    right = parse(rule.right, alphabet, impossible="" if is_empty else "^")
    if patterns.series(left, *target, right) == NEVER:
        return None
    if left == EMPTY:
        left, target[0] = _outer_assertion(target[0], LEFT)
    if right == EMPTY:
        right, target[-1] = _outer_assertion(target[-1], RIGHT)
    whole = patterns.series(*target)
    _refuse_assertions(whole)
    lefts, rights = _sides(left, LEFT), _sides(right, RIGHT)
    for sides, end, far in ((lefts, LEFT, right), (rights, RIGHT, left)):
        for side in sides:
            _refuse_open_word_edge(side, patterns.series(*[side.used, whole, far][::end]), end)
    _refuse_empty_matches(whole, lefts, rights)
    return _faithful_form(Rewrite(tuple(target), lefts, rights))


def _faithful_form(written: Rewrite) -> Rewrite:
    """The simplest form that gives Epitran's result on every word."""
    rights = [side if side.beyond else Side(patterns.without_losers(side.used)) for side in written.rights]
    last = patterns.without_losers(written.target[-1]) if rights == [Side(EMPTY)] else written.target[-1]
    forms = [written, Rewrite((*written.target[:-1], last), written.lefts, rights)]
    sides = written.lefts + written.rights
    # An exception stands beside the target, so it can look beyond a context only if that is part of the target.
    has_exception = any(side.beyond and side.beyond.is_negative for side in sides)
    for form in () if has_exception else forms:
        if not _matches(form, form.lefts).may_overlap():
            return form
    for part in (*written.target, *(side.used for side in sides)):
        _refuse_early_empty_option(part)
    used = [patterns.choice(*(side.used for side in options)) for options in (written.lefts, written.rights)]
    match = patterns.series(used[0], *written.target, used[1])
    openers = (lambda sign: True) if patterns.may_be_empty(match) else patterns.outer_letters(match, 1).__contains__
    for form in forms:
        if not any(_matches(form, [left]).longest_may_differ(openers) for left in form.lefts):
            return form._replace(form=Form.USING_UP)
    if has_exception:
        raise Untranslatable("a negative lookahead or lookbehind, in a rule where a shorter match can win,")
    if patterns.may_be_empty(match):
        raise Untranslatable("an insertion that may use up no letter, in a rule where a shorter match can win,")
    return written._replace(form=Form.MEASURED)


def _matches(form: Rewrite, lefts: list[Side]) -> Matches:
    left = patterns.choice(*(side.whole(LEFT) for side in lefts))
    return Matches(left, patterns.series(*form.target), [side.whole(RIGHT) for side in form.rights])


def _outer_assertion(pattern: Pattern, end: int) -> tuple[Pattern, Pattern]:
    """The assertion at that end, if any, and the rest."""
    items = patterns.items_of(pattern)[::end]
    if items and isinstance(items[0], Assertion) and items[0].sign in _OUTWARD[end]:
        return items[0], patterns.series(*items[1:][::end])
    return EMPTY, pattern


def _sides(context: Pattern, end: int) -> list[Side]:
    """Its options in their order, with one for each run of those that assert nothing."""
    if not patterns.first_assertion(context):
        return [Side(context)]
    outermost, *inner = patterns.items_of(context)[::end]
    sides: list[Side] = []
    if isinstance(outermost, Choice):
        for side in (side for option in outermost.options for side in _sides(option, end)):
            joins = sides and not sides[-1].beyond and not side.beyond and EMPTY not in (side.used, sides[-1].used)
            sides.append(Side(patterns.choice(sides.pop().used, side.used)) if joins else side)
    elif isinstance(outermost, Assertion) and outermost.sign in _OUTWARD[end]:
        _refuse_assertions(outermost.body or EMPTY, but=_OUTWARD[end][0])
        sides = [Side(EMPTY, outermost)]
    else:
        _refuse_assertions(context)
    _refuse_assertions(patterns.series(*inner))
    return [side._replace(used=patterns.series(*[side.used, *inner][::end])) for side in sides]


def _refuse_assertions(pattern: Pattern, but: str = "") -> None:
    """`but` is an edge that may stand at its own end of the pattern."""
    if but:
        for side in _sides(pattern, LEFT if but == "^" else RIGHT):
            _refuse_assertions(side.beyond if side.beyond and side.beyond.sign != but else EMPTY)
    elif found := patterns.first_assertion(pattern):
        name = _CONSTRUCTS.get(found.sign) or f"the look{'behind' if '<' in found.sign else 'ahead'} {found.sign}...)"
        raise Untranslatable(f"{name}, anywhere but at its own end of the rule,")


def _refuse_open_word_edge(side: Side, inside: Pattern, end: int) -> None:
    """Next to a sign of a word, \\b just says that no other lies beyond."""
    is_closed = not patterns.may_be_empty(inside) and all(map(is_word_sign, patterns.outer_letters(inside, end)))
    if side.beyond and side.beyond.sign == r"\b" and not is_closed:
        raise Untranslatable(r"a \b beside something that need not be a letter")


def _refuse_empty_matches(target: Pattern, lefts: list[Side], rights: list[Side]) -> None:
    """Epitran may then write the result twice in one place."""
    if target != EMPTY and patterns.may_be_empty(target):
        raise Untranslatable("a target that may be empty or not")
    for left, right in product(lefts, rights):
        whole = patterns.series(left.used, target, right.used)
        if patterns.may_be_empty(whole) and (whole != EMPTY or any(side.used != EMPTY for side in lefts)):
            raise Untranslatable("an insertion whose contexts may both be empty or not")


def _refuse_early_empty_option(pattern: Pattern) -> None:
    """Round brackets always try the longer way first."""
    if isinstance(pattern, Choice) and EMPTY in pattern.options[:-1]:
        raise Untranslatable("an empty option before others, in a rule whose matches overlap,")
    for part in patterns.parts_of(pattern):
        _refuse_early_empty_option(part)
