"""Turns a spreadsheet into tab-separated text, a line for each row, so that it is read like any other table."""

import io
import re
from collections.abc import Callable

from rulsys.language.archives import ZIP_MAGIC, unpacked
from rulsys.language.errors import InputError
from rulsys.language.source import clean

_OLD_OFFICE_MAGIC = b"\xd0\xcf\x11\xe0"
# From the first cell to the last that is filled. The library lays all of them out in memory.
_MOST_CELLS = 20_000_000
_XLSX_CELL = re.compile(rb"""<(?:\w+:)?c\s[^>]*?\br=["']([A-Za-z]+)(\d+)["'][^>]*(?<!/)>""")
_ODS_PART = re.compile(rb"<table:(table-row|table-cell|covered-table-cell)(?=[\s/>])([^>]*)>")
_REPEATS = re.compile(rb"""-repeated=["'](\d{1,12})""")


def is_spreadsheet(data: bytes) -> bool:
    return data.startswith((ZIP_MAGIC, _OLD_OFFICE_MAGIC))


def spreadsheet_text(data: bytes, name: str, note: Callable[[str], None]) -> str:
    """Of the first visible sheet that has anything in it."""
    import csv

    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    for part in unpacked(data, name, (".xml",)).values() if data.startswith(ZIP_MAGIC) else ():
        if max(_xlsx_extent(part), _ods_extent(part)) > _MOST_CELLS:
            raise InputError(f"{name}: error: a sheet reaches over more than the limit of {_MOST_CELLS:,} cells")
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        shown = [sheet.name for sheet in book.sheets_metadata if sheet.visible == SheetVisibleEnum.Visible]
        sheets = [sheet for sheet in map(book.get_sheet_by_name, shown) if sheet.height]
        rows = sheets[0].to_python(skip_empty_area=False) if sheets else []
    except CalamineError as error:
        raise InputError(
            f"{name}: error: this is no spreadsheet that can be read ({error}); save it as xlsx or CSV"
        ) from None
    if sheets[1:]:
        note(
            f"only the sheet '{sheets[0].name}' is read, and not {', '.join(repr(other.name) for other in sheets[1:])}"
        )
    text = io.StringIO()
    # A tab on every line leaves no doubt about the separator.
    csv.writer(text, "excel-tab", lineterminator="\n").writerows([*map(_cell, row), ""] for row in rows)
    return clean(text.getvalue())


def _cell(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"
    return " ".join(str(value).split())


def _xlsx_extent(xml: bytes) -> int:
    cells = _XLSX_CELL.findall(xml)
    letters = max((column.upper() for column, _ in cells), key=lambda column: (len(column), column), default=b"")
    width = sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters[:9])))
    return int(width * max((int(row[:12]) for _, row in cells), default=0))


def _ods_extent(xml: bytes) -> int:
    """Programs pad a sheet with a million empty rows, which cost nothing."""
    row = column = height = width = 0
    for kind, attributes in (found.groups() for found in _ODS_PART.finditer(xml)):
        repeats = int(found[1]) if (found := _REPEATS.search(attributes)) else 1
        if kind == b"table-row":
            row, column = row + repeats, 0
            continue
        column += repeats
        if not attributes.endswith(b"/") or b"value" in attributes:
            height, width = row, max(width, column)
    return height * width
