def test_a_symbol_shows_its_features_and_table_values(editor, rules):
    uri = editor.open(rules / "sounds.rul")
    shown = editor.hover(uri, "V = a ‸aː")
    assert editor.hover(uri, "symbol ‸aː") == shown
    assert "`aː` has `+syl +voice +long`" in shown
    assert "`inherent = 120, minimum = 60` from table `lengths` (`sounds.rul:20`)" in shown


def test_a_matrix_a_set_and_a_class_show_what_they_match(editor, sandhi):
    assert "Matches 2 phones: `b d`" in editor.hover(sandhi, "[-syl +vo‸ice]")
    assert "Matches 4 phones: `p b t d`" in editor.hover(sandhi, "_ ‸[-syl αplace]")
    assert "Matches 2 phones: `p t`" in editor.hover(sandhi, "‸{p t}")
    shown = editor.hover(sandhi, "/ ‸V")
    assert "// The vowels.\nclass V = a aː" in shown and "Matches 2 phones: `a aː`" in shown


def test_a_feature_that_only_rules_set_is_named_as_the_condition(editor, sandhi):
    assert "Can match 2 phones, depending on `accented`: `a aː`" in editor.hover(sandhi, "V[+‸accented]")


def test_a_constant_shows_its_value_as_it_is_typed(editor, rules):
    uri = editor.open(rules / "sounds.rul")
    assert "Value: **120**" in editor.hover(uri, "const ‸long_vowel")
    editor.replace(uri, "40 ms", "50 ms")
    editor.settle()
    assert "Value: **150**" in editor.hover(uri, "const ‸long_vowel")
    editor.replace(uri, "50 ms", "unknown")
    editor.settle()
    assert "Value" not in editor.hover(uri, "const ‸long_vowel")


def test_a_phone_in_a_lexicons_transcription_shows_its_features(editor, rules):
    assert "`aː` has `+syl +voice +long`" in editor.hover(editor.open(rules / "words" / "stems.lex"), "/d‸aːda/")


def test_hover_works_on_a_line_that_does_not_parse(editor, sandhi):
    editor.replace(sandhi, "{p t} -> {b d} / V _ V", "[-voice] -> / [+nothing] ![+syl]")
    assert "Matches 2 phones: `p t`" in editor.hover(sandhi, ": ‸[-voice]")
    assert "Matches 4 phones: `p b t d`\n\nMatches `#`" in editor.hover(sandhi, "!‸[+syl]")
    assert editor.hover(sandhi, "[+‸nothing]") is None


def test_names_that_are_markdown_stay_text(editor):
    uri = editor.open("untitled:Untitled-1", "symbol t` <b> ```\nclass Odd = t` <b> ```\n")
    shown = editor.hover(uri, "‸Odd")
    assert shown.startswith("````rul\n") and "```` t` <b> ``` ````" in shown


def test_a_phone_with_diacritics_shows_its_features_and_the_rows_of_its_base(editor):
    text = "features spread\nsymbol t\nsymbol T like t\ndiacritic ◌ʰ [+spread]\ntable x\n  symbol inherent\n  t 70\n"
    uri = editor.open("untitled:Untitled-1", text + "pass p\n  tʰ -> T\n")
    shown = editor.hover(uri, "  ‸tʰ ->")
    assert "`tʰ` has `+spread`" in shown and "`inherent = 70` from table `x`" in shown
    assert "symbol t" in editor.hover(uri, "like ‸t")


def test_a_span_in_a_pattern_a_formula_and_a_do_line_lead_to_their_declarations(editor):
    text = "symbol a\nspan word = #\nformula half(n) = n / 2\npass p\n  first: word -> [factor = half(1)]\n  do first\n"
    uri = editor.open("untitled:Untitled-1", text)
    assert "span word = #" in editor.hover(uri, ": ‸word")
    assert "formula half(n) = n / 2" in editor.hover(uri, "= ‸half")
    assert "first: word" in editor.hover(uri, "do ‸first")
