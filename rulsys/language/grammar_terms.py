"""The grammar of pattern elements and of expressions, which contain each other."""

import re
from typing import Any

import pyparsing as pp

from rulsys.language import syntax
from rulsys.language.errors import Location, error_at
from rulsys.language.tokens import (
    NAME_END,
    QUOTED,
    WORD,
    keyword,
    maybe,
    node,
    number,
    quoted,
    several,
    sign,
    signed_number,
    symbol_name,
    word,
)

element = pp.Forward()
expression = pp.Forward()
# An expression without comparisons, so that it can stand before an `=`.
arithmetic = pp.Forward()
element.set_name("a symbol, class or matrix")
expression.set_name("an expression")
arithmetic.set_name("an expression")


def elements(least: int = 1) -> pp.ParserElement:
    return several(element[least, ...])


# Matrices

_FEATURE_ITEM = rf"([-+0!±~]?)(?:@([a-z]):)?(?:({WORD})=)?({WORD}(?:\|{WORD})*)"


def _feature_item(at: Location, text: str) -> syntax.FeatureItem:
    polarity, letter, feature, words = re.findall(_FEATURE_ITEM, text.replace("−", "-"))[0]
    return syntax.FeatureItem(at, polarity, tuple(words.split("|")), feature, letter)


group = node(sign("{") - several((signed_number | word)[1, ...]) + sign("}"), syntax.Group)
_assignment = node(
    (word | group) + pp.Regex(rf"[-+*/]?=(?!{WORD}\|)").set_name("'='") - expression,
    syntax.Assignment,
)
_feature = node(pp.Regex(_FEATURE_ITEM.replace("[-+", "[-−+")).set_name("a feature"), _feature_item)
matrix = node(
    sign("[") - several((_assignment | _feature | sign(","))[...]) + sign("]").set_name("a feature or ']'"),
    syntax.Matrix,
)


# Elements


def one_of_members(at: Location, *tokens: Any) -> syntax.OneOf:
    """Members are single elements, or sequences if commas separate them."""
    if "," not in tokens:
        return syntax.OneOf(at, tuple((token,) for token in tokens))
    members: list[list[syntax.Element]] = [[]]
    for token in tokens:
        if token == ",":
            members.append([])
        else:
            members[-1].append(token)
    return syntax.OneOf(at, tuple(tuple(member) for member in members if member))


def members() -> pp.ParserElement:
    return node(element + (element | pp.Literal(","))[...], one_of_members)


def _element(at: Location, *tokens: Any) -> syntax.Element:
    prefixes = [token for token in tokens if isinstance(token, str) and token[0] not in "*+{"]
    built: syntax.Element = tokens[len(prefixes)]
    suffixes = tokens[len(prefixes) + 1 :]
    if suffixes and isinstance(suffixes[0], syntax.Matrix):
        built = syntax.Qualified(at, built, suffixes[0])
    if "!" in prefixes:
        built = syntax.Negated(at, built)
    if suffixes and isinstance(suffixes[-1], str):
        is_bracket = isinstance(built, syntax.Repeated) and built.times == "?"
        body = built.body if is_bracket and isinstance(built, syntax.Repeated) else (built,)
        built = syntax.Repeated(at, body, suffixes[-1])
    if prefixes and prefixes[0] != "!":
        built = syntax.Capture(at, prefixes[0][:-1], built)
    return built


_conversion = node(pp.Regex(r"(?:entry|phones)(?=\()") - sign("(") + word + sign(")"), syntax.Conversion)
_atom = pp.MatchFirst(
    [
        _conversion,
        symbol_name,
        quoted,
        matrix,
        node(sign("#"), syntax.Boundary),
        node(pp.Regex(rf"0{NAME_END}|∅").suppress(), syntax.Nothing),
        sign("{") - members() + sign("}"),
        node(sign("(") - elements() + sign(")"), lambda at, body: syntax.Repeated(at, body, "?")),
    ]
).set_name("a symbol, class or matrix")
# Rules out what ends a pattern with one look, instead of by trying each kind of atom.
_element_ahead = pp.Regex(rf"(?=[^\s/,\])}}→=])(?!->|(?:_|except|when){NAME_END})").suppress()
element <<= node(
    _element_ahead.set_name("a symbol, class or matrix")
    + pp.Regex(rf"{WORD}=(?!>)|!")[0, 2]
    + _atom
    + pp.Opt(pp.Regex(r"(?=\[)").leave_whitespace().suppress() + matrix)
    + pp.Opt(pp.Regex(r"[*+]|\{[0-9]+(?:,[0-9]*)?\}").leave_whitespace()),
    _element,
)


