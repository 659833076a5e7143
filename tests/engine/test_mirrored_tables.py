"""Python and the extension each declare the codes and rows that pass between them. They must agree."""

import re
import struct

import pytest
from support import ROOT

from rulsys._ext.synthesizer import ROWS
from rulsys.compiler import matching, spelling, tables, variables
from rulsys.compiler.parameters import FRAME_MS, PARAMETERS
from rulsys.engine import derivation, faults, string, utterance

SOURCE = re.sub(r" *#.*", "", "".join(p.read_text(encoding="utf-8") for p in (ROOT / "ext/machine").iterdir()))


def read_enums():
    found = {}
    for body in re.findall(r"cdef enum:\n((?:    .*\n|\n)+)", SOURCE):
        number = -1
        for name, value in re.findall(r"(\w+)(?: = (-?\w+))?", body):
            found[name] = number = int(value) if value else number + 1
    return found


CODES = read_enums()


def codes(prefix):
    return {name.removeprefix(prefix): number for name, number in CODES.items() if name.startswith(prefix)}


def fields(name):
    body = re.search(rf"cdef struct {name}:\n((?:    .*\n|\n)+)", SOURCE)[1]
    found = [(kind, field) for kind, names in re.findall(r"(\w+) (.+)", body) for field in names.split(", ")]
    return [(kind, field) for kind, field in found if field != "spare"]  # It only fills the padding.


@pytest.mark.parametrize(
    ("prefix", "enum"),
    [
        ("TEST_", tables.TestOp),
        ("MATCH_", tables.MatchOp),
        ("FEATURE_", tables.FeatureType),
        ("RESULT_", tables.ResultOp),
        ("VALUE_", tables.ValueOp),
        ("ACTION_", tables.ActionOp),
        ("PASS_", tables.PassKind),
        ("DIRECTION_", tables.Direction),
        ("SHAPE_", tables.Shape),
        ("STAGE_", derivation.Stage),
        ("FAULT_", faults.Kind),
        ("EVENT_", derivation.Event),
    ],
)
def test_codes_agree(prefix, enum):
    assert codes(prefix) == {member.name: member.value for member in enum}


def test_single_numbers_agree():
    for prefix, module in (("SORT_", spelling), ("SLOT_", matching)):
        assert codes(prefix) == {name: getattr(module, name) for name in codes(prefix)} != {}
    for module, names in ((spelling, "EDGE BOUNDARY UNKNOWN"), (tables, "NONE START_STATE END_STATE")):
        assert [CODES[name] for name in names.split()] == [getattr(module, name) for name in names.split()]
    assert [CODES[name.upper()] for name in variables.TIMING] == list(range(CODES["TIMING_VARIABLES"]))
    assert (64 * CODES["WORDS"], CODES["REGISTER_COUNT"]) == (tables.FEATURE_BITS, 4 * matching.MOST_SLOTS)
    assert f"FRAME_MS = {FRAME_MS}" in SOURCE


def test_the_rows_of_the_program_agree():
    rows = dict(
        map(reversed, re.findall(r"const (\w+Row|Instruction)\* (\w+)\n", SOURCE.split("struct Program")[1][:900]))
    )
    assert {table: len(fields(row)) for table, row in rows.items()} | {"lists": 1} == tables.WIDTHS
    for row in (tables.RuleRow, tables.PassRow):
        assert tuple(name for _, name in fields(row.__name__)) == row._fields


@pytest.mark.parametrize(
    ("name", "layout"),
    [
        ("Event", derivation._EVENT),
        ("Application", derivation._FOUR_NUMBERS),
        ("Snapshot", derivation._FOUR_NUMBERS),
        ("Trial", derivation._FOUR_NUMBERS),
        ("Unit", derivation._UNIT),
        ("Overlay", derivation._OVERLAY),
        ("FinalUnit", string._UNIT),
        ("Point", string.POINT_ROW),
        ("WordPart", utterance._WORD_PART),
    ],
)
def test_the_rows_of_a_result_agree(name, layout):
    kinds = [kind[0] for kind, _ in fields(name)]
    assert [type(value).__name__[0].replace("f", "d") for value in layout.unpack(bytes(layout.size))] == kinds
    assert layout.size == struct.calcsize("".join(kinds) + "0d" * ("d" in kinds))


def test_a_final_unit_has_its_fields_in_one_order():
    assert tuple(name for _, name in fields("FinalUnit")) == string.Unit._fields


def test_the_synthesizer_has_a_row_for_each_parameter():
    assert tuple(parameter.name for parameter in PARAMETERS) == ROWS
