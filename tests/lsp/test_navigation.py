import pytest


@pytest.mark.parametrize(
    ("cursor", "place"),
    [
        ("/ ‸V _", "sounds.rul:11 V"),
        ("{p t‸}", "sounds.rul:8 t"),
        ("+vo‸ice", "sounds.rul:1 voice"),
        ("[αpl‸ace]", "sounds.rul:3 place"),
        ("= ‸base", "sounds.rul:12 base"),
        ("syllables_af‸ter", "sounds.rul:16 syllables"),
        ("(‸word)", "sounds.rul:15 word"),
        ("m=‸Stems", "main.rul:1 Stems"),
        ("entry(‸m)", "sandhi.rul:2 m"),
    ],
)
def test_a_name_leads_to_its_declaration(editor, sandhi, cursor, place):
    assert editor.definition(sandhi, cursor) == [place]


def test_a_file_name_leads_to_the_file(editor, rules):
    uri = editor.open(rules / "words" / "main.rul")
    assert editor.definition(uri, '"sand‸hi.rul"') == ["sandhi.rul:1"]
    assert editor.definition(uri, '"‸stems.lex"') == ["stems.lex:1"]


def test_a_dialects_amendments_lead_to_the_rules_that_they_change(editor, rules):
    text = 'include "main.rul"\nremove timing sandhi.lenition\nreplace devoicing: b -> p\n'
    uri = editor.open(rules / "dialect.rul", text)
    assert editor.definition(uri, "‸timing") == ["sandhi.rul:10 timing"]
    assert editor.definition(uri, "‸lenition") == ["sandhi.rul:5 lenition"]
    assert editor.definition(uri, "‸devoicing") == ["sandhi.rul:6 devoicing"]


def test_a_capture_hides_a_symbol_only_in_its_own_rule(editor, sandhi):
    editor.replace(sandhi, "pass timing", "pass echo\n  t=V -> t t\n  t -> d\npass timing")
    assert editor.definition(sandhi, "-> t ‸t") == ["sandhi.rul:11 t"]
    assert editor.references(sandhi, "  ‸t -> d") == ["sandhi.rul:5 t", "sandhi.rul:12 t"]


def test_references_span_rules_tables_lexicons_and_other_entry_files(editor, rules, sandhi):
    (rules / "other.rul").write_text('include "sounds.rul"\nconst half = base / 2\n', encoding="utf-8")
    uses = ["other.rul:2 base", "sounds.rul:13 base", "sounds.rul:19 base", "sandhi.rul:11 base"]
    assert editor.references(sandhi, "‸base") == uses
    assert editor.references(sandhi, "+‸accented", declaration=True) == [
        "sounds.rul:2 accented",
        "sandhi.rul:11 accented",
        "stems.lex:1 accented",
    ]


def test_a_feature_value_is_found_with_and_without_its_feature(editor, sandhi):
    editor.replace(sandhi, "-> [-voice]", "-> [place=labial]")
    assert editor.references(sandhi, "=‸labial") == [
        "sounds.rul:6 labial",
        "sounds.rul:7 labial",
        "sandhi.rul:6 labial",
    ]


def test_names_are_followed_on_a_line_that_does_not_parse(editor, sandhi):
    editor.replace(sandhi, "/ V _ V", "/ V [+long")
    assert editor.definition(sandhi, "/ ‸V") == ["sounds.rul:11 V"]
    assert editor.definition(sandhi, "+‸long") == ["sounds.rul:1 long"]
    assert editor.references(sandhi, "/ ‸V") == ["sandhi.rul:5 V", "sandhi.rul:11 V"]


def test_the_outline_has_passes_with_their_rules_even_beside_errors(editor, sandhi):
    editor.replace(sandhi, "pass sandhi", "pass sandhi sideways")
    editor.replace(sandhi, "  lookup:", "  a -> [\n  const n = 1\n  b -> p\n  lookup:")
    passes = editor.outline(sandhi)
    assert [(item.name, [rule.name for rule in item.children]) for item in passes] == [
        ("stems", ["n", "b -> p", "lookup"]),
        ("sandhi", ["lenition", "devoicing", "assimilation"]),
        ("timing", ["shortening"]),
    ]
    assert [(item.range.start.line, item.range.end.line) for item in passes] == [(0, 4), (6, 10), (12, 13)]


def test_the_outline_lists_declarations_and_a_lexicons_headings(editor, rules):
    declared = [(item.detail, item.name) for item in editor.outline(editor.open(rules / "sounds.rul"))]
    assert {("feature", "place"), ("symbol", "aː"), ("class", "V"), ("table", "lengths")} < set(declared)
    assert [item.name for item in editor.outline(editor.open(rules / "words" / "stems.lex"))] == ["[+accented]"]
