"""The grammar of one line of a Lexurgy file, as its manual describes it."""

import re
from collections.abc import Callable
from typing import Any

import pyparsing as pp

from rulsys.importing.lexurgy import elements as el
from rulsys.importing.lexurgy.elements import Element, Refusal
from rulsys.importing.lexurgy.statements import Feature

NAME = r"[^\W_]+"
RULE_NAME = rf"{NAME}(?:-{NAME})*"
_CHARACTER = r"(?:\\\S|(?!<[Ss]yl>|~\$)[^\s\\,=>()\[\]{}*+?/\-_:!$@#&.])"
_COUNT = r"\d{1,3}"
_SUFFIX = rf"\$\d+|\*\((?:{_COUNT})?-(?:{_COUNT})?\)|\*{_COUNT}|[*+]|\?(?!:)"


def _built(parser: pp.ParserElement, build: Callable[..., Any]) -> pp.ParserElement:
    return parser.add_parse_action(lambda text, place, tokens: [build(*tokens)])


def _sign(text: str) -> pp.ParserElement:
    return pp.Suppress(pp.Literal(text).set_name(f"'{text}'"))


def _list(item: pp.ParserElement) -> pp.ParserElement:
    return pp.DelimitedList(item)


def _unescaped(text: str) -> str:
    return re.sub(r"\\(.)", r"\1", text)


def _suffixed(body: Element, *suffixes: str) -> Element:
    for suffix in suffixes:
        if suffix[0] == "$":
            body = el.Capture((body,), str(int(suffix[1:10])))
            continue
        least, dash, most = {"?": "0-1", "*": "0-", "+": "1-"}.get(suffix, suffix.strip("*()")).partition("-")
        most = most if dash else least
        if most and int(most) < int(least or 0):
            raise Refusal(f"the repeater '{suffix}' counts downwards")
        body = el.Repeat((body,), int(least or 0), int(most) if most else None)
    return body


def _refuse_transforming(*_: Any) -> None:
    raise Refusal("the operator '>' is not in Lexurgy's manual, and is not translated")


def _row(*parts: Element) -> Element:
    return parts[0] if len(parts) == 1 else el.Series(parts)


def _conditioned(body: Element, contexts: tuple[el.Context, ...], exceptions: tuple[el.Context, ...]) -> Element:
    return el.Conditioned((body,), contexts, exceptions) if contexts or exceptions else body


def _feature(level: str, name: str, *values: str) -> Feature:
    absent = [value[1:] for value in values if value[0] == "*"]
    if len(absent) > 1 or (values and name[0] == "+"):
        raise Refusal(f"the feature '{name}' has two absent values, or both a plus and a list of values")
    named = tuple(value for value in values if value[0] != "*")
    own = named if values else ("+",) if name[0] == "+" else ("+", "-")
    return Feature(name.lstrip("+"), own, "".join(absent), bool(level))


element = pp.Forward()
element.set_name("an element")
_spelling = _built(pp.Regex(f"{_CHARACTER}+").set_name("a sound"), _unescaped)
_matrix = _built(_sign("[") - pp.Regex(rf"!?[-+*$]?{NAME}")[...] + _sign("]"), lambda *words: el.WrittenMatrix(words))
_atom = pp.MatchFirst(
    [
        _built(
            pp.Regex(r"(~?)\$(\.?)\d+"),
            lambda text: el.Again(str(int(text.strip("~$.")[:9])), "~" in text, "." in text),
        ),
        _built(pp.Regex(r"\$\$|\$|\.|<[Ss]yl>"), lambda text: el.Sign(text.lower())),
        _built(pp.Regex(r"\*"), lambda _: el.NOTHING),
        _built(pp.Regex(f"@{NAME}"), lambda text: el.Reference(text[1:])),
        _built(
            _spelling.copy() + pp.Opt(pp.Literal("!").leave_whitespace(), default=""),
            lambda text, mark: el.Text(text, bool(mark)),
        ),
        _matrix,
        _built(_sign("{") + _list(element) + pp.Opt(_sign(",")) + _sign("}"), lambda *parts: el.Choice(parts)),
        _sign("(") + element + _sign(")"),
    ]
).set_name("an element")
_negated = _built(pp.Opt("!", default="") + _atom, lambda mark, body: el.Not((body,)) if mark else body)
_bound = _built(_negated + pp.Regex(_SUFFIX).leave_whitespace()[...], _suffixed)
_intersection = _built(
    _bound + (_sign("&") - _bound | _built(_sign(">"), _refuse_transforming))[...],
    lambda *parts: el.Both(parts) if len(parts) > 1 else parts[0],
)
_series = _built(_intersection[1, ...], _row)
_side = pp.Opt(_series, default=el.NOTHING)
_context = _built(_side + _sign("_") + _side, el.Context)
_contexts = _built(_sign("{") + _list(_context) + _sign("}") | _context, lambda *found: found).set_name(
    "an environment with '_'"
)
_environment = pp.Opt(pp.Regex("/(?!/)").suppress() - _contexts, default=()) + pp.Opt(
    _sign("//") - _contexts, default=()
)
element <<= _built(_series + _environment, _conditioned)

expression = _built(
    element + _sign("=>") - _series + _environment,
    lambda target, result, *environment: (_conditioned(target, *environment), result),
)
syllable_pattern = _built(
    _built(_series + (_sign("::") - _series)[0, 2], lambda *parts: el.Structure(parts) if parts[1:] else parts[0])
    + _environment
    + pp.Opt(_sign("=>") - _matrix, default=None)
    + _environment,
    lambda body, c, e, result, *environment: (_conditioned(_conditioned(body, c, e), *environment), result),
)
modifiers = (pp.Regex(r"(?i:propagate|ltr|rtl|defer|cleanup|literal)\b") | _intersection)[...]

_name = pp.Regex(NAME).set_name("a name")
_diacritic_modifier = _built(pp.Regex(r"\((?i:before|after|first|floating)\)"), lambda text: text[1:-1].lower())
features = _list(
    _built(
        pp.Opt(pp.Regex(r"\([Ss]yllable\)"), default="")
        + pp.Regex(rf"\+?{NAME}").set_name("a feature")
        + pp.Opt(_sign("(") - _list(pp.Regex(rf"\*?{NAME}").set_name("a value")) + _sign(")")),
        _feature,
    )
)
symbols = _spelling + _matrix | _list(_spelling)
diacritic = _spelling + _diacritic_modifier[...] + _matrix + _diacritic_modifier[...]
definition = _name + element

for _parser in (expression, syllable_pattern, modifiers, features, symbols, diacritic, definition):
    _parser.parse_with_tabs()
