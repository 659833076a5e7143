"""The grammar of statements. The first word of a statement picks its parser."""

import dataclasses
from collections.abc import Callable
from typing import Any

import pyparsing as pp

from rulsys.language import syntax
from rulsys.language.errors import Location, error_at
from rulsys.language.grammar_terms import (
    arithmetic,
    element,
    elements,
    expression,
    group,
    matrix,
    members,
    one_of_members,
    when_clause,
)
from rulsys.language.grammar_test_lines import test_line
from rulsys.language.tokens import (
    NAME_CHARACTER,
    NAME_END,
    keyword,
    maybe,
    node,
    number,
    one_of,
    quoted,
    several,
    sign,
    signed_number,
    symbol_name,
    transcribed,
    word,
)

_LABEL = r"[^\W\d](?:\w|-(?!>))*"
_label = node(pp.Regex(_LABEL).set_name("a name"), syntax.Name)
_reference = node(pp.Regex(rf"{_LABEL}(?:\.{_LABEL})?").set_name("the name of a rule or pass"), syntax.Name)


def _field(name: str, parser: pp.ParserElement) -> pp.ParserElement:
    """A clause that may come in any order, as a pair of field and value."""
    return node(pp.And([parser]), lambda at, value: (name, value))


def _gather(at: Location, clauses: tuple[tuple[str, Any], ...], repeatable: tuple[str, ...]) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for name, value in clauses:
        if name in repeatable:
            fields[name] = (*fields.get(name, ()), value)
        elif name in fields:
            raise error_at(at, f"this statement has its {name} twice")
        else:
            fields[name] = value
    return fields


# Rules

_tracks = word | group
_stretch = several(keyword("from") - arithmetic + keyword("to") + arithmetic)
_action = pp.MatchFirst(
    [
        node(
            one_of("point")
            - _tracks
            + maybe(pp.Regex(r"(?!at\b)[^\s=]+"), "")
            + several(keyword("at") - arithmetic)
            + several(sign("=") - arithmetic),
            syntax.TrackAction,
        ),
        node(
            one_of("set add scale")
            - _tracks
            + _stretch
            + several(sign("=") - arithmetic + pp.Opt(keyword("to") - arithmetic)),
            lambda at, verb, tracks, times, values: syntax.TrackAction(at, verb, tracks, "", times, values),
        ),
        node(
            one_of("clear") - _tracks + _stretch,
            lambda at, verb, tracks, times: syntax.TrackAction(at, verb, tracks, "", times, ()),
        ),
        node(one_of("warn reject") - quoted, lambda at, verb, text: syntax.Message(at, verb, text.text)),
    ]
).set_name("an action (point, set, add, scale, clear, warn or reject)")
_focus = pp.Regex(rf"_+{NAME_END}").set_name("'_' between spaces").suppress()
_context = node(elements(0) + _focus + elements(0), syntax.Context)
_states = several(word[1, ...])
# As a symbol's name in a context, the word would have a `_` after it.
_ELSEWHERE = r"[,/]\s*elsewhere(?=(?:\s+in\s+\w+)?\s*(?:$|[,/]|(?:when|except)\s))"
_clause = pp.MatchFirst(
    [
        _field("elsewhere", node(pp.Regex(_ELSEWHERE).suppress() + maybe(keyword("in") - word), syntax.Elsewhere)),
        _field("actions", sign(",") - _action),
        _field("contexts", sign("/") - _context),
        _field("exceptions", keyword("except") - pp.Opt(sign("/")) + _context),
        _field("condition", when_clause),
        _field("sources", keyword("from") - _states),
        _field("destinations", keyword("to") - _states),
        _field("cost", keyword("cost") - arithmetic),
    ]
)


def _rule(at: Location, label: str, target: syntax.Elements, *clauses: tuple[str, Any]) -> syntax.Rule:
    fields: dict[str, Any] = {"result": None} | _gather(at, clauses, ("actions", "contexts", "exceptions"))
    return syntax.Rule(at, label.rstrip(": "), target, **fields)


