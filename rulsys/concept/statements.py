"""Enters the statements of grammar files into a Grammar. Each method of the reader is headed by the form it reads."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from rulsys.concept.conditions import Condition, Template, Test, parse_path
from rulsys.concept.grammar import (
    KINDS,
    Addition,
    Case,
    Category,
    DaughterLink,
    Entry,
    Feature,
    Grammar,
    GrammarTest,
    Group,
    Order,
    Place,
    Reading,
    Say,
    WordLink,
    loosely,
)
from rulsys.language.errors import Problems, SourceFile, error_at
from rulsys.language.hints import statement_hint
from rulsys.language.indentation import Line, Token

_FLAG_SPELLINGS = {
    "yes": "yes",
    "no": "no",
    "true": "yes",
    "false": "no",
    "t": "yes",
    "nil": "no",
    "1": "yes",
    "0": "no",
}
_ANY = "-"


class StatementReader:
    def __init__(self, grammar: Grammar, problems: Problems) -> None:
        self._grammar = grammar
        self._problems = problems
        self._statements: dict[str, Callable[[Line], None]] = {
            "category": self._category,
            "feature": self._feature,
            "flag": self._feature,
            "read": self._reading,
            "words": self._words,
            "rule": self._rule,
            "table": self._table,
            "link": self._link,
            "add": self._addition,
            "refuse": self._refusal,
            "order": self._order,
            "notation": self._notation,
            "test": self._test,
        }

    def read(self, line: Line) -> None:
        keyword = line.tokens[0]
        with self._problems.gathering(keyword.location):
            if keyword.text not in self._statements:
                hint = statement_hint(keyword.location.file.line(keyword.location.line), self._statements)
                choices = ", ".join(self._statements)
                raise error_at(keyword.location, f"expected one of {choices}; not '{keyword.text}'{hint}")
            self._statements[keyword.text](line)

    def _define(self, sort: str, name: Token) -> str:
        earlier = self._grammar.defined.setdefault((sort, name.text), name.location)
        if earlier != name.location:
            raise error_at(name.location, f"'{name.text}' is already defined at {earlier}")
        return name.text

    def _category(self, line: Line) -> None:
        """category NAME [of KIND] [new FEATURE...] [numbers]"""
        tokens, numbers = _cut(line.joined(), "numbers")
        tokens, described_by = _cut(tokens, "new")
        tokens, kind = _cut(tokens, "of")
        (name,) = _fields(tokens, "category NAME")
        self._grammar.categories[self._define("category", name)] = Category(
            _one_of(_fields(kind, "of KIND")[0], KINDS) if kind else None, tuple(described_by[1:]), bool(numbers)
        )

    def _feature(self, line: Line) -> None:
        """feature NAME of KIND... [also SPELLING...], and below it a line for each value; flag, without values"""
        is_flag = line.tokens[0].text == "flag"
        tokens, also = _cut(line.joined() if is_flag else line.tokens, "also")
        tokens, kinds = _cut(tokens, "of")
        (name,) = _fields(tokens, f"{tokens[0].text} NAME")
        if len(kinds) < 2:
            raise error_at(name.location, "say which blocks have this: 'of clause', 'of phrase' or 'of clause phrase'")
        spellings = dict(_FLAG_SPELLINGS) if is_flag else {}
        open_classes = []
        for value, *others in () if is_flag else (row.joined() for row in line.below):
            if value.text.startswith("<") and value.text.endswith(">"):
                open_classes.append(Token(value.text[1:-1], value.location))
            else:
                spellings.update({spelling.text: value.text for spelling in (value, *others)})
        if not spellings and not open_classes:
            raise error_at(name.location, "list the feature's values on indented lines below it")
        for spelling in (name, *also[1:]):
            self._grammar.feature_spellings[loosely(self._define("feature", spelling))] = name.text
        self._grammar.features[name.text] = Feature(
            name.text, tuple(_one_of(kind, KINDS) for kind in kinds[1:]), spellings, tuple(open_classes)
        )

    def _reading(self, line: Line) -> None:
        """read FEATURE=VALUE|VALUE as FEATURE=VALUE, or as nothing"""
        given, meant = _fields(line.joined(), "read GIVEN as MEANT")
        key, values = _pair(given)
        reading = Reading(None if meant.text == "nothing" else _pair(meant), meant.location)
        self._grammar.readings.update({(loosely(key), loosely(value)): reading for value in values.split("|")})

    def _words(self, line: Line) -> None:
        """words CATEGORY [FEATURE=VALUE...] [| COLUMN...], and below it rows or, without columns, lists of words"""
        tokens, columns = _cut(line.tokens, "|")
        (category,) = _fields(tokens[:2], "words CATEGORY")
        shared = dict(map(_pair, tokens[2:]))
        names = [column.text for column in columns[1:]]
        rows = [row.joined() for row in line.below]
        for lemma, *cells in rows if columns else ([token] for row in rows for token in row):
            with self._problems.gathering(lemma.location):
                plain = [cell.text for cell in cells if "=" not in cell.text]
                if "=" in lemma.text:
                    raise error_at(lemma.location, "a word can have features of its own only in a list with columns")
                if len(plain) != len(names):
                    raise error_at(lemma.location, f"expected the word, then: {' '.join(names)} (write - for none)")
                own = {name: cell for name, cell in zip(names, plain, strict=True) if cell != _ANY}
                own.update(_pair(cell) for cell in cells if "=" in cell.text)
                self._define(f"word {category.text}", lemma)
                entry = Entry(category.text, shared | own, lemma.location)
                self._grammar.lexicon.setdefault(lemma.text, []).append(entry)

    def _rule(self, line: Line) -> None:
        """rule NAME, above lines CONDITION -> TEXT; rule NAME = TEXT [if CONDITION]; rule NAME if CONDITION"""
        if len(line.tokens) == 2:
            name = line.tokens[1]
            cases = self._grammar.rules[self._define("rule", name)] = []
            if not line.below:
                raise error_at(name.location, "expected indented lines 'CONDITION -> TEXT' below this")
            for row in line.below:
                with self._problems.gathering(row.tokens[0].location):
                    cases.append(_case(row.joined()))
            return
        tokens, condition = _cut_condition(line.joined())
        if len(tokens) == 2:
            name, result = tokens[1], Token("yes", tokens[1].location)
        else:
            name, result = _fields(tokens, "rule NAME = TEXT")
        self._grammar.rules[self._define("rule", name)] = [Case(condition, Template.parse(result))]

    def _table(self, line: Line) -> None:
        """table NAME by FEATURE, above a heading FEATURE... | VALUE... and rows VALUE... | TEXT..."""
        name, across = _fields(line.tokens, "table NAME by FEATURE")
        cases = self._grammar.rules[self._define("rule", name)] = []
        if len(line.below) < 2:
            raise error_at(name.location, "expected a heading and rows, indented below this")
        keys, columns = _cut(line.below[0].joined(), "|")
        for row in line.below[1:]:
            with self._problems.gathering(row.tokens[0].location):
                values, cells = _cut(row.joined(), "|")
                if not columns or (len(values), len(cells)) != (len(keys), len(columns)):
                    raise error_at(row.tokens[0].location, "a row needs as many cells as the heading, each side of |")
                for column, cell in zip(columns[1:], cells[1:], strict=True):
                    pairs = [*zip(keys, values, strict=True), (across, column)]
                    tests = tuple(_cell_test(key, value) for key, value in pairs if value.text != _ANY)
                    cases.append(Case(Condition((tests,)), Template.parse(cell)))

    def _link(self, line: Line) -> None:
        """link NAME = daughter CONDITION; link NAME = CATEGORY TEXT [if CONDITION]"""
        tokens = line.joined()
        name, target = _fields(tokens[:4], "link NAME = TARGET")
        link: DaughterLink | WordLink
        if target.text == "daughter":
            link = DaughterLink(Condition.parse(tokens[4:], target))
        else:
            tokens, condition = _cut_condition(tokens)
            link = WordLink(target, Template.parse(_fields(tokens, "link NAME = CATEGORY TEXT")[2]), condition)
        self._grammar.links[self._define("rule", name)] = link

    def _addition(self, line: Line) -> None:
        """add CATEGORY WORD [with FEATURE=TEXT...] [if CONDITION]"""
        tokens, features, condition = _cut_options(line.joined())
        category, lemma = _fields(tokens, "add CATEGORY WORD")
        self._grammar.additions.append(Addition(category, lemma, features, condition))

    def _refusal(self, line: Line) -> None:
        """refuse MESSAGE if CONDITION"""
        tokens, condition = _cut_condition(line.joined())
        self._grammar.refusals.append(Case(condition, Template.parse(*_fields(tokens, "refuse MESSAGE"))))

    def _order(self, line: Line) -> None:
        """order KIND [if CONDITION], above one node"""
        tokens, condition = _cut_condition(line.tokens)
        (kind,) = _fields(tokens, "order KIND")
        if len(line.below) != 1 or line.below[0].tokens[0].text != "node":
            raise error_at(kind.location, "expected one 'node head' or 'node tail' below this, which holds the slots")
        self._grammar.orders.append(Order(_one_of(kind, KINDS), condition, self._group(line.below[0]), kind.location))

    def _group(self, line: Line) -> Group:
        """node head|tail [if CONDITION], above its slots"""
        tokens, condition = _cut_condition(line.tokens)
        slots = []
        for row in line.below:
            with self._problems.gathering(row.tokens[0].location):
                slots.append(self._slot(row))
        return Group(Template.parse(*_fields(tokens, "node RULE")), tuple(slots), condition)

    def _slot(self, line: Line) -> Say | Place | Group:
        """say|write TEXT, or place [first]|drop CONDITION; then [with FEATURE=TEXT...] [if CONDITION]"""
        keyword = _one_of(line.tokens[0], ("say", "write", "place", "drop", "node"))
        if keyword == "node":
            return self._group(line)
        tokens, features, condition = _cut_options(line.joined())
        if keyword in ("say", "write"):
            return Say(Template.parse(*_fields(tokens, f"{keyword} TEXT")), keyword == "say", features, condition)
        only_first = [token.text for token in tokens[1:2]] == ["first"]
        wanted = Condition.parse(tokens[1 + only_first :], tokens[0])
        return Place(wanted, only_first, keyword == "place", features, condition, tokens[0].location)

    def _notation(self, line: Line) -> None:
        """notation FILE = TEXT"""
        file, text = _fields(line.joined(), "notation FILE = TEXT")
        self._grammar.notations[self._define("notation", file)] = Template.parse(text)

    def _test(self, line: Line) -> None:
        """test [markers] STRUCTURE => TEXT"""
        keyword, *tokens = line.joined()
        rows = {at.line: " " * (at.column - 1) + text for text, at in tokens}
        whole = "\n".join(rows.get(number, "") for number in range(1, max(rows, default=0) + 1))
        structure, arrow, expected = whole.rpartition("=>")
        if not (arrow and expected.strip()):
            raise error_at(keyword.location, "expected 'test STRUCTURE => TEXT'")
        format = "markers" if structure.lstrip().startswith("markers") else "text"
        structure = structure.replace(format, " " * len(format), format == "markers")
        expected = " ".join(expected.split())
        expected = expected[1:-1] if expected[0] == expected[-1] == '"' else expected
        file = keyword.location.file
        self._grammar.tests.append(
            GrammarTest(format, SourceFile(file.path, structure, file.name), expected, keyword.location)
        )


def _case(tokens: list[Token]) -> Case:
    tests, result = _cut(tokens, "->")
    if not tests or not result:
        raise error_at(tokens[0].location, "expected 'CONDITION -> TEXT'")
    always = [test.text for test in tests] == ["otherwise"]
    return Case(
        Condition() if always else Condition.parse(tests, tests[0]), Template.parse(*_fields(result, "-> TEXT"))
    )


def _cell_test(key: Token, value: Token) -> Test:
    parse_path(key)
    return Test.parse(Token(f"{key.text}={value.text}", value.location))


def _cut(tokens: list[Token], keyword: str) -> tuple[list[Token], list[Token]]:
    """The tokens before the keyword, and those from it on."""
    at = next((at for at, token in enumerate(tokens) if token.text == keyword), len(tokens))
    return tokens[:at], tokens[at:]


def _cut_condition(tokens: list[Token]) -> tuple[list[Token], Condition]:
    before, rest = _cut(tokens, "if")
    return before, Condition.parse(rest[1:], rest[0]) if rest else Condition()


def _cut_options(tokens: list[Token]) -> tuple[list[Token], dict[str, Template], Condition]:
    tokens, condition = _cut_condition(tokens)
    tokens, features = _cut(tokens, "with")
    pairs = {token.location: _pair(token) for token in features[1:]}
    return tokens, {name: Template.parse(Token(text, at)) for at, (name, text) in pairs.items()}, condition


def _fields(tokens: Sequence[Token], form: str) -> list[Token]:
    """The tokens that stand where the form has capitals."""
    expected = form.split()
    for token, word in zip(tokens, expected, strict=False):
        if not word.isupper() and token.text != word:
            raise error_at(token.location, f"expected '{form}'")
    if len(tokens) != len(expected):
        raise error_at(tokens[: len(expected) + 1][-1].location, f"expected '{form}'; quote a text that has spaces")
    return [token for token, word in zip(tokens, expected, strict=True) if word.isupper()]


def _pair(token: Token) -> tuple[str, str]:
    name, _, value = token.text.partition("=")
    if not name or not value:
        raise error_at(token.location, f"expected FEATURE=VALUE, not '{token.text}'")
    return name, value


def _one_of(token: Token, choices: Sequence[str]) -> str:
    if token.text not in choices:
        raise error_at(token.location, f"expected one of {', '.join(choices)}; not '{token.text}'")
    return token.text
