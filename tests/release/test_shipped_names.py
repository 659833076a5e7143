"""A dialect may name anything that a release's shipped sets had. It may get a warning for that, but never an error."""

import re

import pytest
from release import shipped_names
from release.surface import RELEASES

import rulsys
from rulsys import concept

each_entry = pytest.mark.parametrize(
    ("entry", "sections"),
    [
        pytest.param(entry, sections, id=f"{release.name}-{entry}")
        for release in RELEASES
        for entry, sections in shipped_names.read(release / "expected" / "names.txt").items()
    ],
)


def dialect(folder, entry, parts):
    """A file a part: entry files share most of theirs, and equal files are parsed once."""
    main = shipped_names.include(entry)
    for number, lines in enumerate(parts):
        (folder / f"part_{number}.rul").write_text("\n".join(lines) + "\n", encoding="utf-8")
        main += f'include "part_{number}.rul"\n'
    (folder / "main.rul").write_text(main, encoding="utf-8")
    return folder


def names(sections, kind):
    return [name for section in sections for name in section[kind]]


@each_entry
def test_a_dialect_can_use_and_set_every_name(entry, sections, tmp_path):
    folder = dialect(tmp_path, entry, map(shipped_names.uses, sections))
    rules = rulsys.load(folder, settings=shipped_names.settings(sections))
    assert set(names(sections, "output")) <= set(rules.outputs)

    # No statement refers to a table or a grammar file, so they need only be there.
    words = {word for file in rules.files for word in re.findall(r"\w+", file.read_text(encoding="utf-8"))}
    assert set(names(sections, "table")) <= words
    for file in names(sections, "file"):
        assert not file.endswith(".gram") or (concept.grammar_folder(rules.files).parents[1] / file).is_file(), file


@each_entry
def test_a_dialect_can_replace_and_remove_every_name(entry, sections, tmp_path):
    parts = [shipped_names.short_forms(sections), *map(shipped_names.changes, sections)]
    assert rulsys.load(dialect(tmp_path, entry, parts)).files[0] == tmp_path / "main.rul"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("nasal_assimilation:", "place_assimilation:"),
        ("pass sandhi", "pass external_sandhi"),
        ("final_length", "phrase_final_length"),
        ("Obstruent", "NonSonorant"),
        ("to_back", "backing"),
        ("hiatus:", "fall:"),
    ],
)
def test_these_dialects_notice_a_renaming(old, new, tmp_path):
    sections = shipped_names.read(RELEASES[0] / "expected" / "names.txt")["starter"]
    own = RELEASES[0] / "own_common"
    for file in own.rglob("*.rul"):
        # Beside the dialect, these copies hide the shipped files.
        copy = tmp_path / ("" if file.is_relative_to(own / "common") else "starter") / file.relative_to(own)
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.write_text(re.sub(rf"\b{old}(?!\w)", new, file.read_text(encoding="utf-8")), encoding="utf-8")
    parts = [shipped_names.short_forms(sections)]
    parts += [part(section) for part in (shipped_names.uses, shipped_names.changes) for section in sections]
    with pytest.raises(rulsys.RuleError, match=old.strip(":").split()[-1]) as caught:
        rulsys.load(dialect(tmp_path, "starter", parts))
    assert all("part_" in problem.location.path for problem in caught.value.problems)