rule = node(
    maybe(pp.Regex(rf"{_LABEL} *:(?!\s*(?:->|→))"), "")
    + elements()
    + pp.Regex("->|→").set_name("'->'").suppress()
    + (_field("actions", _action) | _field("result", elements())).set_name("a result (0 for nothing)")
    + _clause[...],
    _rule,
)


# Passes

_MODES = "left-to-right right-to-left first-match repeat simultaneous"
_LATER_MODES = "persistent deferred"
_ALL_MODES = f"{_MODES} cheapest optional {_LATER_MODES}"
_header_words = one_of(f"{_MODES} cheapest ignoring seeing for before after")


def _always(at: Location) -> syntax.Number:
    return syntax.Number(at, 1.0)


def _header_class() -> pp.ParserElement:
    return node((~_header_words + element)[1, ...], one_of_members)


_pass_clause = pp.MatchFirst(
    [
        _field("modes", one_of(f"{_MODES} {_LATER_MODES}")),
        _field("chance", keyword("optional") - (number | ~_header_words + word | node(pp.Empty(), _always))),
        _field("stretch", keyword("cheapest") - keyword("over") + _header_class()),
        _field("visible", keyword("seeing") - _header_class()),
        _field("visible", node(keyword("ignoring") - _header_class(), syntax.Negated)),
        _field("output", keyword("for") - word),
        _field("condition", when_clause),
        _field("placement", several(one_of("before after") - _reference)),
    ]
)
_pass = node(
    keyword("pass")
    - _label
    + _pass_clause[...]
    + pp.StringEnd().set_name(f"a mode ({', '.join(_ALL_MODES.split())}), 'ignoring', 'seeing' or 'when'"),
    lambda at, name, *clauses: syntax.Pass(at, name, **_gather(at, clauses, ("modes",))),
)


# Declarations


def _switch(at: Location, name: syntax.Name, default: syntax.Name, values: tuple[syntax.Name, ...]) -> Any:
    choices = [value.text for value in values] or ["on", "off"]
    if default.text not in choices:
        raise error_at(default.at, f"'{default.text}' is not one of {', '.join(choices)}; list the values after 'of'")
    return syntax.Definition(at, "switch", name, choices=tuple(dict.fromkeys([default.text, *choices])))


def _naming_element(keywords: str, name: pp.ParserElement, body: pp.ParserElement) -> pp.ParserElement:
    return node(one_of(keywords) - name + sign("=") + body, syntax.Definition)


def _naming_value(at: Location, kind: str, name: syntax.Name, value: Any) -> syntax.Definition:
    return syntax.Definition(at, kind, name, value=value)


_headed_by = pp.Regex(r"headed\s+by\s").suppress()
_class = _naming_element("class", symbol_name, members())
_definitions = {
    "class": _class,
    "pattern": _naming_element("pattern", symbol_name, node(elements(), lambda at, body: syntax.OneOf(at, (body,)))),
    "span": node(
        one_of("span")
        - word
        + sign("=")
        + node(element + (~_headed_by + (element | pp.Literal(",")))[...], one_of_members)
        + maybe(_headed_by - members()),
        lambda at, kind, name, edges, head: syntax.Definition(at, kind, name, edges, head=head),
    ),
    "counter": _naming_element("counter", word, members()),
    "const": node(one_of("const") - word + sign("=") + expression, _naming_value),
    "formula": node(
        one_of("formula")
        - word
        + maybe(sign("(") - several(word + (sign(",") - word)[...]) + sign(")"), ())
        + sign("=")
        + expression,
        lambda at, kind, name, arguments, value: syntax.Definition(
            at, kind, name, value=value, choices=tuple(argument.text for argument in arguments)
        ),
    ),
    "variable": node(one_of("variable") - word + maybe(sign("=") - expression), _naming_value),
    "group": node(
        one_of("group") - word + sign("=") + node(several((signed_number | word)[1, ...]), syntax.Group), _naming_value
    ),
    "switch": node(keyword("switch") - word + sign("=") + word + maybe(keyword("of") - _states, ()), _switch),
    "track": node(
        keyword("track") - word + several(pp.Opt(one_of("linear cosine step"))) + maybe(sign("=") - expression),
        lambda at, name, shape, value: syntax.Definition(at, "track", name, value=value, choices=shape),
    ),
}
_lexicon = node(
    keyword("lexicon") - symbol_name + maybe(keyword("from") - (quoted | pp.Literal("--lexicon"))),
    lambda at, name, source: syntax.Lexicon(at, name, None if source == "--lexicon" else source, source == "--lexicon"),
)


