"""The grammar of `test` lines."""

import pyparsing as pp

from rulsys.language import syntax
from rulsys.language.errors import Location
from rulsys.language.grammar_terms import arithmetic, elements, when_clause
from rulsys.language.tokens import (
    QUOTED,
    WORD,
    keyword,
    maybe,
    node,
    number,
    one_of,
    quoted,
    several,
    sign,
    signed_number,
    unquote,
    word,
)


def _test_text(unquoted: str) -> pp.ParserElement:
    parser = pp.Regex(rf"{QUOTED}(?!\S)|{unquoted}").set_name("the text to test")
    return node(parser, lambda at, text: unquote(text) if text[0] == text[-1] == '"' and text[1:] else text.strip())


def _under_settings(at: Location, settings: tuple[tuple[syntax.Name, str], ...], test: syntax.Test) -> syntax.Test:
    test.settings = settings
    return test


_setting = several(word + sign("=") + pp.Regex(r'[^\s",]+').set_name("a value"))
_settings = pp.Regex(rf"with(?=\s+{WORD}\s*=(?!>))").suppress() - several(_setting + (sign(",") - _setting)[...])
_tolerance = maybe(node(keyword("within") - number, lambda at, size: size.value), 0.5)
_track_value = node(
    sign(",") - word + several(keyword("at") - arithmetic) + several(sign("=") - arithmetic) + _tolerance,
    syntax.TrackValue,
)
_claim = pp.MatchFirst(
    [
        node(
            _test_text(r"\S+")
            + pp.Regex(r"has\s+points\b").suppress()
            - word
            + maybe(pp.Regex(r"[^\s=]+"), "")
            + sign("=")
            + several((signed_number | word)[...])
            + _tolerance,
            syntax.PointsTest,
        ),
        node(
            _test_text(r"\S+") + one_of("has lacks") - elements() + maybe(_track_value) + maybe(when_clause),
            lambda at, text, verb, *rest: syntax.PatternTest(at, text, verb == "has", *rest),
        ),
        node(
            _test_text(r"\S+") + pp.Regex(rf"warns(?=\s+{QUOTED}\s*$)") + quoted,
            lambda at, text, _, message: syntax.WarningTest(at, text, message.text),
        ),
        node(
            maybe(pp.Regex(rf'{WORD}(?=\s+")|(?:ipa|words)(?=\s+(?!=>))'), "")
            + _test_text(r"(?:(?!=>).)+")
            - sign("=>")
            + maybe(_test_text(r".+"), ""),
            syntax.TextTest,
        ),
    ]
)
test_line = node(keyword("test") - maybe(_settings, ()) + _claim, _under_settings)