# Expressions

_PRECEDENCE = {"or": 1, "and": 2, "otherwise": 5, "+": 6, "-": 6, "*": 7, "/": 7, "^": 9}
_COMPARISON, _NOT, _NEGATIVE = 4, 3, 8
_MOST_TERMS = 200


def _climb(tokens: list[Any], least: int) -> Any:
    """Precedence climbing over tokens in reverse order; much faster than one grammar level an operator."""
    left = tokens.pop()
    if isinstance(left, str):
        operand = _climb(tokens, _NOT if left == "not" else _NEGATIVE)
        left = syntax.Operation(operand.at, "not" if left == "not" else "negative", (operand,))
    while tokens and (precedence := _PRECEDENCE.get(tokens[-1], _COMPARISON)) >= least:
        operator = tokens.pop()
        right = _climb(tokens, precedence + (operator != "^"))
        left = syntax.Operation(left.at, operator, (left, right))
    return left


def _expression(at: Location, *tokens: Any) -> Any:
    if len(tokens) > 2 * _MOST_TERMS:
        raise error_at(at, f"an expression may have {_MOST_TERMS} terms at most")
    return _climb(list(reversed(tokens)), 0)


def _path(at: Location, first: Any, *parts: Any) -> Any:
    for part in parts:
        first = syntax.Is(at, first, part[0]) if isinstance(part, tuple) else syntax.Member(at, first, part)
    return first


_search = node(
    pp.Regex(r"(?:next|previous|first|last|count|count_before|count_after)(?=\()")
    - sign("(")
    + element
    + maybe(keyword("in") - word)
    + sign(")"),
    syntax.Search,
)
_aggregate = node(
    pp.Regex(r"(?:sum|mean|least|greatest)(?=\()")
    + sign("(")
    + expression
    + keyword("of")
    - element
    + maybe(keyword("in") - word)
    + sign(")"),
    syntax.Aggregate,
)
_call = node(
    pp.Regex(rf"(?!not\b|if\b){WORD}(?=\()")
    - sign("(")
    + several(expression + (sign(",") - expression)[...])
    + sign(")"),
    syntax.Operation,
)
_step = (_search | _aggregate | _call | word).set_name("a name")
_is = keyword("is") - several(
    node(keyword("not") - element, syntax.Negated) | element,
)
_choice = node(
    keyword("if") - expression + keyword("then") + arithmetic + keyword("else") + arithmetic,
    lambda at, *operands: syntax.Operation(at, "if", operands),
)
_operand = pp.MatchFirst(
    [
        number,
        node(_step + (sign(".") - _step)[...] + pp.Opt(_is), _path),
        sign("(") - expression + sign(")"),
        group,
        _choice,
    ]
).set_name("a number or a name")

# A slash opens a context, and is no division, if a `_` comes before the next slash.
_CONTEXT_AHEAD = rf'(?:{QUOTED}|\[[^\]]*\]|(?!\bexcept\b)[^/"\[\]])*?(?<!\w)_(?!\w)'
# In `[top = x -peak]` the minus belongs to the feature.
_ARITHMETIC = rf"otherwise\b|[*^](?!=)|/(?!=|{_CONTEXT_AHEAD})|(?<!\s)[-+](?![>=])|[-+](?![>=]|[^\W\d])"


def _chain(operators: str) -> pp.ParserElement:
    term = pp.Regex(r"-(?!>)|not\b")[...] + _operand
    return node(term + (pp.Regex(operators) - term)[...], _expression)


arithmetic <<= _chain(_ARITHMETIC)
expression <<= _chain(rf"{_ARITHMETIC}|and\b|or\b|[<>!]=|[<>]|=(?!>)")
when_clause = keyword("when") - expression