def _symbols(keywords: str, name: pp.ParserElement) -> pp.ParserElement:
    return node(one_of(keywords) - several(name[1, ...]) + maybe(matrix), syntax.Symbols)


def _flag(words: str) -> pp.ParserElement:
    return maybe(node(pp.Regex(words), lambda at, _: True), False)


_like = pp.Regex(rf"like(?=\s+{NAME_CHARACTER}+\s*(?:\[|$))").suppress()
_phones = node(
    one_of("symbol") - several(symbol_name + (~_like + symbol_name)[...]) + maybe(_like - symbol_name) + maybe(matrix),
    lambda at, kind, names, like, features: syntax.Symbols(at, kind, names, features, like),
)
# It is a keyword after a spelling or a matrix; after a name, it would be one more name.
_floating_marks = node(
    one_of("mark") + several((symbol_name + quoted)[1, ...]) + maybe(matrix) + pp.Regex(r"floating\s*$"),
    lambda at, kind, names, features, _: syntax.Symbols(at, kind, names, features, floating=True),
)
_now_floating = node(
    one_of("mark") + several(pp.And([symbol_name])) + pp.Regex(r"floating\s*$"),
    lambda at, kind, names, _: syntax.Symbols(at, kind, names, None, floating=True),
)
_valued_feature = node(
    one_of("feature") - word + sign("=") + several(word[1, ...]),
    lambda at, kind, owner, values: syntax.Features(at, kind, values, owner),
)
_diacritic_sign = quoted | node(pp.Regex(r'[^\s\["]+').set_name("a sign, such as ◌ʰ"), syntax.Quoted)
_diacritics = node(
    keyword("diacritic")
    - several(_diacritic_sign[1, ...])
    + matrix
    + _flag(r"floating\b")
    + maybe(keyword("on") - members()),
    syntax.Diacritics,
)


def _layered(at: Location, layer: str, statement: Any) -> Any:
    if isinstance(statement, syntax.Rule):
        if not statement.label:
            raise error_at(statement.at, "give the label of the rule to replace, as in 'replace devoicing: A -> B'")
        return syntax.Amendment(at, layer, syntax.Name(statement.at, statement.label), statement)
    if isinstance(statement, syntax.Symbols):
        statement.keyword = layer
    else:
        statement.layer = layer
    return statement


def _replace_in_pass(at: Location, owner: str, replacement: syntax.Rule) -> syntax.Amendment:
    return syntax.Amendment(at, "replace", syntax.Name(replacement.at, owner + replacement.label), replacement)


# Former names

_FORMER_KINDS = "const switch variable group span counter formula class pattern lexicon symbol mark feature flag value"


def _former(rest: Callable[[pp.ParserElement], pp.ParserElement]) -> pp.ParserElement:
    """The kind, the old name, and then `rest`, which is given the parser of such a name."""
    names = {"file": quoted, "pass rule": _reference, _FORMER_KINDS: symbol_name}
    choices = [one_of(kinds) - name + rest(name) for kinds, name in names.items()]
    return pp.MatchFirst(choices).set_name(f"the kind of name ({', '.join(' '.join(names).split())})")


_moved = node(keyword("moved") - _former(lambda name: keyword("to") + name), syntax.Moved)
_retired = node(
    keyword("retired") - _former(lambda _: quoted.copy().set_name("what to use instead, in quotes")),
    lambda at, kind, old, advice: syntax.Retired(at, kind, old, advice.text),
)


# Readings, and all statements by their first words


def _strings(opening: pp.ParserElement) -> pp.ParserElement:
    return node(
        opening - several(quoted[1, ...]), lambda at, words, texts: syntax.Strings(at, " ".join(words.split()), texts)
    )


