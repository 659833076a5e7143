"""The words and signs from which the grammar is built."""

import re
from collections.abc import Callable
from typing import Any

import pyparsing as pp

from rulsys.language import syntax
from rulsys.language.errors import Location, SourceFile

QUOTED = r'"(?:[^"\\\n]|\\.)*+"'
TRANSCRIBED = r"/[^/\n]+/"
WORD = r"[^\W\d]\w*"
NUMBER = r"(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
# Nearly anything can name a symbol, since transcriptions use so many signs.
NAME_CHARACTER = r'(?:(?!->)[^\s\[\]{}()/#!*+=,"|→∅])'
NAME_END = rf"(?!{NAME_CHARACTER})"


class Statement(str):
    """The text of one statement, which remembers where it began."""

    file: SourceFile
    first_line: int

    @classmethod
    def of(cls, text: str, file: SourceFile, first_line: int) -> "Statement":
        statement = cls(text)
        statement.file, statement.first_line = file, first_line
        return statement

    def locate(self, offset: int) -> Location:
        column = offset - self.rfind("\n", 0, offset)
        return Location(self.file, self.first_line + self.count("\n", 0, offset), column)


def node(parser: pp.ParserElement, build: Callable[..., Any]) -> pp.ParserElement:
    """Calls `build` with the place and the tokens of each match."""

    def action(statement: Any, offset: int, tokens: pp.ParseResults) -> Any:
        while statement[offset : offset + 1].isspace():
            offset += 1
        return [build(statement.locate(offset), *tokens)]

    return parser.add_parse_action(action)


def several(parser: pp.ParserElement) -> pp.ParserElement:
    """Gathers the tokens into one tuple."""
    return parser.add_parse_action(lambda statement, offset, tokens: [tuple(tokens)])


def maybe(parser: pp.ParserElement, default: Any = None) -> pp.ParserElement:
    return pp.Opt(parser, default=default)


def one_of(words: str) -> pp.ParserElement:
    return pp.Regex(rf"(?:{'|'.join(words.split())})(?![\w-])").set_name(" or ".join(f"'{w}'" for w in words.split()))


def keyword(word: str) -> pp.ParserElement:
    return one_of(word).suppress()


def sign(text: str) -> pp.ParserElement:
    return pp.Literal(text).set_name(f"'{text}'").suppress()


def unquote(text: str) -> str:
    return re.sub(r'\\(["\\])', r"\1", text[1:-1])


def _number(at: Location, text: str) -> syntax.Number:
    digits = re.sub(r"\s*(Hz|ms|dB|%)$", "", text)
    return syntax.Number(at, float(digits) / (100 if text.endswith("%") else 1))


_UNIT = r"(?:[ \t]*(?:(?:Hz|ms|dB)\b|%))?"
RESERVED = "except when from to cost and or not if then else otherwise is in at within of"

word = node(pp.Regex(rf"(?!(?:{RESERVED.replace(' ', '|')}|_)\b){WORD}").set_name("a name"), syntax.Name)
number = node(pp.Regex(NUMBER + _UNIT).set_name("a number"), _number)
signed_number = node(pp.Regex(f"[-+]?{NUMBER}{_UNIT}").set_name("a number"), _number)
quoted = node(pp.Regex(QUOTED).set_name("text in quotes"), lambda at, text: syntax.Quoted(at, unquote(text)))
transcribed = node(pp.Regex(TRANSCRIBED).set_name("/phones/"), lambda at, text: syntax.Transcribed(at, text[1:-1]))
symbol_name = node(
    pp.Regex(rf"(?!(?:except|when|from|to|cost|_|0){NAME_END}){NAME_CHARACTER}+|(?<!\S)\+(?!\S)").set_name("a name"),
    syntax.Name,
)
