"""Reads lexicon entries. They are many and simple, so regular expressions stand in for the grammar."""

import re
from collections.abc import Iterable

from rulsys.language.errors import Location, Problem, SourceFile
from rulsys.language.syntax import LexiconEntry

_PIECE = r'"(?:[^"\\]|\\.)*+"|/[^/]+/|[^\s"/=\[\]]+'
_TOKEN = re.compile(rf"(//.*)|(\[[^\[\]]*\])|cost\s+(-?[0-9]{{1,9}}(?:\.[0-9]+)?)(?!\S)|(=)|({_PIECE})|(\S)")


def read_entries(lines: Iterable[tuple[int, str]], file: SourceFile) -> tuple[list[LexiconEntry], list[Problem]]:
    entries, problems = [], []
    heading_features, heading_cost = "", 0.0
    for number, line in lines:
        sides: list[list[str]] = [[]]
        features, cost, fault = None, None, None
        for token in _TOKEN.finditer(line):
            comment, matrix, price, equals, piece, _ = token.groups()
            finished = features is not None or cost is not None
            if comment:
                break
            if matrix and features is None:
                features = matrix[1:-1]
            elif price and cost is None:
                cost = float(price)
            elif equals and len(sides) == 1 and sides[0] and not finished:
                sides.append([])
            elif piece and not finished:
                sides[-1].append(piece)
            else:
                fault = token
                break
        if fault:
            message = f"unexpected '{fault.group()}'; an entry is: keys = value [features] cost N"
            problems.append(Problem(Location(file, number, fault.start() + 1), message))
        elif sides[0]:
            value = tuple(sides[1]) if len(sides) > 1 else None
            column = len(line) - len(line.lstrip()) + 1
            both = f"{heading_features} {features or ''}".strip()
            entries.append(
                LexiconEntry(number, column, tuple(sides[0]), value, both, heading_cost if cost is None else cost)
            )
        elif features is not None or cost is not None:
            heading_features, heading_cost = features or "", cost or 0.0
    return entries, problems