_spelling = quoted | transcribed
_reading = node(
    several(_spelling[1, ...]) + keyword("as") - (_spelling | node(sign("0"), syntax.Nothing)) + maybe(when_clause),
    syntax.Reading,
)
# Another word for a feature or a value works like a name that has moved.
_other_term = node(
    sign("[") - _flag(r"\+") + word + sign("]") + keyword("as") + sign("[") + pp.Opt(sign("+")) + word + sign("]"),
    lambda at, has_sign, other, usual: syntax.Moved(at, "feature" if has_sign else "value", other, usual),
)
STATEMENTS: dict[str, pp.ParserElement] = {
    **_definitions,
    **dict.fromkeys(("features", "flags"), node(one_of("features flags") - several(word[1, ...]), syntax.Features)),
    "feature": _valued_feature,
    "symbol": _phones,
    "silence": _symbols("silence", symbol_name),
    "diacritic": _diacritics,
    "every": node(keyword("every") - matrix + keyword("is") + matrix, syntax.Implication),
    "adjust": node(keyword("adjust") - _states + keyword("to") + _states, syntax.Adjustment),
    "letter": _symbols("letter", quoted),
    "mark": _floating_marks | _symbols("mark", symbol_name + pp.Opt(quoted)),
    "read": node(keyword("read") - (_other_term | _reading), lambda at, line: dataclasses.replace(line, at=at)),
    **dict.fromkeys(("include", "encodings"), _strings(one_of("include encodings"))),
    "headings": _strings(pp.Regex(r"headings(?:\s+(?:id|text|word|pronunciation))?\b")),
    "hyphens": _strings(pp.Regex(r"hyphens\s+before\b").set_name("'hyphens before'")),
    "lexicon": _lexicon,
    "table": node(keyword("table") - _label + _flag(r"by\s+default\b") + maybe(when_clause), syntax.Table),
    "pass": _pass,
    "seeing": node(keyword("seeing") - members(), syntax.DefaultTier),
    "ignoring": node(
        keyword("ignoring") - members(), lambda at, what: syntax.DefaultTier(at, syntax.Negated(at, what))
    ),
    **dict.fromkeys(("do", "stop"), node(one_of("do stop") - _reference, syntax.Order)),
    "keep": node(
        keyword("keep") - several((~keyword("on") + word)[1, ...]) + keyword("on") + symbol_name, syntax.Keeping
    ),
    "captures": node(keyword("captures") - keyword("hide") + keyword("symbols"), syntax.CapturesFirst),
    "output": node(
        keyword("output") - word + maybe(keyword("showing") - members()) + maybe(keyword("marking") - members()),
        syntax.Output,
    ),
    "print": node(
        keyword("print") - quoted + keyword("before") + word + keyword("with") + element,
        lambda at, text, span, holding: syntax.Print(at, text.text, span, holding),
    ),
    "test": test_line,
    "moved": _moved,
    "retired": _retired,
    "remove": node(keyword("remove") - several(_reference[1, ...]), syntax.Removal),
    "replace": node(keyword("replace") + pp.Regex(rf"{_LABEL}\.(?={_LABEL} *:)") - rule, _replace_in_pass)
    | node(
        one_of("replace")
        - (pp.Regex(r"(?=formula *:)").suppress() + rule | pp.MatchFirst(_definitions.values()) | rule),
        _layered,
    ),
    "extend": node(
        one_of("extend")
        - (
            _class | _lexicon | _valued_feature | _now_floating | _symbols("symbol letter mark", symbol_name | quoted)
        ).set_name("'class', 'feature', 'lexicon' or 'symbol'"),
        _layered,
    ),
    **dict.fromkeys(
        ("before", "after"), node(one_of("before after") - _reference + keyword("add") + rule, syntax.Amendment)
    ),
}
# Stored files may use these words as names, so they open a statement only where no rule or further line can be meant.
LATER_KEYWORDS = {"moved", "retired", "diacritic", "every", "adjust", "formula", "seeing", "ignoring", "captures"}
LATER_KEYWORDS |= {"do", "stop", "keep", "hyphens"}
row_symbols = elements()

for _parser in (*STATEMENTS.values(), rule, row_symbols, matrix):
    # Keeps columns true, and keeps the statement the object that knows its place.
    _parser.parse_with_tabs()
