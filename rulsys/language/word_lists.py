"""Reads a table of words with their pronunciations, for --lexicon, --gold and score."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from rulsys.language.tables import Headings, Note, Row, Table, column_choices
from rulsys.language.xsampa import has_ipa_signs


class Listed(NamedTuple):
    """A row. Its word or its pronunciations may be missing."""

    line: int
    word: str
    forms: list[str]


class WordList(NamedTuple):
    rows: list[Listed]
    is_headed_sampa: bool


def read_word_list(text: str, own: Headings, note: Note, *, one_form: bool, columns: Sequence[str] = ()) -> WordList:
    """With `one_form`, one column has the pronunciation, and it may be a respelling."""
    table = Table(text.split("\n"), own, note)
    if not table.separator:  # As typed: "word = value", or with a space between.
        lines = (
            re.sub(r"\s*=\s*" if "=" in line else r"\s+", "\t", line.strip(), count=1) for line in text.split("\n")
        )
        table = Table(lines, own, note)
    chosen = column_choices(columns, ("pronunciation", "word"))
    _take_heading(table, [*chosen.values()], one_form)
    word, forms = _columns(table, {role: table.named(choice) for role, choice in chosen.items()}, one_form)
    is_open = not (one_form or chosen) and forms[-1] >= table.width - 1
    rows = []
    for row in table.rows():
        cells = [row.cell(column) for column in forms] + (row.cells[forms[-1] + 1 :] if is_open else [])
        rows.append(Listed(row.line, row.cell(word), [cell for cell in cells if cell]))
    return WordList(rows, bool(table.heading and "sampa" in table.heading.cell(forms[0]).casefold()))


def _take_heading(table: Table, chosen: list[str], one_form: bool) -> None:
    def is_known(row: Row) -> bool:
        """A list may well have the words "Word" and "IPA", with their transcriptions."""
        if len(row.filled) < 2 or any(map(has_ipa_signs, row.cells)):
            return False
        names_word = any(table.has_role(cell, "word") for cell in row.cells)
        is_chosen = any(cell.casefold() in map(str.casefold, chosen) for cell in row.filled if len(cell) > 1)
        return is_chosen or any(table.has_role(cell, "pronunciation") for cell in row.filled[not names_word :])

    def looks_so(row: Row) -> bool:
        """Ordinary words, above IPA."""
        below = [other for other in table.sample if other.line > row.line]
        is_above_ipa = bool(below) and 2 * sum(any(map(has_ipa_signs, other.cells)) for other in below) > len(below)
        are_labels = all(
            re.fullmatch(r"[^\W\d_]{4,}", cell) and (cell.istitle() or cell.isupper()) for cell in row.filled
        )
        is_named = any(table.has_role(cell, "word", exactly=True) for cell in row.cells) and are_labels
        return (
            len(row.filled) > 1
            and not any(map(has_ipa_signs, row.cells))
            and (is_named or (are_labels and is_above_ipa and not one_form))
        )

    if table.take_heading(is_known):
        return
    if table.take_heading(looks_so) and table.heading:
        table.note(table.heading.line, f"'{' '.join(table.heading.filled)}' is taken for a heading")
    # A single word in a title's place is more likely an entry that lacks its pronunciation.
    elif len(table.sample) > 1 and len(table.sample[0].filled) == 1 and " " in table.sample[0].filled[0]:
        table.drop_titles(1)


def _columns(table: Table, chosen: dict[str, int], one_form: bool) -> tuple[int, list[int]]:
    """That of the words, and those of the pronunciations."""

    def share(column: int) -> float:
        cells = table.column(column)
        return sum(has_ipa_signs(cell) or bool(re.fullmatch(r"/.+/|\[.+\]", cell)) for cell in cells) / max(
            1, len(cells)
        )

    filled = [column for column in range(table.width) if table.column(column)]
    # Rows may be numbered, and words may have a frequency.
    usable = [column for column in filled if not all(re.fullmatch(r"[\d.,]+", cell) for cell in table.column(column))]
    usable = usable if len(usable) > 1 else filled or [0]
    forms = (
        [chosen["pronunciation"]] if "pronunciation" in chosen else table.headed("pronunciation", [chosen.get("word")])
    )
    words = [chosen["word"]] if "word" in chosen else table.headed("word", forms)
    is_guessed = not (forms and words)
    others = [column for column in usable if column not in forms] or [0]
    word = words[0] if words else next((column for column in others if share(column) <= 0.5), others[0])
    if not forms:
        # The column after the words counts even if it is empty, lest a remark beyond it be taken for a pronunciation.
        rest = [column for column in usable if column != word]
        forms = [column for column in rest if share(column) > 0.3]
        forms = (
            forms[:1]
            if one_form
            else [column for column in rest if column >= forms[0] and (share(column) > 0 or not table.heading)]
            if forms
            else []
        )
        forms = forms or (
            [word + 1] if one_form or table.heading else list(range(word + 1, max(table.width, word + 2)))
        )
    elif table.heading and not one_form and "pronunciation" not in chosen:
        forms = sorted(forms)
        forms += [
            column
            for column in range(forms[-1] + 1, table.width)
            if not any(table.heading.cells[forms[-1] + 1 : column + 1])
        ]
    forms = forms[:1] if one_form else forms
    is_usual = word == 0 and set(filled) <= {0, *forms} and forms[0] == 1
    if is_guessed and not is_usual and table.sample:
        which = " and ".join(map(table.describe, forms))
        table.note(
            table.sample[0].line,
            f"the words are taken from {table.describe(word)}, and their pronunciation from {which}",
        )
    return word, forms
